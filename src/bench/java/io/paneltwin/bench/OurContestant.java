package io.paneltwin.bench;

import io.paneltwin.PtyHost;
import io.paneltwin.device.Projection;
import io.paneltwin.device.Screen;
import io.paneltwin.device.linux.Framebuffer;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Circles;
import io.paneltwin.raster.Discs;
import io.paneltwin.raster.KeyedBlitter;
import io.paneltwin.raster.Polyline;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Rings;
import io.paneltwin.raster.RotatedBlitter;
import io.paneltwin.raster.Scrolls;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Stroke;
import io.paneltwin.raster.StrokedLines;
import io.paneltwin.text.BuiltInFont;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextPainter;
import io.paneltwin.text.TextStyle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** PanelTwin's kernels, with their clipping and their record of damage. */
final class OurContestant extends Contestant {
  private final Canvas canvas = new Canvas(Inputs.SCREEN);
  private final KeyedBlitter keyed = new KeyedBlitter();
  private final RotatedBlitter rotated = new RotatedBlitter();
  private final Polyline line = new Polyline(canvas);
  private final TextPainter painter = new TextPainter();
  private final TextStyle style = new TextStyle(new BuiltInFont());

  // Not constants, so that the compiler cannot fit a kernel to one case.
  private int x = Inputs.AT_X;
  private int y = Inputs.AT_Y;
  private int side = Inputs.SIDE;
  private int bar = Inputs.BAR_HEIGHT;
  private int radius = Inputs.RADIUS;
  private Path framebuffer;

  @Override
  short[] pixels() {
    try {
      return framebuffer == null
          ? canvas.pixels()
          : PtyHost.framebuffer(framebuffer, 800, 480).pixels();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  Runnable drawer(Case which) {
    int width = canvas.width();
    int height = canvas.height();
    int distance = -Inputs.SCROLL * side / Inputs.SIDE;
    return switch (which) {
      case FILL_FULL -> () -> Rectangles.fill(canvas, 0, 0, width, height, color);
      case FILL_SMALL -> () -> Rectangles.fill(canvas, x, y, side, bar, color);
      case XOR_FULL -> () -> Rectangles.invert(canvas, 0, 0, width, height);
      case XOR_SMALL -> () -> Rectangles.invert(canvas, x, y, side, bar);
      case BLIT_FULL -> () -> Blits.copy(canvas, in.picture, 0, 0, width, height, 0, 0);
      case BLIT_SMALL ->
          () -> Blits.copy(canvas, in.picture, Inputs.FROM_X, Inputs.FROM_Y, side, side, x, y);
      case KEYED -> () -> paste(in.sprite);
      case KEYED_FIRST -> () -> paste(new Bitmap(Size.of(in.sprite), in.sprite.pixels()));
      case SCROLL -> () -> Scrolls.shift(canvas, 0, 0, width, height, distance, color);
      case PRESENT -> present();
      case POLYLINE -> this::polyline;
      case CIRCLE -> () -> Circles.draw(canvas, Inputs.CENTRE_X, Inputs.CENTRE_Y, radius, color);
      case DISC -> () -> Discs.fill(canvas, Inputs.CENTRE_X, Inputs.CENTRE_Y, radius, color);
      case ARC ->
          () ->
              Circles.arc(
                  canvas,
                  Inputs.CENTRE_X,
                  Inputs.CENTRE_Y,
                  radius,
                  2 * Inputs.ARC_START,
                  2 * Inputs.ARC_END,
                  color);
      case THICK -> line(Inputs.PEN, Stroke.Style.SOLID);
      case DASHED -> line(1, Stroke.Style.DASH);
      case THICK_DASHED -> line(Inputs.PEN, Stroke.Style.DASH);
      case RING -> ring(Stroke.Style.SOLID);
      case DASHED_RING -> ring(Stroke.Style.DASH);
      case TEXT_SMALL -> () -> text(8);
      case TEXT_LARGE -> () -> text(16);
      case ROTATED ->
          () ->
              rotated
                  .cut(0, 0, side, side, side / 2, side / 2)
                  .paste(
                      canvas,
                      in.sprite,
                      Inputs.CENTRE_X,
                      Inputs.CENTRE_Y,
                      2 * Inputs.ANGLE,
                      RotatedBlitter.OPAQUE);
      default -> null;
    };
  }

  private Runnable line(int width, Stroke.Style pattern) {
    Stroke pen = new Stroke().set(width, pattern);
    return () -> StrokedLines.line(canvas, x, y, Inputs.END_X, Inputs.END_Y, pen, color);
  }

  private Runnable ring(Stroke.Style pattern) {
    Stroke pen = new Stroke().set(Inputs.PEN, pattern);
    return () -> Rings.draw(canvas, Inputs.CENTRE_X, Inputs.CENTRE_Y, radius, pen, color);
  }

  private Runnable present() {
    framebuffer = Path.of("target/bench/work");
    Blits.copy(canvas, in.picture, 0, 0, canvas.width(), canvas.height(), 0, 0);
    try {
      Screen screen =
          new Projection(
              Framebuffer.openFile(framebuffer.resolve("fb"), Inputs.SCREEN), Inputs.SCREEN, 0, 1);
      return () -> screen.show(canvas, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void paste(Bitmap sprite) {
    keyed.copy(canvas, sprite, 0, 0, side, side, x, y, Inputs.KEY);
  }

  private void polyline() {
    line.from(canvas, in.xs[0], in.ys[0], color);
    for (int i = 1; i < in.xs.length; i++) {
      line.to(in.xs[i], in.ys[i]);
    }
  }

  private void text(int width) {
    style.cell(Encoding.EIGHT_BIT, width, 2 * width).colors(color, TextStyle.NONE);
    painter.draw(canvas, style, x, y, in.text, 0, in.text.length);
  }
}
