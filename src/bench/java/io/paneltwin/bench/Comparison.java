package io.paneltwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Runs every case on every contestant in turns, checks what each drew, and prints the table. */
final class Comparison {
  /** Times a contestant that runs in a JVM. */
  interface Stopwatch {
    /** Returns nanoseconds a call, once it is warm. */
    double time(String who, Case which) throws Exception;
  }

  static final String OURS = "PanelTwin";

  private static final List<String> LIBRARIES = List.of("pixman", "SDL2", "Java2D");

  private final String harness;
  private final Path folder;
  private final int rounds;
  private final int sampleMillis;
  private final Stopwatch stopwatch;

  Comparison(Path programs, int rounds, int sampleMillis, Stopwatch stopwatch) throws IOException {
    harness = programs.resolve("peers").toString();
    folder = Files.createDirectories(programs.resolve("work"));
    this.rounds = rounds;
    this.sampleMillis = sampleMillis;
    this.stopwatch = stopwatch;
    Inputs.ALL.write(folder.resolve("inputs"));
  }

  void againstPeers(List<Case> cases) throws Exception {
    Table table =
        new Table(
            "Case", OURS, "pixman", "SDL2", "Java2D", "libc", "Against libraries", "Against libc");
    List<Double> ratios = new ArrayList<>();
    for (Case which : cases) {
      // Whatever else runs on the machine only ever adds time, so the best sample is the truest.
      Map<String, Double> best = new HashMap<>();
      for (int round = 0; round < rounds; round++) {
        measure(which).forEach((who, nanos) -> best.merge(who, nanos / 1000, Math::min));
      }
      Function<String, Double> time = who -> best.getOrDefault(who, Double.NaN);
      double ratio =
          LIBRARIES.stream()
                  .filter(best::containsKey)
                  .mapToDouble(best::get)
                  .min()
                  .orElse(Double.NaN)
              / best.get(OURS);
      ratios.add(ratio);
      table.row(
          which.label,
          best.get(OURS),
          time.apply("pixman"),
          time.apply("SDL2"),
          time.apply("Java2D"),
          time.apply("libc"),
          ratio,
          time.apply("libc") / best.get(OURS));
    }
    table.row(
        "**Geometric mean**",
        "",
        "",
        "",
        "",
        "",
        Math.exp(
            ratios.stream()
                .mapToDouble(Math::log)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN)),
        "");
  }

  /** Returns nanoseconds a call, by each contestant's quickest path. */
  private Map<String, Double> measure(Case which) throws Exception {
    short[] expected = drawOnce(OURS, which);
    Map<String, Double> times = new HashMap<>(Map.of(OURS, stopwatch.time(OURS, which)));
    short[] java2d = drawOnce("Java2D", which);
    if (java2d != null) {
      check(which, "Java2D", java2d, expected);
      times.put("Java2D", stopwatch.time("Java2D", which));
    }
    Process peers =
        new ProcessBuilder(harness, folder.toString(), which.name(), Integer.toString(sampleMillis))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    for (String line : new String(peers.getInputStream().readAllBytes(), UTF_8).lines().toList()) {
      String[] words = line.split(" ", 3);
      short[] drawn = new short[expected.length];
      ByteBuffer.wrap(Files.readAllBytes(Path.of(words[2])))
          .order(ByteOrder.nativeOrder())
          .asShortBuffer()
          .get(drawn);
      check(which, words[0], drawn, expected);
      times.merge(words[0], Double.valueOf(words[1]), Math::min);
    }
    if (peers.waitFor() != 0) {
      throw new IOException("the C harness failed on " + which);
    }
    return times;
  }

  private static short[] drawOnce(String who, Case which) {
    Contestant contestant = Contestant.named(who, which);
    Runnable drawer = contestant.drawer(which);
    if (drawer == null) {
      return null;
    }
    drawer.run();
    return contestant.pixels();
  }

  /** A peer must draw what we do, as nearly as the case says. */
  private static void check(Case which, String who, short[] drawn, short[] expected) {
    if (Arrays.equals(drawn, expected)) {
      return;
    }
    short[] start = Inputs.ALL.start.pixels();
    IntPredicate ours = i -> i >= 0 && i < start.length && expected[i] != start[i];
    int[] theirs = IntStream.range(0, start.length).filter(i -> drawn[i] != start[i]).toArray();
    double share = theirs.length / (double) IntStream.range(0, start.length).filter(ours).count();
    boolean near =
        Arrays.stream(theirs)
            .allMatch(
                i ->
                    IntStream.range(0, 25)
                        .anyMatch(n -> ours.test(i + (n / 5 - 2) * 800 + n % 5 - 2)));
    boolean good =
        switch (which.match) {
          case EXACT -> false;
          case BLEND ->
              IntStream.range(0, start.length)
                  .allMatch(i -> drawn[i] == expected[i] || isClose(drawn[i], expected[i]));
          case SHAPE -> near && Math.abs(share - 1) < 0.1;
          case SMOOTH_SHAPE -> near && Math.abs(share - 1) < 0.25;
        };
    if (!good) {
      throw new IllegalStateException(
          who
              + " drew something else for "
              + which
              + ": "
              + Table.format(share)
              + " times as many pixels");
    }
  }

  private static boolean isClose(short one, short other) {
    return IntStream.of(0xF800, 0x07E0, 0x001F)
        .allMatch(
            mask -> Math.abs((one & mask) - (other & mask)) <= 3 * Integer.lowestOneBit(mask));
  }
}
