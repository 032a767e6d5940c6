package io.paneltwin.pages.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The filled shapes that elements are made of, with hard edges or smooth ones. A dial is as large
 * as fits about the centre of its box. Angles are degrees clockwise from twelve o'clock.
 */
@API(status = INTERNAL)
public interface Shapes {
  void rounded(Canvas canvas, int x, int y, int width, int height, int radius, short color);

  /**
   * Fills the part of a ring from {@code start} on through {@code sweep}, which may be negative.
   */
  void ring(Canvas canvas, Dial dial, double start, double sweep, short color);

  /** Fills a hand that tapers from a round hub. */
  void hand(Canvas canvas, Dial dial, double angle, short color);

  /** Turns a picture about the dial's centre. */
  void needle(Canvas canvas, Dial dial, Pixels picture, double angle);

  /**
   * Where a meter lies, and what its parts are like.
   *
   * @param pivot the point of the needle's picture that it turns about; empty for its centre
   * @param key the colour to leave out of that as a {@code short}, or {@link RotatedBlitter#OPAQUE}
   */
  record Dial(
      int x,
      int y,
      int width,
      int height,
      int thickness,
      boolean roundEnds,
      List<Integer> pivot,
      int key) {}
}
