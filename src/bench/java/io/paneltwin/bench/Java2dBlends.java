package io.paneltwin.bench;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Java2D, blending. Masks and glyphs are prepared ahead as images in each colour, and shapes as
 * outlines.
 */
final class Java2dBlends extends Java2dContestant {
  private final BlendInputs more = BlendInputs.ALL;

  @Override
  Runnable drawer(Case which) {
    int x = Inputs.AT_X;
    int y = Inputs.AT_Y;
    BufferedImage[] masks = tinted(more.icon, BlendInputs.SQUARE);
    BufferedImage icon = picture(more.icon, BlendInputs.SQUARE);
    BufferedImage glass = picture(more.glass, BlendInputs.SQUARE);
    BufferedImage card = picture(more.card, BlendInputs.CARD);
    BufferedImage cut = card.getSubimage(0, 0, Inputs.SIDE, Inputs.SIDE);
    AffineTransform turn = turn();
    if (which == Case.SMOOTH_ROTATED) {
      pen.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    } else if (which.match == Case.Match.SMOOTH_SHAPE) {
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }
    return switch (which) {
      case MASK, MASK_FIRST -> () -> pen.drawImage(masks[color & 1], x, y, null);
      case SMOOTH_TEXT -> text();
      case ALPHA_ICON -> () -> pen.drawImage(icon, x, y, null);
      case ALPHA_GLASS -> () -> pen.drawImage(glass, x, y, null);
      case ALPHA_CARD -> () -> pen.drawImage(card, x, y, null);
      case ALPHA_CLIPPED -> () -> pen.drawImage(cut, x, y, null);
      case VEIL -> veil();
      case SMOOTH_ROTATED -> () -> pen.drawImage(icon, turn, null);
      case ROUNDED ->
          filled(
              new RoundRectangle2D.Double(
                  x,
                  y,
                  BlendInputs.BOX_WIDTH,
                  Inputs.SIDE,
                  2.0 * BlendInputs.CORNER,
                  2.0 * BlendInputs.CORNER));
      case SMOOTH_ARC -> arc();
      case NEEDLE -> needle();
      case CURVE -> curve();
      default -> null;
    };
  }

  private Runnable text() {
    BufferedImage[] lines = tinted(more.line, BlendInputs.LINE);
    List<Area> pieces = more.pieces;
    BufferedImage[][] glyphs =
        Stream.of(lines)
            .map(
                line ->
                    pieces.stream()
                        .map(at -> line.getSubimage(at.x(), at.y(), at.width(), at.height()))
                        .toArray(BufferedImage[]::new))
            .toArray(BufferedImage[][]::new);
    return () -> {
      for (int i = 0; i < pieces.size(); i++) {
        pen.drawImage(
            glyphs[color & 1][i],
            Inputs.AT_X + pieces.get(i).x(),
            Inputs.AT_Y + pieces.get(i).y(),
            null);
      }
    };
  }

  private Runnable veil() {
    pen.setComposite(AlphaComposite.SrcOver.derive(BlendInputs.VEIL / 255f));
    return () -> inked().fillRect(0, 0, Inputs.SCREEN.width(), Inputs.SCREEN.height());
  }

  private Runnable arc() {
    Arc2D arc = new Arc2D.Double();
    arc.setArcByCenter(
        Inputs.CENTRE_X,
        Inputs.CENTRE_Y,
        Inputs.RADIUS - Inputs.PEN / 2.0,
        90 - Inputs.ARC_START,
        Inputs.ARC_START - Inputs.ARC_END,
        Arc2D.OPEN);
    return filled(outline(arc, Inputs.PEN));
  }

  private Runnable needle() {
    Path2D needle = new Path2D.Double();
    needle.moveTo(-1, -BlendInputs.NEEDLE);
    needle.lineTo(1, -BlendInputs.NEEDLE);
    needle.append(
        new Arc2D.Double(
            -Inputs.PEN / 2.0, -Inputs.PEN / 2.0, Inputs.PEN, Inputs.PEN, 0, -180, Arc2D.OPEN),
        true);
    needle.transform(AffineTransform.getRotateInstance(Math.toRadians(Inputs.ANGLE)));
    needle.transform(AffineTransform.getTranslateInstance(Inputs.CENTRE_X, Inputs.CENTRE_Y));
    return filled(needle);
  }

  /** Single lines have a loop of their own, which is quicker than filling a path. */
  private Runnable curve() {
    pen.setStroke(
        new BasicStroke(BlendInputs.CURVE_PEN, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    return () -> {
      inked();
      for (int i = 1; i < Inputs.POINTS; i++) {
        pen.drawLine(in.xs[i - 1], in.ys[i - 1], in.xs[i], in.ys[i]);
      }
    };
  }

  private static Shape outline(Shape path, int width) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL)
        .createStrokedShape(path);
  }

  private Runnable filled(Shape shape) {
    return () -> inked().fill(shape);
  }

  private BufferedImage picture(byte[] alpha, Size size) {
    return image(alpha, size, i -> in.picture.pixels()[i]);
  }

  private static BufferedImage[] tinted(byte[] alpha, Size size) {
    return new BufferedImage[] {
      image(alpha, size, i -> Inputs.FIRST_COLOR), image(alpha, size, i -> ~Inputs.FIRST_COLOR)
    };
  }

  private static BufferedImage image(byte[] alpha, Size size, IntUnaryOperator colors) {
    BufferedImage image =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < alpha.length; i++) {
      image.setRGB(
          i % size.width(),
          i / size.width(),
          (alpha[i] << 24) | Rgb565.toRgb((short) colors.applyAsInt(i)));
    }
    return image;
  }
}
