package io.paneltwin.controls.art;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.flash.LruCache;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.smooth.Mask;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.Glyph;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes in a grey font, whose proportional glyphs have four bits of coverage a pixel. */
final class GreyPen implements Pen {
  private static final byte[] SIGNATURE = "DGUS_2".getBytes(US_ASCII);
  private static final int CODING = 0x10;
  private static final int UNICODE = 4;
  private static final int BITS = 0x13;
  private static final int WIDTH = 0x14;
  private static final int HEIGHT = 0x15;
  private static final int TABLE = 0x100;
  private static final int ENTRY = 5;

  /** The scale at which a glyph keeps its size. */
  private static final int ONE = 16;

  private static final int CACHE_BYTES = 1 << 20;

  private final LibrarySlots libraries;
  private final Diagnostics diagnostics;
  private final LruCache<Mask> glyphs = new LruCache<>(256, CACHE_BYTES);
  private final LruCache<byte[]> tables = new LruCache<>(256, CACHE_BYTES);

  /** Of each library that has been used: its head, all zero unless it is a grey font. */
  private final byte[] @Nullable [] heads = new byte[LibrarySlots.COUNT][];

  private byte[] head = {};
  private int library;
  private int scale;

  GreyPen(LibrarySlots libraries, Diagnostics diagnostics) {
    this.libraries = libraries;
    this.diagnostics = diagnostics;
  }

  Pen choose(int font, int sixteenths) {
    library = font % LibrarySlots.COUNT;
    byte[] known = heads[library];
    head = known == null ? readHead() : known;
    heads[library] = head;
    int side = Math.max(Math.max(u8(WIDTH), u8(HEIGHT)), 1);
    scale = Math.min(sixteenths == 0 ? ONE : sixteenths, Glyph.MAX_SIDE * ONE / side);
    return this;
  }

  @Override
  public Encoding encoding() {
    return u8(CODING) == UNICODE ? Encoding.UNICODE : Encoding.EIGHT_BIT;
  }

  @Override
  public int height() {
    return scaled(u8(HEIGHT));
  }

  @Override
  public int advance(int code) {
    return scaled(table(code)[ENTRY * (code & 0xFF)] & 0xFF);
  }

  @Override
  public void draw(Canvas canvas, int code, int x, int y, short color) {
    if (x < canvas.clipRight() && x + advance(code) > canvas.clipLeft()) {
      int key = (library << 24) | (scale << 16) | code;
      Mask glyph = glyphs.get(key);
      if (glyph == null) {
        glyph = shrink(cell(code), advance(code), height());
        glyphs.put(key, glyph, glyph.bytes());
      }
      glyph.paint(canvas, x, y, color);
    }
  }

  /** Returns the part of the table that has a code. A Unicode font's is too long to keep whole. */
  private byte[] table(int code) {
    int key = (library << 8) | (code >> 8);
    byte[] part = tables.get(key);
    if (part == null) {
      part = new byte[256 * ENTRY];
      int position = TABLE + (code >> 8) * part.length;
      if (u8(BITS) != 0) {
        read(position, part);
      }
      tables.put(key, part, part.length);
    }
    return part;
  }

  private byte[] readHead() {
    byte[] bytes = new byte[TABLE];
    if (!read(0, bytes)
        || !Arrays.equals(bytes, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)
        || bytes[BITS] != 4) {
      diagnostics.warn(
          "library %d is missing, or is not a grey font of four bits a pixel", library);
      Arrays.fill(bytes, (byte) 0);
    }
    return bytes;
  }

  private byte[] cell(int code) {
    int position = ByteBuffer.wrap(table(code)).getInt(ENTRY * (code & 0xFF) + 1) & 0x0FFFFFFF;
    byte[] cell = new byte[(u8(WIDTH) * u8(HEIGHT) + 1) / 2];
    return position != 0 && read(position, cell) ? cell : new byte[cell.length];
  }

  /** Each pixel is the mean of the part of the cell that it covers. */
  private Mask shrink(byte[] cell, int width, int height) {
    byte[] coverage = new byte[width * height];
    for (int i = 0; i < coverage.length; i++) {
      int left = i % width * ONE;
      int top = i / width * ONE;
      int sum = 0;
      for (int y = top / scale; y * scale < top + ONE && y < u8(HEIGHT); y++) {
        for (int x = left / scale; x * scale < left + ONE && x < u8(WIDTH); x++) {
          int pixel = y * u8(WIDTH) + x;
          int level = (cell[pixel / 2] >> (pixel % 2 == 0 ? 4 : 0)) & 0x0F;
          sum += level * shared(left, x) * shared(top, y);
        }
      }
      coverage[i] = (byte) (sum * 0x11 / (ONE * ONE));
    }
    return new Mask(width, height, coverage);
  }

  /** Returns how many sixteenths of a pixel of the glyph lie on one of the cell. */
  private int shared(int start, int pixel) {
    return Math.min(start + ONE, (pixel + 1) * scale) - Math.max(start, pixel * scale);
  }

  private boolean read(int position, byte[] into) {
    try {
      return libraries.read(library, position, into, into.length);
    } catch (IOException e) {
      diagnostics.warn("cannot read font library " + library + ": " + e.getMessage());
      return false;
    }
  }

  private int scaled(int pixels) {
    return Math.min((pixels * scale + ONE - 1) / ONE, Glyph.MAX_SIDE);
  }

  private int u8(int at) {
    return head[at] & 0xFF;
  }
}
