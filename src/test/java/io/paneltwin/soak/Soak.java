package io.paneltwin.soak;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.EmbeddedBroker;
import io.paneltwin.Programs;
import io.paneltwin.PtyHost;
import io.paneltwin.Rig;
import io.paneltwin.Running;
import io.paneltwin.Viewer;
import io.paneltwin.device.Link;
import io.paneltwin.device.Threads;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;

/**
 * Mixed frames through a pty, flat out, while MQTT and a browser are busy. The host's replies must
 * be those of the same bytes in virtual time, as {@code replay} runs them, and so must the last
 * screen.
 */
public final class Soak {
  static final Size SCREEN = new Size(800, 480);

  /**
   * How many bytes of replies a host that reads may fall behind. The module drops them from 256 KB
   * on.
   */
  private static final int WINDOW = 200_000;

  /** The longest that settings allow. A starved PC pauses within a frame, as no UART does. */
  private static final List<String> PATIENCE =
      List.of("--frame-gap", "10000", "--dgus-timeout", "60000");

  /** The megabytes that are resident, and the kilobytes of objects that are in use. */
  public record Memory(double resident, double live) {}

  /** Memory is measured after a fifth of the frames, and at the end. */
  public record Result(double seconds, Memory early, Memory last) {}

  private Soak() {}

  /**
   * Throws if a frame was lost or out of order.
   *
   * @param folder an empty one to work in
   * @param full whether to have a browser watch, and to count the objects
   */
  public static Result run(Path folder, Dialect dialect, int frames, boolean reads, boolean full)
      throws Exception {
    Traffic traffic = new Traffic(dialect);
    int batches = frames / Traffic.BATCH;
    Replies expected = new Replies();
    short[] screen = replay(folder.resolve("project"), dialect, batches, expected);
    Replies heard = new Replies();
    PtyHost host = PtyHost.deaf();
    if (reads) {
      host.port.readInto(heard::send);
    }
    try (EmbeddedBroker broker = new EmbeddedBroker(folder, EmbeddedBroker.freePort());
        Viewer viewer = new Viewer(broker.port);
        Running module = host.run(folder, flags(dialect, broker.port))) {
      String url = module.await("http://\\S+");
      viewer.await("status", "online");
      try (Browser unused = full ? new Browser(folder, url) : null) {
        AtomicBoolean busy = new AtomicBoolean(true);
        FutureTask<Integer> user =
            new FutureTask<>(
                () -> {
                  int rounds = 0;
                  for (; rounds == 0 || busy.get(); rounds++) {
                    RemoteUser.useOnce(viewer, url, traffic.aside());
                  }
                  return rounds;
                });
        Threads.start("remote user", user::run);
        long start = System.nanoTime();
        Memory early = null;
        for (int batch = 0; batch < batches; batch++) {
          host.send(traffic.batch(batch));
          if (reads) {
            heard.await(expected.count * batch / batches - WINDOW);
          }
          early = batch == batches / 5 ? memory(module, full) : early;
        }
        busy.set(false);
        viewer.await(
            "state/stats", "\"frames\": " + (frames + 2 * user.get()) + ", \"rejected\": 0");
        Result result = new Result((System.nanoTime() - start) / 1e9, early, memory(module, full));
        viewer.send("cmd/notify", "").screenshot();
        assertThat(PtyHost.framebuffer(folder, 800, 480).pixels()).isEqualTo(screen);
        heard.await(reads ? expected.count : 0);
        assertThat(heard.toString()).isEqualTo((reads ? expected : new Replies()).toString());
        return result;
      }
    }
  }

  private static String[] flags(Dialect dialect, int broker) {
    List<String> flags =
        new ArrayList<>(List.of("--dialect", dialect.name(), "--size", SCREEN.toString()));
    flags.addAll(List.of("--http", "0", "--mqtt", "127.0.0.1:" + broker));
    flags.addAll(PATIENCE);
    if (!(dialect instanceof Dwin)) {
      flags.addAll(List.of("--project", "project"));
    }
    return flags.toArray(String[]::new);
  }

  private static Memory memory(Running module, boolean countsObjects) throws Exception {
    double resident = module.megabytes("VmRSS");
    if (!countsObjects) {
      return new Memory(resident, Double.NaN);
    }
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String table = Programs.run(jcmd, "" + module.process.pid(), "GC.class_histogram").strip();
    return new Memory(
        resident, Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) / 1024.0);
  }

  /** Writes the dialect's project, plays the frames in virtual time, and returns the screen. */
  public static short[] replay(Path project, Dialect dialect, int batches, Link replies)
      throws Exception {
    Traffic traffic = new Traffic(dialect);
    Rig rig = new Rig(dialect, SCREEN.width(), SCREEN.height());
    if (!(dialect instanceof Dwin)) {
      rig.load(traffic.writeProject(project));
    }
    VirtualClock clock = new VirtualClock();
    Diagnostics diagnostics = new Diagnostics(clock, rig.log::add, false);
    VirtualModule module =
        new VirtualModule(
            new VirtualModule.Parts(
                dialect, rig.settings, SCREEN, rig.flash, rig.video, replies, clock, diagnostics));
    for (int batch = 0; batch < batches; batch++) {
      module.send(traffic.batch(batch));
    }
    module.pass(250 * Timers.MILLISECOND);
    assertThat(rig.log).as("complaints about the frames").isEmpty();
    assertThat(diagnostics.frames()).isEqualTo((long) batches * Traffic.BATCH);
    return module.screen().pixels();
  }

  private static final class Replies implements Link {
    private final CRC32 sum = new CRC32();
    private long count;

    @Override
    public synchronized void send(byte[] bytes, int offset, int length) {
      sum.update(bytes, offset, length);
      count += length;
      notifyAll();
    }

    /** Gives up once a reply is plainly not coming. */
    synchronized void await(long bytes) throws InterruptedException {
      long deadline = System.nanoTime() + 30 * Timers.SECOND;
      while (count < bytes && System.nanoTime() < deadline) {
        wait(1000);
      }
      assertThat(count).as("bytes of replies").isGreaterThanOrEqualTo(bytes);
    }

    @Override
    public synchronized String toString() {
      return count + " bytes of replies with the CRC " + sum.getValue();
    }
  }
}
