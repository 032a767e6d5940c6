package io.paneltwin.demo;

import static io.paneltwin.demo.DashboardLayout.AMBER;
import static io.paneltwin.demo.DashboardLayout.BACKDROP;
import static io.paneltwin.demo.DashboardLayout.CARD;
import static io.paneltwin.demo.DashboardLayout.CYAN;
import static io.paneltwin.demo.DashboardLayout.DIAL_RADIUS;
import static io.paneltwin.demo.DashboardLayout.DIAL_SWING;
import static io.paneltwin.demo.DashboardLayout.DIAL_X;
import static io.paneltwin.demo.DashboardLayout.DIAL_Y;
import static io.paneltwin.demo.DashboardLayout.FLOW_CARD;
import static io.paneltwin.demo.DashboardLayout.GAUGE_CARD;
import static io.paneltwin.demo.DashboardLayout.GREEN;
import static io.paneltwin.demo.DashboardLayout.GRID;
import static io.paneltwin.demo.DashboardLayout.HEAT_CARD;
import static io.paneltwin.demo.DashboardLayout.LAMP_OFF;
import static io.paneltwin.demo.DashboardLayout.LAMP_ON;
import static io.paneltwin.demo.DashboardLayout.MUTED;
import static io.paneltwin.demo.DashboardLayout.NEEDLE;
import static io.paneltwin.demo.DashboardLayout.NEEDLE_PIVOT_Y;
import static io.paneltwin.demo.DashboardLayout.RED;
import static io.paneltwin.demo.DashboardLayout.SPECTRUM_CARD;
import static io.paneltwin.demo.DashboardLayout.TEXT;
import static io.paneltwin.demo.DashboardLayout.TREND_CARD;

import io.paneltwin.demo.DashboardLayout.Box;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Bitmap;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;

/** Paints the demo's two pictures, as a designer would before the project is loaded. */
final class Artwork {
  private Artwork() {}

  /** Picture 0: cards and the dial. */
  static Bitmap background(DashboardLayout layout) {
    return paint(
        layout,
        BACKDROP,
        pen -> {
          pen.setColor(new Color(CARD));
          for (Box card : List.of(GAUGE_CARD, TREND_CARD, FLOW_CARD, HEAT_CARD, SPECTRUM_CARD)) {
            pen.fill(
                new RoundRectangle2D.Double(
                    card.x(), card.y(), card.width(), card.height(), 20, 20));
          }
          pen.setColor(new Color(CYAN));
          pen.fill(new RoundRectangle2D.Double(16, 16, 6, 28, 6, 6));
          pen.translate(DIAL_X, DIAL_Y);
          band(pen, 0, 0.695, CYAN);
          band(pen, 0.705, 0.845, AMBER);
          band(pen, 0.855, 1, RED);
          pen.rotate(Math.toRadians(-DIAL_SWING));
          for (int tick = 0; tick <= 50; tick++) {
            boolean major = tick % 5 == 0;
            pen.setColor(new Color(major ? TEXT : MUTED));
            pen.setStroke(new BasicStroke(major ? 2.4f : 1.1f));
            pen.draw(
                new Line2D.Double(0, 12.0 - DIAL_RADIUS, 0, (major ? 26.0 : 19.0) - DIAL_RADIUS));
            pen.rotate(Math.toRadians(2.0 * DIAL_SWING / 50));
          }
        });
  }

  /** Picture 1: the needle and the lamps, on the colour that they will lie on. */
  static Bitmap parts(DashboardLayout layout) {
    return paint(
        layout,
        CARD,
        pen -> {
          double x = NEEDLE.x() + NEEDLE.width() / 2.0;
          Path2D needle = new Path2D.Double();
          needle.moveTo(x - 1, NEEDLE.y() + 4);
          needle.lineTo(x + 1, NEEDLE.y() + 4);
          needle.lineTo(x + 5.5, NEEDLE_PIVOT_Y + 26);
          needle.lineTo(x - 5.5, NEEDLE_PIVOT_Y + 26);
          pen.setColor(new Color(TEXT));
          pen.fill(needle);
          disc(pen, x, NEEDLE_PIVOT_Y, 13, new Color(TEXT));
          disc(pen, x, NEEDLE_PIVOT_Y, 7, new Color(CYAN));
          disc(pen, LAMP_ON.x() + 14, LAMP_ON.y() + 14, 12, new Color(0x50000000 | GREEN, true));
          disc(pen, LAMP_ON.x() + 14, LAMP_ON.y() + 14, 7, new Color(GREEN));
          disc(pen, LAMP_OFF.x() + 14, LAMP_OFF.y() + 14, 7, new Color(GRID));
        });
  }

  private static void band(Graphics2D pen, double from, double to, int color) {
    double radius = DIAL_RADIUS;
    double start = 90 + DIAL_SWING * (1 - 2 * from);
    pen.setColor(new Color(color));
    pen.setStroke(new BasicStroke(9, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    pen.draw(
        new Arc2D.Double(
            -radius,
            -radius,
            2 * radius,
            2 * radius,
            start,
            2 * DIAL_SWING * (from - to),
            Arc2D.OPEN));
  }

  private static void disc(Graphics2D pen, double x, double y, double radius, Color color) {
    pen.setColor(color);
    pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  private static Bitmap paint(
      DashboardLayout layout, int background, Consumer<Graphics2D> painter) {
    BufferedImage image =
        new BufferedImage(
            layout.size().width(), layout.size().height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(new Color(background));
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.translate(layout.x(0) + 0.5, layout.y(0) + 0.5);
    pen.scale(layout.scale(), layout.scale());
    painter.accept(pen);
    pen.dispose();
    return ImageFiles.toBitmap(image, false);
  }
}
