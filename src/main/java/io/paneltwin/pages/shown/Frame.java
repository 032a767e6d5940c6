package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ColorProperties.BORDER;
import static io.paneltwin.pages.format.properties.ColorProperties.BORDER_COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.OPACITY;
import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.scene.Shapes;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.RoundedBoxes;
import org.apiguardian.api.API;

/** The background and border of a box or label. */
@API(status = INTERNAL)
public record Frame(int radius, int alpha, int border, int borderColor) {
  static Frame of(Node node) {
    return new Frame(
        RADIUS.of(node),
        (OPACITY.of(node) * Blends.OPAQUE + 50) / 100,
        BORDER.of(node),
        BORDER_COLOR.of(node));
  }

  /**
   * Paints it in a background, which may be {@link Node#NONE}. Without a colour of its own, the
   * border has {@code ink}.
   */
  public void paint(
      Canvas canvas, Shapes shapes, int x, int y, int width, int height, int paper, short ink) {
    if (paper != Node.NONE && alpha == Blends.OPAQUE) {
      shapes.rounded(canvas, x, y, width, height, radius, (short) paper);
    } else if (paper != Node.NONE) {
      RoundedBoxes.fill(canvas, x, y, width, height, radius, (short) paper, alpha);
    }
    if (border > 0) {
      RoundedBoxes.outline(
          canvas,
          x,
          y,
          width,
          height,
          radius,
          border,
          borderColor == Node.NONE ? ink : (short) borderColor);
    }
  }
}
