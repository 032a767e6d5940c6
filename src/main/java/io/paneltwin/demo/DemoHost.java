package io.paneltwin.demo;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.Transaction;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A pump station's controller. All it does is send DWIN frames, twenty times a second. */
public final class DemoHost {
  public static final long PERIOD = 50 * Timers.MILLISECOND;

  private static final double SECONDS_A_STEP = 0.05;
  private static final int TREND_STEP = 2;
  private static final int BARS = 48;
  private static final int LAMPS_Y = 438;

  private final Stage stage;
  private final Frames out;
  private int step;

  public DemoHost(Size size) {
    stage = new Stage(size);
    out = new Frames(stage);
  }

  /** Loads the demo's project. */
  public void install(FlashStore flash) throws IOException {
    try (Transaction transaction = flash.begin()) {
      Pictures.write(transaction, 0, "", Artwork.background(stage));
      Pictures.write(transaction, 1, "", Artwork.parts(stage));
      transaction.commit();
    }
  }

  /** Returns the frames for the next moment. The first call also draws all that never changes. */
  public byte[] next() {
    if (step == 0) {
      drawLabels();
      while (step < Stage.TREND.width()) {
        drawTrend(++step);
      }
    }
    double time = ++step * SECONDS_A_STEP;
    drawDial(pressure(time));
    drawTrend(step);
    drawSpectrum(time);
    reading(Stage.FLOW_CARD, Stage.GREEN, 120 * flow(time));
    reading(Stage.HEAT_CARD, Stage.AMBER, 58 + 9 * Math.sin(time / 5));
    for (int lamp = 0; lamp < 3; lamp++) {
      boolean on = lamp == 0 || (lamp == 1 ? flow(time) > 0.3 : step % 20 < 10);
      out.start(0x9C)
          .u8(1)
          .box(on ? Stage.LAMP_ON : Stage.LAMP_OFF)
          .at(16 + 116.0 * lamp, LAMPS_Y)
          .end();
    }
    out.start(0xD0).end();
    return out.take();
  }

  /** From 0 to 1. */
  private static double pressure(double time) {
    return 0.62
        + 0.17 * Math.sin(time * 0.9)
        + 0.07 * Math.sin(time * 2.3)
        + 0.015 * Math.sin(time * 9);
  }

  private static double flow(double time) {
    return 0.3 + 0.13 * Math.sin(time * 0.9 - 1.2) + 0.05 * Math.sin(time * 3.1);
  }

  private void drawLabels() {
    out.start(0x70).u8(0).end();
    out.text(34, 14, 32, 0, Stage.TEXT, -1, "Booster pump 2");
    out.text(784, 22, 16, 1, Stage.MUTED, -1, "PanelTwin demo");
    caption(Stage.GAUGE_CARD, "OUTLET PRESSURE");
    caption(Stage.TREND_CARD, "TREND");
    caption(Stage.FLOW_CARD, "FLOW");
    caption(Stage.HEAT_CARD, "BEARING");
    caption(Stage.SPECTRUM_CARD, "VIBRATION");
    out.text(712, 70, 16, 1, Stage.CYAN, -1, "pressure");
    out.text(768, 70, 16, 1, Stage.GREEN, -1, "flow");
    out.text(556, 300, 16, 1, Stage.MUTED, -1, "l/min");
    out.text(768, 300, 16, 1, Stage.MUTED, -1, "°C");
    out.text(Stage.DIAL_X, 396, 16, 0.5, Stage.MUTED, -1, "bar");
    for (int bar = 0; bar <= 10; bar += 2) {
      double angle = Math.toRadians(Stage.DIAL_SWING * (bar / 5.0 - 1));
      out.text(
          Stage.DIAL_X + 104 * Math.sin(angle),
          Stage.DIAL_Y - 12 - 104 * Math.cos(angle),
          24,
          0.5,
          Stage.MUTED,
          -1,
          Integer.toString(bar));
    }
    List<String> lamps = List.of("RUNNING", "VALVE", "LINK");
    for (int lamp = 0; lamp < lamps.size(); lamp++) {
      out.text(50 + 116.0 * lamp, LAMPS_Y + 6, 16, 0, Stage.MUTED, -1, lamps.get(lamp));
    }
    out.wideText(466, LAMPS_Y + 6, 2, "GBK", Stage.MUTED, "运行正常");
    out.wideText(570, LAMPS_Y + 6, 4, "Shift_JIS", Stage.MUTED, "ポンプ運転中");
    out.wideText(706, LAMPS_Y + 6, 3, "Big5", Stage.MUTED, "壓力穩定");
    out.start(0xE9).box(Stage.GAUGE_CARD).end();
  }

