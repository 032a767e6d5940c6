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

  private static final int TREND_STEP = 2;

  private static final int LAMPS_Y = 438;

  private final DashboardLayout layout;
  private final DwinFrameWriter out;
  private int step;

  public DemoHost(Size size) {
    layout = new DashboardLayout(size);
    out = new DwinFrameWriter(layout);
  }

  /** Loads the demo's project. */
  public void install(FlashStore flash) throws IOException {
    try (Transaction transaction = flash.begin()) {
      Pictures.write(transaction, 0, "", Artwork.background(layout));
      Pictures.write(transaction, 1, "", Artwork.parts(layout));
      transaction.commit();
    }
  }

  /** Returns the frames for the next moment. The first call also draws all that never changes. */
  public byte[] next() {
    if (step == 0) {
      drawLabels();
      while (step < DashboardLayout.TREND.width()) {
        drawTrend(++step);
      }
    }
    double time = ++step * Pump.SECONDS_A_STEP;
    drawDial(Pump.pressure(time));
    drawTrend(step);
    drawSpectrum(time);
    reading(DashboardLayout.FLOW_CARD, DashboardLayout.GREEN, Pump.litres(time));
    reading(DashboardLayout.HEAT_CARD, DashboardLayout.AMBER, Pump.heat(time));
    for (int lamp = 0; lamp < 3; lamp++) {
      boolean on = lamp == 0 || (lamp == 1 ? Pump.isValveOpen(time) : step % 20 < 10);
      out.start(0x9C)
          .u8(1)
          .box(on ? DashboardLayout.LAMP_ON : DashboardLayout.LAMP_OFF)
          .at(16 + 116.0 * lamp, LAMPS_Y)
          .end();
    }
    out.start(0xD0).end();
    return out.take();
  }

  private void drawLabels() {
    out.start(0x70).u8(0).end();
    out.text(34, 14, 32, 0, DashboardLayout.TEXT, -1, "Booster pump 2");
    out.text(784, 22, 16, 1, DashboardLayout.MUTED, -1, "PanelTwin demo");
    caption(DashboardLayout.GAUGE_CARD, "OUTLET PRESSURE");
    caption(DashboardLayout.TREND_CARD, "TREND");
    caption(DashboardLayout.FLOW_CARD, "FLOW");
    caption(DashboardLayout.HEAT_CARD, "BEARING");
    caption(DashboardLayout.SPECTRUM_CARD, "VIBRATION");
    out.text(712, 70, 16, 1, DashboardLayout.CYAN, -1, "pressure");
    out.text(768, 70, 16, 1, DashboardLayout.GREEN, -1, "flow");
    out.text(556, 300, 16, 1, DashboardLayout.MUTED, -1, "l/min");
    out.text(768, 300, 16, 1, DashboardLayout.MUTED, -1, "°C");
    out.text(DashboardLayout.DIAL_X, 396, 16, 0.5, DashboardLayout.MUTED, -1, "bar");
    for (int bar = 0; bar <= 10; bar += 2) {
      double angle = Math.toRadians(DashboardLayout.DIAL_SWING * (bar / 5.0 - 1));
      out.text(
          DashboardLayout.DIAL_X + 104 * Math.sin(angle),
          DashboardLayout.DIAL_Y - 12 - 104 * Math.cos(angle),
          24,
          0.5,
          DashboardLayout.MUTED,
          -1,
          Integer.toString(bar));
    }
    List<String> lamps = List.of("RUNNING", "VALVE", "LINK");
    for (int lamp = 0; lamp < lamps.size(); lamp++) {
      out.text(50 + 116.0 * lamp, LAMPS_Y + 6, 16, 0, DashboardLayout.MUTED, -1, lamps.get(lamp));
    }
    out.wideText(466, LAMPS_Y + 6, 2, "GBK", DashboardLayout.MUTED, "运行正常");
    out.wideText(570, LAMPS_Y + 6, 4, "Shift_JIS", DashboardLayout.MUTED, "ポンプ運転中");
    out.wideText(706, LAMPS_Y + 6, 3, "Big5", DashboardLayout.MUTED, "壓力穩定");
    out.start(0xE9).box(DashboardLayout.GAUGE_CARD).end();
  }

  private void caption(DashboardLayout.Box card, String text) {
    out.text(card.x() + 16, card.y() + 10, 16, 0, DashboardLayout.MUTED, -1, text);
  }

  private void reading(DashboardLayout.Box card, int color, double value) {
    out.text(
        card.x() + 16,
        card.y() + 28,
        48,
        0,
        color,
        DashboardLayout.CARD,
        String.format(Locale.ROOT, "%4.1f", value));
  }

  private void drawDial(double value) {
    int reach = DashboardLayout.DIAL_RADIUS - 10;
    out.start(0x7F)
        .box(
            new DashboardLayout.Box(
                DashboardLayout.DIAL_X - reach,
                DashboardLayout.DIAL_Y - reach,
                2 * reach,
                2 * reach))
        .end();
    out.text(
        DashboardLayout.DIAL_X,
        338,
        56,
        0.5,
        DashboardLayout.TEXT,
        -1,
        String.format(Locale.ROOT, "%.2f", 10 * value));
    int halfDegrees =
        Math.floorMod((int) Math.round(2 * DashboardLayout.DIAL_SWING * (2 * value - 1)), 720);
    out.start(0x9E)
        .u8(0)
        .u16(1)
        .box(DashboardLayout.NEEDLE)
        .at(
            DashboardLayout.NEEDLE.x() + DashboardLayout.NEEDLE.width() / 2.0,
            DashboardLayout.NEEDLE_PIVOT_Y);
    out.u16(halfDegrees).at(DashboardLayout.DIAL_X, DashboardLayout.DIAL_Y).end();
  }

  /** Scrolls the chart, and draws the new end of its grid and of each trace. */
  private void drawTrend(int now) {
    DashboardLayout.Box box = DashboardLayout.TREND;
    int right = layout.x(box.x() + box.width());
    out.palette(DashboardLayout.GRID, DashboardLayout.CARD);
    out.start(0x62).box(box).u8(TREND_STEP).end();
    out.start(0x51);
    for (int line = 0; line <= 4; line++) {
      out.u16(right).u16(layout.y(box.y() + box.height() * line / 4.0));
    }
    out.end();
    if (now % 24 == 0) {
      out.start(0x56)
          .u16(right)
          .u16(layout.y(box.y()))
          .u16(right)
          .u16(layout.y(box.y() + box.height()))
          .end();
    }
    trace(
        DashboardLayout.GREEN,
        Pump.flow((now - 1) * Pump.SECONDS_A_STEP),
        Pump.flow(now * Pump.SECONDS_A_STEP));
    trace(
        DashboardLayout.CYAN,
        Pump.pressure((now - 1) * Pump.SECONDS_A_STEP),
        Pump.pressure(now * Pump.SECONDS_A_STEP));
  }

  private void trace(int color, double before, double now) {
    DashboardLayout.Box box = DashboardLayout.TREND;
    out.palette(color, DashboardLayout.CARD);
    for (int thickness = 0; thickness < 2; thickness++) {
      out.start(0x76).u16(Math.max(layout.x(box.x() + box.width()) - TREND_STEP, 0)).u8(TREND_STEP);
      out.u16(layout.y(box.y() + box.height() * (1 - before)) + thickness);
      out.u16(layout.y(box.y() + box.height() * (1 - now)) + thickness).end();
    }
  }

  private void drawSpectrum(double time) {
    DashboardLayout.Box box = DashboardLayout.SPECTRUM;
    int most = (int) Math.max(Math.min(box.height() * layout.scale(), 255), 1);
    int width = Math.max((int) (5 * layout.scale()), 1);
    out.palette(DashboardLayout.CYAN, DashboardLayout.CARD);
    for (int bar = 0; bar < Pump.BANDS; bar++) {
      double level = Pump.vibration(bar, time);
      out.start(0x75)
          .at(box.x() + (double) bar * box.width() / (Pump.BANDS - 0.4), box.y() + box.height())
          .u8(most);
      for (int column = 0; column < width; column++) {
        out.u8((int) (most * level));
      }
      out.end();
    }
  }
}
