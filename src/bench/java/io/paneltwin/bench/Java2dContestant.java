package io.paneltwin.bench;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Rgb565;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferUShort;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/** Java2D on an RGB565 image. Keys and glyphs are prepared ahead as images with alpha. */
class Java2dContestant extends Contestant {
  private final BufferedImage canvas =
      new BufferedImage(800, 480, BufferedImage.TYPE_USHORT_565_RGB);
  final Graphics2D pen = canvas.createGraphics();
  private final Color[] colors = {awt(Inputs.FIRST_COLOR), awt((short) ~Inputs.FIRST_COLOR)};

  @Override
  final short[] pixels() {
    return pixelsOf(canvas);
  }

  @Override
  Runnable drawer(Case which) {
    int x = Inputs.AT_X;
    int y = Inputs.AT_Y;
    int side = Inputs.SIDE;
    int left = Inputs.CENTRE_X - Inputs.RADIUS;
    int top = Inputs.CENTRE_Y - Inputs.RADIUS;
    int across = 2 * Inputs.RADIUS;
    BufferedImage picture = opaque(in.picture);
    BufferedImage cut = picture.getSubimage(Inputs.FROM_X, Inputs.FROM_Y, side, side);
    BufferedImage sprite = opaque(in.sprite);
    BufferedImage keyed = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < side * side; i++) {
      short pixel = in.sprite.pixels()[i];
      keyed.setRGB(i % side, i / side, pixel == Inputs.KEY ? 0 : awt(pixel).getRGB());
    }
    AffineTransform turn = turn();
    if (which == Case.XOR_FULL || which == Case.XOR_SMALL) {
      pen.setXORMode(Color.BLACK);
      pen.setColor(Color.WHITE);
    }
    return switch (which) {
      case FILL_FULL -> () -> inked().fillRect(0, 0, 800, 480);
      case FILL_SMALL -> () -> inked().fillRect(x, y, side, Inputs.BAR_HEIGHT);
      case XOR_FULL -> () -> pen.fillRect(0, 0, 800, 480);
      case XOR_SMALL -> () -> pen.fillRect(x, y, side, Inputs.BAR_HEIGHT);
      case BLIT_FULL -> () -> pen.drawImage(picture, 0, 0, null);
      case BLIT_SMALL -> () -> pen.drawImage(cut, x, y, null);
      case KEYED -> () -> pen.drawImage(keyed, x, y, null);

      case SCROLL ->
          () -> {
            pen.copyArea(Inputs.SCROLL, 0, 800 - Inputs.SCROLL, 480, -Inputs.SCROLL, 0);
            inked().fillRect(800 - Inputs.SCROLL, 0, Inputs.SCROLL, 480);
          };
      case POLYLINE -> () -> inked().drawPolyline(in.xs, in.ys, Inputs.POINTS);
      case CIRCLE -> () -> inked().drawOval(left, top, across, across);
      case DISC -> () -> inked().fillOval(left, top, across + 1, across + 1);
      case ARC ->
          () ->
              inked()
                  .drawArc(
                      left,
                      top,
                      across,
                      across,
                      90 - Inputs.ARC_START,
                      Inputs.ARC_START - Inputs.ARC_END);
      case THICK -> stroked(Inputs.PEN, 0, () -> pen.drawLine(x, y, Inputs.END_X, Inputs.END_Y));
      case DASHED ->
          stroked(1, 6 * Math.hypot(1, 0.5), () -> pen.drawLine(x, y, Inputs.END_X, Inputs.END_Y));
      case THICK_DASHED ->
          stroked(Inputs.PEN, 6 * Inputs.PEN, () -> pen.drawLine(x, y, Inputs.END_X, Inputs.END_Y));
      case RING -> stroked(Inputs.PEN, 0, () -> pen.drawOval(left, top, across, across));
      case DASHED_RING ->
          stroked(
              Inputs.PEN,
              Math.PI * across / 10,
              () -> pen.drawArc(left, top, across, across, 90, -360));
      case TEXT_SMALL -> text(8);
      case TEXT_LARGE -> text(16);
      case ROTATED -> () -> pen.drawImage(sprite, turn, null);
      default -> null;
    };
  }

  static AffineTransform turn() {
    AffineTransform turn = AffineTransform.getTranslateInstance(Inputs.CENTRE_X, Inputs.CENTRE_Y);
    turn.rotate(Math.toRadians(Inputs.ANGLE));
    turn.translate(-Inputs.SIDE / 2.0, -Inputs.SIDE / 2.0);
    return turn;
  }

  private Runnable stroked(int width, double period, Runnable shape) {
    float[] dashes = period == 0 ? null : new float[] {(float) period * 2 / 3, (float) period / 3};
    pen.setStroke(
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
    return () -> {
      inked();
      shape.run();
    };
  }

  /** Glyphs with a transparent palette entry take Java2D's quickest loop. */
  private Runnable text(int width) {
    BufferedImage[][] glyphs = new BufferedImage[2][in.text.length];
    for (int i = 0; i < 2 * in.text.length; i++) {
      int[] palette = new int[256];
      Arrays.fill(palette, colors[i % 2].getRGB());
      BufferedImage glyph =
          new BufferedImage(
              width,
              2 * width,
              BufferedImage.TYPE_BYTE_INDEXED,
              new IndexColorModel(8, 256, palette, 0, false, 0, DataBuffer.TYPE_BYTE));
      glyph
          .getRaster()
          .setDataElements(0, 0, width, 2 * width, Inputs.glyph(in.text[i / 2], width));
      glyphs[i % 2][i / 2] = glyph;
    }
    return () -> {
      for (int i = 0; i < in.text.length; i++) {
        pen.drawImage(glyphs[color & 1][i], Inputs.AT_X + i * width, Inputs.AT_Y, null);
      }
    };
  }

  final Graphics2D inked() {
    pen.setColor(colors[color & 1]);
    return pen;
  }

  static Color awt(short pixel) {
    return new Color(Rgb565.toRgb(pixel));
  }

  private static BufferedImage opaque(Bitmap bitmap) {
    BufferedImage image =
        new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_USHORT_565_RGB);
    System.arraycopy(bitmap.pixels(), 0, pixelsOf(image), 0, bitmap.pixels().length);
    return image;
  }

  private static short[] pixelsOf(BufferedImage image) {
    return ((DataBufferUShort) image.getRaster().getDataBuffer()).getData();
  }
}
