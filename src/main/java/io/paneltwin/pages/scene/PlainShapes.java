package io.paneltwin.pages.scene;

import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.RotatedBlitter;
import java.util.List;

/** The shapes of format 1, in which a pixel is either drawn or not. */
final class PlainShapes implements Shapes {
  private final RotatedBlitter turner = new RotatedBlitter();

  @Override
  public void rounded(Canvas canvas, int x, int y, int width, int height, int radius, short color) {
    int r = Math.min(radius, Math.min(width, height) / 2);
    Rectangles.fill(canvas, x, y + r, width, height - 2 * r, color);
    for (int row = 0; row < r; row++) {
      double rise = r - row - 0.5;
      int inset = r - (int) Math.round(Math.sqrt((double) r * r - rise * rise));
      Rectangles.fill(canvas, x + inset, y + row, width - 2 * inset, 1, color);
      Rectangles.fill(canvas, x + inset, y + height - 1 - row, width - 2 * inset, 1, color);
    }
  }

  @Override
  public void ring(Canvas canvas, Dial dial, double start, double sweep, short color) {
    int cx = dial.x() + dial.width() / 2;
    int cy = dial.y() + dial.height() / 2;
    int outer = Math.min(dial.width(), dial.height()) / 2;
    int inner = outer - dial.thickness();
    double from = Math.min(start, start + sweep) / 360;
    double to = Math.max(start, start + sweep) / 360;
    double fromX = Angles.sine(from);
    double fromY = -Angles.cosine(from);
    double toX = Angles.sine(to);
    double toY = -Angles.cosine(to);
    for (int y = Math.max(cy - outer, canvas.clipTop());
        sweep != 0 && y < Math.min(cy + outer, canvas.clipBottom());
        y++) {
      double dy = y - cy + 0.5;
      int far = (int) Math.round(Math.sqrt((double) outer * outer - dy * dy));
      int near =
          inner <= Math.abs(dy) ? 0 : (int) Math.round(Math.sqrt((double) inner * inner - dy * dy));
      for (int x = -far; x < far; x = x + 1 == -near ? near : x + 1) {
        boolean pastStart = fromX * dy - fromY * (x + 0.5) >= 0;
        boolean beforeEnd = toX * dy - toY * (x + 0.5) <= 0;
        if (near < far
            && (Math.abs(sweep) > 180
                ? pastStart || beforeEnd || Math.abs(sweep) >= 360
                : pastStart && beforeEnd)) {
          canvas.plot(cx + x, y, color);
        }
      }
    }
  }

  @Override
  public void hand(Canvas canvas, Dial dial, double angle, short color) {
    int cx = dial.x() + dial.width() / 2;
    int cy = dial.y() + dial.height() / 2;
    int length = Math.min(dial.width(), dial.height()) / 2;
    int thickness = dial.thickness();
    double sin = Angles.sine(angle / 360);
    double cos = Angles.cosine(angle / 360);
    int tipX = (int) (length * sin);
    int tipY = (int) (-length * cos);
    int right = Math.min(Math.max(tipX, 0) + thickness, canvas.clipRight() - cx);
    int bottom = Math.min(Math.max(tipY, 0) + thickness, canvas.clipBottom() - cy);
    for (int y = Math.max(Math.min(tipY, 0) - thickness, canvas.clipTop() - cy); y < bottom; y++) {
      for (int x = Math.max(Math.min(tipX, 0) - thickness, canvas.clipLeft() - cx);
          x < right;
          x++) {
        double along = (x + 0.5) * sin - (y + 0.5) * cos;
        double across = Math.abs((x + 0.5) * cos + (y + 0.5) * sin);
        if (along >= 0
            && along <= length
            && across <= Math.max(thickness / 2.0 * (1 - along / length), 0.75)) {
          canvas.plot(cx + x, cy + y, color);
        }
      }
    }
    rounded(canvas, cx - thickness, cy - thickness, 2 * thickness, 2 * thickness, thickness, color);
  }

  @Override
  public void needle(Canvas canvas, Dial dial, Pixels picture, double angle) {
    List<Integer> pivot = dial.pivot();
    turner
        .cut(
            0,
            0,
            picture.width(),
            picture.height(),
            pivot.isEmpty() ? picture.width() / 2 : pivot.get(0),
            pivot.isEmpty() ? picture.height() / 2 : pivot.get(1))
        .paste(
            canvas,
            picture,
            dial.x() + dial.width() / 2,
            dial.y() + dial.height() / 2,
            Math.floorMod(Math.round(2 * angle), Angles.TURN),
            dial.key());
  }
}
