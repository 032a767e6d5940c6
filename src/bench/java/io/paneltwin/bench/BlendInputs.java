package io.paneltwin.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.text.IconNames;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import io.paneltwin.text.Typesetter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the cases that blend draw. The numbers match native/bench/blend.h and peers.h. */
final class BlendInputs {
  static final Size SQUARE = new Size(Inputs.SIDE, Inputs.SIDE);
  static final Size CARD = new Size(400, 240);
  static final Size LINE = new Size(Inputs.SCREEN.width(), 24);
  static final int CORNER = 16;
  static final int BOX_WIDTH = 200;
  static final int VEIL = 153;
  static final int NEEDLE = 140;
  static final int CURVE_PEN = 2;

  private static final int SHADOW = 16;

  static final BlendInputs ALL = new BlendInputs(Inputs.ALL);

  final Typeface face = new Typefaces().smooth("sans-" + LINE.height());
  final char[] text;

  // Alpha, or coverage.
  final byte[] icon =
      coverage(SQUARE, new Typefaces().icons(Inputs.SIDE), new char[] {IconNames.find("mdi:fan")});
  final byte[] glass = new byte[SQUARE.area()];
  final byte[] card = new byte[CARD.area()];
  final byte[] line;

  /** The boxes of the glyphs in {@link #line}. Glyphs that touch are one, which helps the peers. */
  final List<Area> pieces = new ArrayList<>();

  private BlendInputs(Inputs in) {
    text = new String(in.text, US_ASCII).toCharArray();
    line = coverage(LINE, face, text);
    for (int i = 0; i < glass.length; i++) {
      glass[i] = (byte) (20 + i % Inputs.SIDE + i / Inputs.SIDE);
    }
    for (int i = 0; i < card.length; i++) {
      int x = i % CARD.width();
      int y = i / CARD.width();
      int depth = Math.min(Math.min(x, CARD.width() - 1 - x), Math.min(y, CARD.height() - 1 - y));
      card[i] = (byte) (depth < SHADOW ? 8 * depth : 255);
    }
    Area piece = new Area();
    for (int x = 0; x < LINE.width(); x++) {
      for (int y = 0; y < LINE.height(); y++) {
        if (line[y * LINE.width() + x] != 0) {
          piece.include(new Area().set(x, y, 1, 1));
        }
      }
      if (piece.width() > 0 && piece.x() + piece.width() <= x) {
        pieces.add(piece);
        piece = new Area();
      }
    }
  }

  /** Writes the end of struct inputs. */
  void write(ByteBuffer out) {
    out.put(icon).put(glass).put(card).put(line).putShort((short) pieces.size());
    for (int i = 0; i < text.length; i++) {
      Area piece = i < pieces.size() ? pieces.get(i) : new Area();
      IntStream.of(piece.x(), piece.y(), piece.width(), piece.height())
          .forEach(value -> out.putShort((short) value));
    }
  }

  private static byte[] coverage(Size size, Typeface face, char[] text) {
    Canvas canvas = new Canvas(size);
    new Typesetter().draw(canvas, face, 0, 0, text, 0, text.length, (short) 0x07E0);
    byte[] coverage = new byte[size.area()];
    for (int i = 0; i < coverage.length; i++) {
      coverage[i] = (byte) ((canvas.pixels()[i] >> 5) * 255 / 63);
    }
    return coverage;
  }
}
