package io.paneltwin.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.text.BuiltInFont;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextPainter;
import io.paneltwin.text.TextStyle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** What every contestant draws. The numbers match native/bench/peers.h. */
final class Inputs {
  static final Size SCREEN = new Size(800, 480);
  static final int AT_X = 123;
  static final int AT_Y = 77;
  static final int FROM_X = 301;
  static final int FROM_Y = 150;
  static final int SIDE = 100;
  static final int BAR_HEIGHT = 40;
  static final int SCROLL = 8;
  static final int POINTS = 62;
  static final int CENTRE_X = 400;
  static final int CENTRE_Y = 240;
  static final int RADIUS = 100;
  static final int ARC_START = 30;
  static final int ARC_END = 300;
  static final int ANGLE = 30;
  static final int PEN = 10;
  static final int END_X = AT_X + 600;
  static final int END_Y = AT_Y + 300;
  static final short KEY = (short) 0xF81F;
  static final short FIRST_COLOR = 0x5A5A;

  /** Nothing changes them, so all contestants in a JVM share them. */
  static final Inputs ALL = new Inputs();

  final byte[] text = "Outlet 6.68 bar, flow 45.8 l/min [AUTO] ".getBytes(US_ASCII);
  final Bitmap start = noise(1, SCREEN);
  final Bitmap picture = noise(2, SCREEN);
  final Bitmap sprite = noise(3, new Size(SIDE, SIDE));
  final int[] xs = new int[POINTS];
  final int[] ys = new int[POINTS];

  private Inputs() {
    // An icon: a ring with a bar through it, 55 % opaque, in up to three runs a row.
    for (int i = 0; i < SIDE * SIDE; i++) {
      double distance = Math.hypot(i % SIDE - 49.5, Math.floorDiv(i, SIDE) - 49.5);
      if (distance > 49
          || (distance > 30 && distance < 31)
          || (distance < 30 && Math.abs(i % SIDE - 50) > 6)) {
        sprite.pixels()[i] = KEY;
      }
    }
    // A chart across the screen, with both steep and shallow segments.
    Random random = new Random(4);
    for (int i = 0; i < POINTS; i++) {
      xs[i] = 3 + 13 * i;
      ys[i] = CENTRE_Y + (int) (120 * Math.sin(i / 5.0)) + random.nextInt(i % 8 < 4 ? 8 : 100);
    }
  }

  /** Returns a character of the built-in font with a byte a pixel, 0 or 255. */
  static byte[] glyph(int character, int width) {
    Canvas cell = new Canvas(new Size(width, 2 * width));
    TextStyle style = new TextStyle(new BuiltInFont()).cell(Encoding.EIGHT_BIT, width, 2 * width);
    new TextPainter().draw(cell, style, 0, 0, new byte[] {(byte) character}, 0, 1);
    byte[] mask = new byte[2 * width * width];
    for (int i = 0; i < mask.length; i++) {
      mask[i] = (byte) cell.pixels()[i];
    }
    return mask;
  }

  /** Writes struct inputs. */
  void write(Path file) throws IOException {
    ByteBuffer out = ByteBuffer.allocate(4 << 20).order(ByteOrder.nativeOrder());
    for (Bitmap bitmap : List.of(start, picture, sprite)) {
      for (short pixel : bitmap.pixels()) {
        out.putShort(pixel);
      }
    }
    for (int i = 0; i < POINTS; i++) {
      out.putShort((short) xs[i]).putShort((short) ys[i]);
    }
    out.put(text);
    for (int i = 0; i < 256; i++) {
      out.put(glyph(i % 128, i < 128 ? 8 : 16));
    }
    BlendInputs.ALL.write(out);
    Files.write(file, Arrays.copyOf(out.array(), out.position()));
  }

  private static Bitmap noise(long seed, Size size) {
    Random random = new Random(seed);
    short[] pixels = new short[size.area()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (short) (random.nextInt() & ~1);
    }
    return new Bitmap(size, pixels);
  }
}
