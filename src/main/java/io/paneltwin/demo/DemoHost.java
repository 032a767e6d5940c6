package io.paneltwin.demo;

import static io.paneltwin.demo.DashboardLayout.AMBER;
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
import static io.paneltwin.demo.DashboardLayout.SPECTRUM;
import static io.paneltwin.demo.DashboardLayout.SPECTRUM_CARD;
import static io.paneltwin.demo.DashboardLayout.TEXT;
import static io.paneltwin.demo.DashboardLayout.TREND;
import static io.paneltwin.demo.DashboardLayout.TREND_CARD;

import io.paneltwin.demo.DashboardLayout.Box;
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
      while (step < TREND.width()) {
        drawTrend(++step);
      }
    }
    double time = ++step * Pump.SECONDS_A_STEP;
    drawDial(Pump.pressure(time));
    drawTrend(step);
    drawSpectrum(time);
    reading(FLOW_CARD, GREEN, Pump.litres(time));
    reading(HEAT_CARD, AMBER, Pump.heat(time));
    for (int lamp = 0; lamp < 3; lamp++) {
      boolean on = lamp == 0 || (lamp == 1 ? Pump.isValveOpen(time) : step % 20 < 10);
      out.start(0x9C).u8(1).box(on ? LAMP_ON : LAMP_OFF).at(16 + 116.0 * lamp, LAMPS_Y).end();
    }
    out.start(0xD0).end();
    return out.take();
  }

  private void drawLabels() {
    out.start(0x70).u8(0).end();
    out.text(34, 14, 32, 0, TEXT, -1, "Booster pump 2");
    out.text(784, 22, 16, 1, MUTED, -1, "PanelTwin demo");
    caption(GAUGE_CARD, "OUTLET PRESSURE");
    caption(TREND_CARD, "TREND");
    caption(FLOW_CARD, "FLOW");
    caption(HEAT_CARD, "BEARING");
    caption(SPECTRUM_CARD, "VIBRATION");
    out.text(712, 70, 16, 1, CYAN, -1, "pressure");
    out.text(768, 70, 16, 1, GREEN, -1, "flow");
    out.text(556, 300, 16, 1, MUTED, -1, "l/min");
    out.text(768, 300, 16, 1, MUTED, -1, "°C");
    out.text(DIAL_X, 396, 16, 0.5, MUTED, -1, "bar");
    for (int bar = 0; bar <= 10; bar += 2) {
      double angle = Math.toRadians(DIAL_SWING * (bar / 5.0 - 1));
      out.text(
          DIAL_X + 104 * Math.sin(angle),
          DIAL_Y - 12 - 104 * Math.cos(angle),
          24,
          0.5,
          MUTED,
          -1,
          Integer.toString(bar));
    }
    List<String> lamps = List.of("RUNNING", "VALVE", "LINK");
    for (int lamp = 0; lamp < lamps.size(); lamp++) {
      out.text(50 + 116.0 * lamp, LAMPS_Y + 6, 16, 0, MUTED, -1, lamps.get(lamp));
    }
    out.wideText(466, LAMPS_Y + 6, 2, "GBK", MUTED, "运行正常");
    out.wideText(570, LAMPS_Y + 6, 4, "Shift_JIS", MUTED, "ポンプ運転中");
    out.wideText(706, LAMPS_Y + 6, 3, "Big5", MUTED, "壓力穩定");
    out.start(0xE9).box(GAUGE_CARD).end();
  }

  private void caption(Box card, String text) {
    out.text(card.x() + 16, card.y() + 10, 16, 0, MUTED, -1, text);
  }

  private void reading(Box card, int color, double value) {
    out.text(
        card.x() + 16,
        card.y() + 28,
        48,
        0,
        color,
        CARD,
        String.format(Locale.ROOT, "%4.1f", value));
  }

  private void drawDial(double value) {
    int reach = DIAL_RADIUS - 10;
    out.start(0x7F).box(new Box(DIAL_X - reach, DIAL_Y - reach, 2 * reach, 2 * reach)).end();
    out.text(DIAL_X, 338, 56, 0.5, TEXT, -1, String.format(Locale.ROOT, "%.2f", 10 * value));
    int halfDegrees = Math.floorMod((int) Math.round(2 * DIAL_SWING * (2 * value - 1)), 720);
    out.start(0x9E).u8(0).u16(1).box(NEEDLE).at(NEEDLE.x() + NEEDLE.width() / 2.0, NEEDLE_PIVOT_Y);
    out.u16(halfDegrees).at(DIAL_X, DIAL_Y).end();
  }

  /** Scrolls the chart, and draws the new end of its grid and of each trace. */
  private void drawTrend(int now) {
    Box box = TREND;
    int right = layout.x(box.x() + box.width());
    out.palette(GRID, CARD);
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
    trace(GREEN, Pump.flow((now - 1) * Pump.SECONDS_A_STEP), Pump.flow(now * Pump.SECONDS_A_STEP));
    trace(
        CYAN,
        Pump.pressure((now - 1) * Pump.SECONDS_A_STEP),
        Pump.pressure(now * Pump.SECONDS_A_STEP));
  }

  private void trace(int color, double before, double now) {
    Box box = TREND;
    out.palette(color, CARD);
    for (int thickness = 0; thickness < 2; thickness++) {
      out.start(0x76).u16(Math.max(layout.x(box.x() + box.width()) - TREND_STEP, 0)).u8(TREND_STEP);
      out.u16(layout.y(box.y() + box.height() * (1 - before)) + thickness);
      out.u16(layout.y(box.y() + box.height() * (1 - now)) + thickness).end();
    }
  }

  private void drawSpectrum(double time) {
    Box box = SPECTRUM;
    int most = (int) Math.max(Math.min(box.height() * layout.scale(), 255), 1);
    int width = Math.max((int) (5 * layout.scale()), 1);
    out.palette(CYAN, CARD);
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
