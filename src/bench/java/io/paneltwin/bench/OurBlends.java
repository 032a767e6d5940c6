package io.paneltwin.bench;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.RotatedBlitter;
import io.paneltwin.raster.smooth.Arc;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.Curve;
import io.paneltwin.raster.smooth.Mask;
import io.paneltwin.raster.smooth.RoundedBoxes;
import io.paneltwin.raster.smooth.Segment;
import io.paneltwin.raster.smooth.SmoothTurner;
import io.paneltwin.raster.smooth.Sprite;
import io.paneltwin.text.Typesetter;
import java.util.Arrays;

/** PanelTwin's kernels that blend, with their clipping and their record of damage. */
final class OurBlends extends Contestant {
  private final Canvas canvas = new Canvas(Inputs.SCREEN);
  private final BlendInputs more = BlendInputs.ALL;

  // Not constants, so that the compiler cannot fit a kernel to one case.
  private int x = Inputs.AT_X;
  private int y = Inputs.AT_Y;
  private int side = Inputs.SIDE;
  private int angle = Inputs.ANGLE;
  private int veil = BlendInputs.VEIL;

  @Override
  short[] pixels() {
    return canvas.pixels();
  }

  @Override
  Runnable drawer(Case which) {
    Mask mask = new Mask(side, side, more.icon);
    Sprite icon = new Sprite(new Bitmap(BlendInputs.SQUARE, in.picture.pixels()), more.icon);
    Sprite glass = new Sprite(new Bitmap(BlendInputs.SQUARE, in.picture.pixels()), more.glass);
    Sprite card = new Sprite(new Bitmap(BlendInputs.CARD, in.picture.pixels()), more.card);
    Typesetter typesetter = new Typesetter();
    SmoothTurner turner = new SmoothTurner();
    Arc arc = new Arc();
    Segment segment = new Segment();
    Curve curve = new Curve(Inputs.POINTS, in.xs[0], in.xs[Inputs.POINTS - 1]);
    Arrays.setAll(curve.heights, i -> in.ys[i]);
    double tipX = Inputs.CENTRE_X + BlendInputs.NEEDLE * Math.sin(Math.toRadians(angle));
    double tipY = Inputs.CENTRE_Y - BlendInputs.NEEDLE * Math.cos(Math.toRadians(angle));
    if (which == Case.ALPHA_CLIPPED) {
      canvas.clip(x, y, side, side);
    }
    return switch (which) {
      case MASK -> () -> mask.paint(canvas, x, y, color);
      case MASK_FIRST -> () -> Blends.mask(canvas, more.icon, 0, side, side, x, y, color);
      case SMOOTH_TEXT ->
          () -> typesetter.draw(canvas, more.face, x, y, more.text, 0, more.text.length, color);
      case ALPHA_ICON -> () -> icon.draw(canvas, x, y);
      case ALPHA_GLASS -> () -> glass.draw(canvas, x, y);
      case ALPHA_CARD, ALPHA_CLIPPED -> () -> card.draw(canvas, x, y);
      case VEIL ->
          () -> RoundedBoxes.fill(canvas, 0, 0, canvas.width(), canvas.height(), 0, color, veil);
      case SMOOTH_ROTATED ->
          () ->
              turner
                  .picture(icon, side / 2.0, side / 2.0, RotatedBlitter.OPAQUE)
                  .paste(canvas, Inputs.CENTRE_X, Inputs.CENTRE_Y, angle);
      case ROUNDED ->
          () ->
              RoundedBoxes.fill(
                  canvas,
                  x,
                  y,
                  BlendInputs.BOX_WIDTH,
                  side,
                  BlendInputs.CORNER,
                  color,
                  Blends.OPAQUE);
      case SMOOTH_ARC ->
          () ->
              arc.ring(Inputs.CENTRE_X, Inputs.CENTRE_Y, Inputs.RADIUS, Inputs.PEN)
                  .draw(canvas, angle, Inputs.ARC_END - Inputs.ARC_START, false, color);
      case NEEDLE ->
          () ->
              segment
                  .between(Inputs.CENTRE_X, Inputs.CENTRE_Y, tipX, tipY)
                  .needle(canvas, Inputs.PEN, 2, color);
      case CURVE -> () -> curve.draw(canvas, BlendInputs.CURVE_PEN, color);
      default -> null;
    };
  }
}
