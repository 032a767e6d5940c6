package io.paneltwin.controls.shown.graphics;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Artwork;
import io.paneltwin.flash.Icons;
import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Circles;
import io.paneltwin.raster.FloodFiller;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Xors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws the items of a {@link Drawing}. A list may hold thousands that each cover the screen, so
 * there is a budget of pixels. It does not depend on the clip, or repainting a part would show.
 */
final class Shapes {
  /** The commands, in the order of their codes from 01. */
  enum Shape {
    DOT(3, 0),
    POLYLINE(2, 0),
    FRAME(5, 0),
    BOX(5, 0),
    CIRCLE(4, 0),
    PICTURE(7, 0),
    ICON(3, 0),
    FLOOD(3, 0),
    UPRIGHT(4, 1),
    SEGMENT(5, 1),
    ARC(6, 1),
    CHARACTER(0, 0),
    XOR(5, 0),
    BITS(6, 0),
    PIXELS(4, 0);

    private static final List<Shape> BY_CODE = List.of(values());

    /** An item's length, without a bitmap's rows. */
    final int words;

    /** Which of them may say to stop, or to skip the item. */
    final int markWord;

    Shape(int words, int markWord) {
      this.words = words;
      this.markWord = markWord;
    }

    /** Returns null for a command that is unknown or not built. */
    static @Nullable Shape of(int command) {
      int index = (command & 0xFF) - 1;
      Shape shape = index >= 0 && index < BY_CODE.size() ? BY_CODE.get(index) : null;
      return shape == CHARACTER || (command > 0xFF && shape != ICON) ? null : shape;
    }

    boolean isBitmap() {
      return this == BITS || this == PIXELS;
    }
  }

  private static final int SCREENS = 32;

  /** What a pixel costs that is drawn alone, in pixels of a fill. */
  private static final int SINGLE = 16;

  private final Stage stage;
  private final Memory memory;
  private final Size screen;
  private final DashedPen pen;
  private final Area box = new Area();
  private final FloodFiller flood = new FloodFiller();
  private long budget;
  private int list;

  /** The polyline's last point, or the last picture or icon; -1 before the first. */
  private int previous;

  Shapes(Stage stage, byte[] record) {
    this.stage = stage;
    memory = stage.memory;
    screen = stage.board.size();
    pen = new DashedPen(record);
  }

  /** Starts on a list, and returns where its first item is. */
  int start(Shape shape, int vp) {
    list = vp;
    budget = (long) SCREENS * Math.max(screen.area(), 480 * 272);
    previous = -1;
    return vp + (shape == Shape.POLYLINE ? 3 : 2);
  }

  /** Returns the most words that so many items take. */
  long words(Shape shape, int first, int count) {
    return 1 + count * itemWords(shape, first);
  }

  long itemWords(Shape shape, int at) {
    return shape.words + (shape.isBitmap() ? (long) rowWords(shape, at) * memory.word(at + 3) : 0);
  }

  /** Draws an item, and says whether any of the budget is left. */
  boolean draw(Canvas canvas, Shape shape, int at) {
    budget -= SINGLE;
    switch (shape) {
      case DOT -> line(canvas, at, at, word(at + 2));
      case POLYLINE -> {
        line(canvas, previous < 0 ? at : previous, at, word(list + 2));
        previous = at;
      }
      case FRAME -> frame(canvas, box(at), word(at + 4));
      case BOX ->
          Rectangles.fill(canvas, box(at).x(), box.y(), box.width(), box.height(), word(at + 4));
      case CIRCLE -> Circles.draw(canvas, word(at), word(at + 1), radius(at + 2), word(at + 3));
      case PICTURE -> picture(canvas, at);
      case ICON -> icon(canvas, at);
      case FLOOD -> {
        budget -= screen.area();
        flood.fill(canvas, word(at), word(at + 1), word(at + 2));
      }
      case UPRIGHT ->
          line(canvas, word(at + 1), word(at + 2), word(at + 1), word(at + 3), word(at));
      case SEGMENT -> line(canvas, at + 1, at + 3, word(at));
      case ARC ->
          Circles.arc(
              canvas,
              word(at + 1),
              word(at + 2),
              radius(at + 3),
              angle(at + 4),
              angle(at + 5),
              word(at));
      case XOR -> Xors.fill(canvas, box(at).x(), box.y(), box.width(), box.height(), word(at + 4));
      case BITS, PIXELS -> bitmap(canvas, shape, at);
      case CHARACTER -> {}
    }
    return budget >= 0;
  }