  private void caption(Stage.Box card, String text) {
    out.text(card.x() + 16, card.y() + 10, 16, 0, Stage.MUTED, -1, text);
  }

  private void reading(Stage.Box card, int color, double value) {
    out.text(
        card.x() + 16,
        card.y() + 28,
        48,
        0,
        color,
        Stage.CARD,
        String.format(Locale.ROOT, "%4.1f", value));
  }

  private void drawDial(double value) {
    int reach = Stage.DIAL_RADIUS - 10;
    out.start(0x7F)
        .box(new Stage.Box(Stage.DIAL_X - reach, Stage.DIAL_Y - reach, 2 * reach, 2 * reach))
        .end();
    out.text(
        Stage.DIAL_X, 338, 56, 0.5, Stage.TEXT, -1, String.format(Locale.ROOT, "%.2f", 10 * value));
    int halfDegrees = Math.floorMod((int) Math.round(2 * Stage.DIAL_SWING * (2 * value - 1)), 720);
    out.start(0x9E)
        .u8(0)
        .u16(1)
        .box(Stage.NEEDLE)
        .at(Stage.NEEDLE.x() + Stage.NEEDLE.width() / 2.0, Stage.NEEDLE_PIVOT_Y);
    out.u16(halfDegrees).at(Stage.DIAL_X, Stage.DIAL_Y).end();
  }

  /** Scrolls the chart, and draws the new end of its grid and of each trace. */
  private void drawTrend(int now) {
    Stage.Box box = Stage.TREND;
    int right = stage.x(box.x() + box.width());
    out.palette(Stage.GRID, Stage.CARD);
    out.start(0x62).box(box).u8(TREND_STEP).end();
    out.start(0x51);
    for (int line = 0; line <= 4; line++) {
      out.u16(right).u16(stage.y(box.y() + box.height() * line / 4.0));
    }
    out.end();
    if (now % 24 == 0) {
      out.start(0x56)
          .u16(right)
          .u16(stage.y(box.y()))
          .u16(right)
          .u16(stage.y(box.y() + box.height()))
          .end();
    }
    trace(Stage.GREEN, flow((now - 1) * SECONDS_A_STEP), flow(now * SECONDS_A_STEP));
    trace(Stage.CYAN, pressure((now - 1) * SECONDS_A_STEP), pressure(now * SECONDS_A_STEP));
  }

  private void trace(int color, double before, double now) {
    Stage.Box box = Stage.TREND;
    out.palette(color, Stage.CARD);
    for (int thickness = 0; thickness < 2; thickness++) {
      out.start(0x76).u16(Math.max(stage.x(box.x() + box.width()) - TREND_STEP, 0)).u8(TREND_STEP);
      out.u16(stage.y(box.y() + box.height() * (1 - before)) + thickness);
      out.u16(stage.y(box.y() + box.height() * (1 - now)) + thickness).end();
    }
  }

  private void drawSpectrum(double time) {
    Stage.Box box = Stage.SPECTRUM;
    int most = (int) Math.max(Math.min(box.height() * stage.scale(), 255), 1);
    int width = Math.max((int) (5 * stage.scale()), 1);
    out.palette(Stage.CYAN, Stage.CARD);
    for (int bar = 0; bar < BARS; bar++) {
      double peaks =
          Math.exp(-Math.pow((bar - 12 - 3 * Math.sin(time)) / 3.5, 2))
              + 0.5 * Math.exp(-Math.pow((bar - 31) / 3.0, 2));
      double level = 0.14 + 0.72 * peaks + 0.09 * Math.sin(bar * 2.4 + time * (5 + bar % 5));
      out.start(0x75)
          .at(box.x() + (double) bar * box.width() / (BARS - 0.4), box.y() + box.height())
          .u8(most);
      for (int column = 0; column < width; column++) {
        out.u8((int) (most * level));
      }
      out.end();
    }
  }
}
