package io.paneltwin.bench;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.bench.LinkHost.PAUSE_MICROS;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.EmbeddedBroker;
import io.paneltwin.Web;
import io.paneltwin.bench.LinkHost.Trips;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import javax.tools.ToolProvider;

/** The launcher's start and its round trips, as native/bench/link sees them. */
final class Latency {
  private static final List<String> PLACES = List.of("anywhere", "on one core", "on two cores");

  private interface Work {
    void once() throws Exception;
  }

  /** One round's figures. */
  private record Pair(Trips ours, Trips peer) {}

  private final Path programs;
  private final Path folder;
  private final int rounds;
  private final int trips;

  private Latency(Path programs, Path folder, boolean quick) {
    this.programs = programs;
    this.folder = folder;
    rounds = quick ? 1 : 5;
    trips = quick ? 2000 : 5000;
  }

  static void measure(Path programs, boolean quick) throws Exception {
    try (Scratch scratch = new Scratch()) {
      Latency latency = new Latency(programs, scratch.path, quick);
      latency.starts(quick ? 3 : 41);
      System.out.println();
      latency.againstCat();
      System.out.println();
      latency.besideWrites();
    }
  }

  private void starts(int count) throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Empty.java"),
            "class Empty { public static void main(String[] args) {} }");
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
        .isZero();
    ProcessBuilder empty =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(), "-cp", ".", "Empty")
            .directory(folder.toFile());
    List<Path> launchers = new ArrayList<>(List.of(LinkHost.LAUNCHER));
    Optional.ofNullable(System.getenv("BESIDE")).map(Path::of).ifPresent(launchers::add);
    List<double[]> starts = new ArrayList<>();
    for (int round = 0; round < count; round++) {
      double[] times = new double[1 + launchers.size()];
      long start = System.nanoTime();
      assertThat(empty.start().waitFor()).isZero();
      times[0] = (System.nanoTime() - start) / 1e6;
      for (int i = 1; i < times.length; i++) {
        try (LinkHost module = LinkHost.ofModule(launchers.get(i - 1), programs, folder)) {
          times[i] = module.start;
        }
      }
      starts.add(times);
    }
    Table table = new Table("Start to the first reply", "ms", "An empty Java program", "Ratio");
    double peer = median(starts, times -> times[0]);
    for (int i = 1; i <= launchers.size(); i++) {
      int which = i;
      double ours = median(starts, times -> times[which]);
      table.row(i == 1 ? "This checkout" : launchers.get(i - 1), ours, peer, ours / peer);
    }
  }

  /** Each round starts the module afresh, so its first series includes the JVM's warming up. */
  private void againstCat() throws IOException {
    Table table = new Table("Round trip, µs", "Median", "`cat`", "Ratio", "p99", "`cat`", "Ratio");
    for (int cores = 0; cores < PLACES.size(); cores++) {
      List<Pair> paused = new ArrayList<>();
      List<Pair> unpaused = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        try (LinkHost cat = LinkHost.ofCat(programs, folder)) {
          Trips echo = cat.trips(trips, PAUSE_MICROS, cores);
          Trips quickEcho = cat.trips(4 * trips, 0, cores);
          try (LinkHost module = LinkHost.ofModule(LinkHost.LAUNCHER, programs, folder)) {
            paused.add(new Pair(module.trips(trips, PAUSE_MICROS, cores), echo));
            unpaused.add(new Pair(module.trips(4 * trips, 0, cores), quickEcho));
          }
        }
      }
      row(table, "With pauses, " + PLACES.get(cores), paused);
      row(table, "Back to back, " + PLACES.get(cores), unpaused);
    }
  }

  private void besideWrites() throws Exception {
    int tcp = EmbeddedBroker.freePort();
    int http = EmbeddedBroker.freePort();
    byte[] write = hex(frame("90 55AA5AA5 01DE0000 55"));
    byte[] written = hex(frame("90 4F4B"));
    Map<String, byte[]> files = new TreeMap<>();
    for (int slot = 32; slot < 40; slot++) {
      files.put("DWIN_SET/" + slot + ".bin", new byte[1 << 20]);
    }
    byte[] project = Bytes.zip(files);
    Table table = new Table("Round trip, µs", "Median", "Idle", "Ratio", "p99", "Idle", "Ratio");
    try (LinkHost module =
        LinkHost.ofModule(
            LinkHost.LAUNCHER,
            programs,
            folder,
            "--remote-write",
            "--tcp",
            "" + tcp,
            "--http",
            "" + http)) {
      module.trips(2 * trips, PAUSE_MICROS, 0);
      try (Socket other = new Socket(InetAddress.getLoopbackAddress(), tcp)) {
        beside(
            table,
            "While another caller writes flash",
            module,
            () -> {
              other.getOutputStream().write(write);
              assertThat(other.getInputStream().readNBytes(written.length)).isEqualTo(written);
            });
      }
      beside(
          table,
          "While the console imports 8 MB",
          module,
          () ->
              assertThat(Web.upload("http://127.0.0.1:" + http + "/", project))
                  .contains("8 loaded"));
    }
  }

  /** Takes turns between series at rest and series during which the work is done over and over. */
  private void beside(Table table, String what, LinkHost module, Work work) throws Exception {
    List<Pair> pairs = new ArrayList<>();
    int times = 0;
    work.once();
    for (int round = 0; round < rounds; round++) {
      Trips idle = module.trips(trips, PAUSE_MICROS, 0);
      AtomicBoolean over = new AtomicBoolean();
      FutureTask<Integer> worker =
          new FutureTask<>(
              () -> {
                int done = 0;
                for (; !over.get(); done++) {
                  work.once();
                }
                return done;
              });
      new Thread(worker).start();
      pairs.add(new Pair(module.trips(trips, PAUSE_MICROS, 0), idle));
      over.set(true);
      times += worker.get();
    }
    row(table, what + ", " + times + " times", pairs);
  }

  private static void row(Table table, String what, List<Pair> rounds) {
    double ours = median(rounds, round -> round.ours.median());
    double peer = median(rounds, round -> round.peer.median());
    double ourP99 = median(rounds, round -> round.ours.p99());
    double peerP99 = median(rounds, round -> round.peer.p99());
    table.row(what, ours, peer, ours / peer, ourP99, peerP99, ourP99 / peerP99);
  }

  private static <T> double median(List<T> rounds, ToDoubleFunction<T> figure) {
    return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
  }
}
