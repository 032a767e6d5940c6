package io.paneltwin.controls.art;

import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.Font;
import io.paneltwin.text.FontLayouts;
import io.paneltwin.text.Glyph;
import java.io.IOException;

/**
 * The font in one library: bare 1-bit glyphs in the asked size. What it lacks comes from another.
 */
final class LibraryFont implements Font {
  private final LibrarySlots libraries;
  private final int library;
  private final Font fallback;
  private final Diagnostics diagnostics;
  private byte[] bytes = {};
  private boolean warned;

  LibraryFont(LibrarySlots libraries, int library, Font fallback, Diagnostics diagnostics) {
    this.libraries = libraries;
    this.library = library;
    this.fallback = fallback;
    this.diagnostics = diagnostics;
    // Modules come with a font 0, so a project may well have none.
    warned = library == 0;
  }

  @Override
  public int id() {
    return 1 + library;
  }

  @Override
  public boolean draw(Encoding encoding, int code, Glyph glyph) {
    if (libraries.length(library) == 0 && !warned) {
      warned = true;
      diagnostics.warn("font library %d is missing; using the built-in font", library);
    }
    int length = FontLayouts.length(glyph.width(), glyph.height());
    long position =
        library == 0
            ? FontLayouts.dgusPosition(code, glyph.width(), glyph.height())
            : (long) FontLayouts.index(encoding, code) * length;
    bytes = bytes.length < length ? new byte[length] : bytes;
    try {
      if (libraries.read(library, position, bytes, length)) {
        glyph.unpack(bytes, 0, 0, glyph.width());
        return true;
      }
    } catch (IOException e) {
      diagnostics.warn("cannot read font library " + library + ": " + e.getMessage());
    }
    return fallback.draw(encoding, code, glyph);
  }
}
