package io.paneltwin.rescue;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.RoundedBoxes;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import io.paneltwin.text.Typesetter;

/** Paints the parts of stand-in pictures, with the built-in fonts. Colours are 0xRRGGBB. */
final class Painter {
  static final int GROUND = 0x101820;
  static final int TILE = 0x202C38;
  static final int BUTTON = 0x286098;
  static final int QUIET = 0x90A0B0;
  static final int WHITE = 0xFFFFFF;

  /** Far enough from black that no filter for an icon's surroundings takes it away. */
  static final int ICON = 0x486078;

  private static final int SMALLEST_FONT = 8;

  private final Typefaces faces = new Typefaces();
  private final Typesetter typesetter = new Typesetter();

  static Canvas ground(Size size, int color) {
    Canvas canvas = new Canvas(size);
    Rectangles.fill(canvas, 0, 0, size.width(), size.height(), Rgb565.fromRgb(color));
    return canvas;
  }

  static void box(Canvas canvas, Area at, int color) {
    RoundedBoxes.fill(
        canvas,
        at.x(),
        at.y(),
        at.width(),
        at.height(),
        radius(at),
        Rgb565.fromRgb(color),
        Blends.OPAQUE);
  }

  private static int radius(Area box) {
    return Math.min(Math.min(box.width(), box.height()) / 5, 8);
  }

  /** Paints a box with a caption in its middle. */
  void button(Canvas canvas, Area at, String caption, int color) {
    box(canvas, at, color);
    text(canvas, at, caption, captionHeight(at, caption), WHITE, true);
  }

  /** Returns the height of the largest font in which a caption suits its box. */
  int captionHeight(Area box, String caption) {
    int height =
        Math.max(
            Math.min(box.height() < 18 ? box.height() + 1 : box.height() * 4 / 5, 24),
            SMALLEST_FONT);
    while (height > SMALLEST_FONT && width(caption, height) > box.width() - 2 - box.width() / 10) {
      height--;
    }
    return height;
  }

  int width(String text, int height) {
    return typesetter.width(face(height), text.toCharArray(), 0, text.length());
  }

  /** Writes a line halfway down an area, which cuts off what does not fit. */
  void text(Canvas canvas, Area at, String text, int height, int color, boolean centred) {
    canvas.clip(at);
    typesetter.draw(
        canvas,
        face(height),
        at.x() + (centred ? Math.max(at.width() - width(text, height), 0) / 2 : 0),
        at.y() + (at.height() - height) / 2,
        text.toCharArray(),
        0,
        text.length(),
        Rgb565.fromRgb(color));
    canvas.unclip();
  }

  /** Returns a tile with a number, on the black that every dialect can leave out. */
  Canvas icon(int number, int side) {
    String label = Integer.toString(number);
    Size size = new Size(Math.max(side, width(label, side * 3 / 5) + 4), side);
    Canvas canvas = new Canvas(size);
    button(canvas, new Area().set(0, 0, size.width(), side), label, ICON);
    canvas.plot(0, 0, (short) 0);
    return canvas;
  }

  private Typeface face(int height) {
    return faces.smooth("sans-" + height);
  }
}
