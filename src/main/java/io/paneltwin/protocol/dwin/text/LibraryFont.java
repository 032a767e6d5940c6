package io.paneltwin.protocol.dwin.text;

import static io.paneltwin.text.FontLayouts.length;

import io.paneltwin.flash.Libraries;
import io.paneltwin.protocol.Hex;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.Font;
import io.paneltwin.text.FontLayouts;
import io.paneltwin.text.Glyph;
import java.io.IOException;

/** The font in one library slot: bare 1-bit glyphs, one after another, in the asked size. */
final class LibraryFont implements Font {
  /** Width, height, offset and glyph count of each span of library 0. */
  private static final int[][] ASCII_SPANS = {
    {8, 8, 0x0000, 256},
    {8, 12, 0x0800, 256},
    {6, 12, 0x1400, 128},
    {8, 16, 0x1A00, 128},
    {12, 24, 0x2200, 128},
    {16, 32, 0x3A00, 128},
    {20, 40, 0x5A00, 128},
    {24, 48, 0x9600, 128},
    {28, 56, 0x10000, 128},
    {32, 64, 0x17000, 128}
  };

  /** A library 0 of this length holds every width from 4 to 64, twice as high. */
  private static final int DGUS_LENGTH = 3_082_752;

  private final Libraries libraries;
  private final int slot;
  private final boolean byColumns;
  private final Font builtIn;
  private final Diagnostics diagnostics;
  private byte[] bytes = new byte[0];
  private boolean warned;

  /** A font for proportional text is stored by columns: from the left, top pixel in the top bit. */
  LibraryFont(
      Libraries libraries,
      int slot,
      boolean byColumns,
      Font builtIn,
      boolean factory,
      Diagnostics diagnostics) {
    this.libraries = libraries;
    this.slot = slot;
    this.byColumns = byColumns;
    this.builtIn = builtIn;
    this.diagnostics = diagnostics;
    // Where the original comes with a font, the built-in one is no surprise.
    this.warned = factory;
  }

  @Override
  public int id() {
    return 1 + 2 * slot + (byColumns ? 1 : 0);
  }

  @Override
  public boolean draw(Encoding encoding, int code, Glyph glyph) {
    if (libraries.length(slot) == 0) {
      if (!warned) {
        warned = true;
        diagnostics.warn("font library %02X is empty; using the built-in font", slot);
      }
      return builtIn.draw(encoding, code, glyph);
    }
    int width = glyph.width();
    int height = glyph.height();
    if (slot == 0) {
      return drawRows(asciiPosition(code, width, height), glyph)
          || builtIn.draw(encoding, code, glyph);
    }
    long index = FontLayouts.index(encoding, code);
    return byColumns
        ? drawColumns(index * length(height, width), glyph)
        : drawRows(index * length(width, height), glyph);
  }

  private long asciiPosition(int code, int width, int height) {
    if (libraries.length(0) == DGUS_LENGTH) {
      return FontLayouts.dgusPosition(code, width, height);
    }
    for (int[] span : ASCII_SPANS) {
      if (span[0] == width && span[1] == height && code < span[3]) {
        return span[2] + (long) code * length(width, height);
      }
    }
    return -1;
  }

  private boolean drawRows(long position, Glyph glyph) {
    boolean found = read(position, length(glyph.width(), glyph.height()));
    if (found) {
      glyph.unpack(bytes, 0, 0, glyph.width());
    }
    return found;
  }

  private boolean drawColumns(long position, Glyph glyph) {
    boolean found = read(position, length(glyph.height(), glyph.width()));
    int columnBytes = length(glyph.height(), 1);
    for (int x = 0; found && x < glyph.width(); x++) {
      for (int y = 0; y < glyph.height(); y++) {
        if ((bytes[x * columnBytes + (y >> 3)] & (0x80 >> (y & 7))) != 0) {
          glyph.set(x, y);
        }
      }
    }
    return found;
  }

  private boolean read(long position, int length) {
    if (bytes.length < length) {
      bytes = new byte[length];
    }
    try {
      return libraries.read(slot, position, bytes, length);
    } catch (IOException e) {
      diagnostics.warn("cannot read font library " + Hex.of(slot) + ": " + e.getMessage());
      return false;
    }
  }
}
