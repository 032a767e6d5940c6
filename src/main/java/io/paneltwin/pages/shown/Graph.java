package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.GraphicProperties.COUNT;
import static io.paneltwin.pages.format.properties.GraphicProperties.LINE_WIDTH;
import static io.paneltwin.pages.format.properties.GraphicProperties.SHADE;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Lines;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.Curve;
import org.jspecify.annotations.Nullable;

/** A line through a row of values, from the left edge to the right. */
final class Graph extends Element {
  private final Binding first;
  private final int count;
  private final int thickness;
  private final int shade;
  private final @Nullable Curve curve;

  Graph(Place place) {
    super(place);
    first = Binding.scaled(place.node(), context.variables);
    count = COUNT.orElse(place.node(), Math.max(width, 2));
    thickness = LINE_WIDTH.of(place.node());
    shade = SHADE.of(place.node()) * Blends.OPAQUE / 100;
    // A smooth line stays within the rectangle in all its width.
    curve =
        context.smooth
            ? new Curve(
                count, x + thickness / 2.0, x + Math.max(width - thickness / 2.0, thickness))
            : null;
    watch(first.address(), count * first.size());
  }

  @Override
  protected void paint(Canvas canvas) {
    paintBackground(canvas, 0);
    if (curve != null) {
      paintSmooth(canvas, curve);
      return;
    }
    for (int i = 1; i < count; i++) {
      segment(canvas, column(i - 1), row(i - 1), column(i), row(i));
    }
  }

  private void paintSmooth(Canvas canvas, Curve line) {
    for (int i = 0; i < count; i++) {
      line.heights[i] = y + height - thickness / 2.0 - share(i) * (height - thickness);
    }
    if (shade > 0) {
      line.shade(canvas, y, y + height, color(), shade);
    }
    line.draw(canvas, thickness, color());
  }

  /** A thick line is thin ones side by side. */
  private void segment(Canvas canvas, int x0, int y0, int x1, int y1) {
    boolean steep = Math.abs(y1 - y0) > x1 - x0;
    for (int shift = -(thickness - 1) / 2; shift <= thickness / 2; shift++) {
      int dx = steep ? shift : 0;
      int dy = steep ? 0 : shift;
      Lines.draw(canvas, x0 + dx, y0 + dy, x1 + dx, y1 + dy, color());
    }
  }

  private int column(int i) {
    return x + i * (width - 1) / (count - 1);
  }

  private int row(int i) {
    return y + height - 1 - (int) Math.round(share(i) * (height - 1));
  }

  private double share(int i) {
    return first.share(
        context.variables.get(first.address() + i * first.size(), first.size(), first.signed()));
  }
}
