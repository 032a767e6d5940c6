package io.paneltwin.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.Transaction;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A pump station's panel as smooth pages, and its controller, which only writes their variables
 * with Topway's commands.
 */
@API(status = INTERNAL)
public final class PagesDemo {
  // The addresses that pages.json has.
  private static final int READINGS = 0x080000;
  private static final int PRESSURE_TREND = 0x060000;
  private static final int FLOW_TREND = 0x060200;

  private static final int TREND_POINTS = 190;
  private static final int BARS = 24;

  private static final Pattern RECTANGLE =
      Pattern.compile("(?<=\"at\": \\[)(\\d+), (\\d+), (\\d+), (\\d+)");
  private static final Pattern LENGTH = Pattern.compile("(?<=\"(?:radius|thickness)\": )\\d+");
  private static final Pattern FONT_HEIGHT = Pattern.compile("(?<=\"(?:sans|bold|digits)-)\\d+");

  private final DashboardLayout layout;
  private final DwinFrameWriter out;
  private int step;

  public PagesDemo(Size size) {
    layout = new DashboardLayout(size);
    out = new DwinFrameWriter(layout);
  }

  /** Stores the pages, scaled from 800x480 to the module's size. */
  public void install(FlashStore flash) throws IOException {
    String json;
    try (InputStream in = requireNonNull(PagesDemo.class.getResourceAsStream("pages.json"))) {
      json = new String(in.readAllBytes(), UTF_8);
    }
    json =
        json.replace(
            "[800, 480]", "[" + layout.size().width() + ", " + layout.size().height() + "]");
    json = RECTANGLE.matcher(json).replaceAll(this::rectangle);
    json = LENGTH.matcher(json).replaceAll(length -> scaled(length, 1, Size.MAX_SIDE));
    json = FONT_HEIGHT.matcher(json).replaceAll(height -> scaled(height, 8, 200));
    try (Transaction transaction = flash.begin()) {
      transaction.put(PageFiles.file("pages.json"), "", json.getBytes(UTF_8));
      transaction.commit();
    }
  }

  /**
   * Returns the packets for the next moment, one {@link DemoHost#PERIOD} later. The first call also
   * fills the trend.
   */
  public byte[] next() {
    do {
      step++;
      append(PRESSURE_TREND, 1000 * Pump.pressure(step * Pump.SECONDS_A_STEP));
      append(FLOW_TREND, 1000 * Pump.flow(step * Pump.SECONDS_A_STEP));
    } while (step < TREND_POINTS);
    double time = step * Pump.SECONDS_A_STEP;
    start(0x82, READINGS).u8(4 + BARS);
    out.u16((int) (1000 * Pump.pressure(time)))
        .u16((int) (10 * Pump.litres(time)))
        .u16((int) (10 * Pump.heat(time)));
    out.u16(1 | (Pump.isValveOpen(time) ? 2 : 0) | (step % 20 < 10 ? 4 : 0));
    for (int bar = 0; bar < BARS; bar++) {
      out.u16((int) (100 * Pump.vibration(bar * Pump.BANDS / BARS, time)));
    }
    out.end();
    return out.take();
  }

  private void append(int graph, double value) {
    start(0x4E, graph).u16(TREND_POINTS).u16((int) value).end();
  }

  /** Topway's packets have the same head and tail as DWIN's frames. */
  private DwinFrameWriter start(int opcode, int address) {
    return out.start(opcode).u16(address >> Short.SIZE).u16(address);
  }

  private String rectangle(MatchResult at) {
    int[] given = IntStream.rangeClosed(1, 4).map(i -> Integer.parseInt(at.group(i))).toArray();
    int x = layout.x(given[0]);
    int y = layout.y(given[1]);
    return x
        + ", "
        + y
        + ", "
        + (layout.x(given[0] + given[2]) - x)
        + ", "
        + (layout.y(given[1] + given[3]) - y);
  }

  private String scaled(MatchResult number, int least, int most) {
    return ""
        + Math.max(
            least, Math.min(Math.round(Integer.parseInt(number.group()) * layout.scale()), most));
  }
}
