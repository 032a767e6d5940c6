package io.paneltwin.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.paneltwin.Streams;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Projection;
import io.paneltwin.device.Screen;
import io.paneltwin.device.linux.Framebuffer;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoreFolder;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Inbox;
import io.paneltwin.runtime.Loop;
import io.paneltwin.runtime.Port;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A module with a real store and a mapped framebuffer, on this thread and in virtual time. */
final class Bench implements AutoCloseable {
  /** Ten bits a byte. */
  static final double WIRE_BYTES_A_MICROSECOND = 921_600 / 10 / 1e6;

  /** The bytes that one read of a serial port brings. */
  private static final int UART_BURST = 64;

  final Scratch scratch = new Scratch();
  final FlashStore flash;
  final VirtualClock clock = new VirtualClock();
  final Diagnostics diagnostics = new Diagnostics(clock, line -> {}, false);

  private final StoreFolder store = StoreFolder.open(scratch.path.resolve("store"), line -> {});
  private final Loop loop = new Loop(clock);
  private Port port;
  private Firmware firmware;

  Bench() throws IOException {
    flash = store.store();
  }

  Bench load(Path project) throws IOException {
    try (ProjectSource source = ProjectSource.open(project)) {
      new Importer(flash, Map.of(), new ImportLog()).load(source);
    }
    return this;
  }

  /** Loads one Topway page of 800x480, over a picture. */
  Bench load(List<?> elements) throws IOException {
    Path folder = Files.createDirectory(scratch.path.resolve("PAGES"));
    Files.copy(Path.of("docs/example/backdrop.png"), folder.resolve("backdrop.png"));
    Files.writeString(
        folder.resolve("pages.json"),
        Json.write(
            Json.object(
                "format",
                1,
                "size",
                List.of(800, 480),
                "pages",
                List.of(Json.object("id", 0, "picture", "backdrop.png", "elements", elements)))));
    return load(folder);
  }

  Bench powerOn(String dialect, Size size) throws IOException {
    Screen screen =
        new Projection(Framebuffer.openFile(scratch.path.resolve("fb"), size), size, 0, 1);
    firmware =
        Streams.named(dialect)
            .powerOn(
                new Board(
                    size,
                    loop.timers(),
                    () -> 0,
                    diagnostics,
                    flash,
                    screen,
                    Absent.UART,
                    Absent.BACKLIGHT,
                    Absent.BUZZER,
                    Absent.SPEAKER,
                    Absent.VIDEO,
                    Absent.DRIVE,
                    Absent.GPIO,
                    Absent.UPDATER),
                new Settings());
    port =
        loop.inbox()
            .open(Inbox.SERIAL_LANE, Absent.LINK, link -> firmware.connect(link, Caller.HOST));
    return this;
  }

  Bench followText() {
    firmware.face().followText();
    return this;
  }

  /** Sends bytes, and lets the link be quiet until their pixels are in the framebuffer. */
  void present(byte[] bytes) throws InterruptedException {
    port.receive(bytes, 0, bytes.length);
    settle();
    clock.advanceTo(clock.nanos() + 5 * Timers.MILLISECOND);
    settle();
  }

  /** Returns the microseconds that all these bursts take, at best, once warm. */
  double time(List<byte[]> bursts, int samples) throws InterruptedException {
    double best = Double.MAX_VALUE;
    for (int sample = 0; sample < samples; sample++) {
      long start = System.nanoTime();
      int rounds = 0;
      for (; System.nanoTime() - start < 100 * Timers.MILLISECOND; rounds++) {
        for (byte[] burst : bursts) {
          present(burst);
        }
      }
      best = Math.min(best, (System.nanoTime() - start) / 1e3 / rounds);
    }
    assertThat(diagnostics.rejected()).isZero();
    return best;
  }

  /** The same in processor time, for a stream that repeats without a pause at 921600 baud. */
  double timeOnWire(byte[] stream, int samples) throws InterruptedException {
    ThreadMXBean processor = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double best = Double.MAX_VALUE;
    for (int sample = 0; sample < samples; sample++) {
      long start = processor.getCurrentThreadCpuTime();
      int rounds = 0;
      for (; processor.getCurrentThreadCpuTime() - start < 100 * Timers.MILLISECOND; rounds++) {
        for (int at = 0; at < stream.length; at += UART_BURST) {
          int count = Math.min(UART_BURST, stream.length - at);
          clock.advanceTo(clock.nanos() + (long) (1e3 * count / WIRE_BYTES_A_MICROSECOND));
          port.receive(stream, at, count);
          settle();
        }
      }
      best = Math.min(best, (processor.getCurrentThreadCpuTime() - start) / 1e3 / rounds);
    }
    assertThat(diagnostics.rejected()).isZero();
    return best;
  }

  private void settle() {
    boolean busy = true;
    while (busy) {
      busy = loop.step();
    }
  }

  @Override
  public void close() throws IOException {
    store.close();
    scratch.close();
  }
}