  private void line(Canvas canvas, int from, int to, short color) {
    line(canvas, word(from), word(from + 1), word(to), word(to + 1), color);
  }

  private void line(Canvas canvas, int x0, int y0, int x1, int y1, short color) {
    budget -= pen.draw(canvas, x0, y0, x1, y1, color);
  }

  private void frame(Canvas canvas, Area area, short color) {
    // Only its edge is drawn.
    budget += covered(area.width(), area.height());
    int right = area.x() + area.width() - 1;
    int bottom = area.y() + area.height() - 1;
    line(canvas, area.x(), area.y(), right, area.y(), color);
    line(canvas, area.x(), bottom, right, bottom, color);
    line(canvas, area.x(), area.y(), area.x(), bottom, color);
    line(canvas, right, area.y(), right, bottom, color);
  }

  private void picture(Canvas canvas, int at) {
    budget -= memory.word(at) == previous ? 0 : screen.area();
    previous = memory.word(at);
    box(at + 1);
    Bitmap picture = stage.artwork.picture(Artwork.PAGES, previous);
    if (picture != null) {
      Blits.copy(
          canvas, picture, box.x(), box.y(), box.width(), box.height(), word(at + 5), word(at + 6));
    }
  }

  private void icon(Canvas canvas, int at) {
    Icons.Icon icon = stage.artwork.icon(memory.u8(2 * list), memory.word(at + 2), 0);
    budget -= SINGLE * SINGLE;
    if (icon != null) {
      Bitmap image = icon.bitmap();
      budget -= image.pixels().length;
      stage.artwork.keyed.copy(
          canvas, image, 0, 0, image.width(), image.height(), word(at), word(at + 1), icon.key());
    }
  }

  private void bitmap(Canvas canvas, Shape shape, int at) {
    int right = Math.min(word(at) + memory.word(at + 2), canvas.clipRight());
    int bottom = Math.min(word(at + 1) + memory.word(at + 3), canvas.clipBottom());
    for (int y = Math.max(word(at + 1), canvas.clipTop()); y < bottom; y++) {
      int row = at + shape.words + (y - word(at + 1)) * rowWords(shape, at);
      for (int x = Math.max(word(at), canvas.clipLeft()); x < right; x++) {
        int column = x - word(at);
        boolean set = (short) (word(row + column / Short.SIZE) << (column % Short.SIZE)) < 0;
        canvas.plot(x, y, word(shape == Shape.PIXELS ? row + column : set ? at + 4 : at + 5));
      }
    }
  }

  private int rowWords(Shape shape, int at) {
    return shape == Shape.BITS
        ? (memory.word(at + 2) + Short.SIZE - 1) / Short.SIZE
        : memory.word(at + 2);
  }

  private Area box(int at) {
    box.corners(word(at), word(at + 1), word(at + 2), word(at + 3));
    budget -= covered(box.width(), box.height());
    return box;
  }

  private int covered(int width, int height) {
    return Math.min(width, screen.width()) * Math.min(height, screen.height());
  }

  private int radius(int at) {
    budget -= (long) SINGLE * memory.word(at);
    return memory.word(at);
  }

  private int angle(int at) {
    return Math.min(memory.word(at), Angles.TURN);
  }

  private short word(int vp) {
    return (short) memory.word(vp);
  }
}
