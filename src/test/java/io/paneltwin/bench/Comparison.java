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
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every case on every contestant in turns, checks what each drew, and prints the table. */
final class Comparison {
  private static final int SAMPLE_MILLIS = 40;
  private static final String OURS = "PanelTwin";
  private static final List<String> PEERS = List.of("pixman", "SDL2", "Java2D", "libc");

  private final String harness;
  private final Path folder;
  private final int rounds;

  private Comparison(String harness, boolean quick) throws IOException {
    this.harness = harness;
    folder = Files.createDirectories(Path.of(harness).resolveSibling("work"));
    rounds = quick ? 1 : 9;
    new Inputs().write(folder.resolve("inputs"));
  }

  /** Takes the C harness, then perhaps --quick and the names of cases. */
  public static void main(String[] args) throws Exception {
    List<String> words = new ArrayList<>(List.of(args).subList(1, args.length));
    Comparison comparison = new Comparison(args[0], words.remove("--quick"));
    System.out.println(
        "| Case | "
            + OURS
            + " | "
            + String.join(" | ", PEERS)
            + " | Against libraries | Against libc |");
    System.out.println("|---" + "|--:".repeat(PEERS.size() + 3) + "|");
    for (Case which :
        words.isEmpty() ? List.of(Case.values()) : words.stream().map(Case::valueOf).toList()) {
      System.out.println(comparison.row(which));
    }
  }

  private String row(Case which) throws Exception {
    // Whatever else runs on the machine only ever adds time, so the best sample is the truest.
    Map<String, Double> best = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      measure(which).forEach((who, time) -> best.merge(who, time, Math::min));
    }
    double ours = best.get(OURS);
    StringJoiner row =
        new StringJoiner(" | ", "| ", " |").add(which.label).add(format(ours / 1000));
    PEERS.forEach(peer -> row.add(format(best.getOrDefault(peer, Double.NaN) / 1000)));
    double library =
        PEERS.subList(0, 3).stream()
            .filter(best::containsKey)
            .mapToDouble(best::get)
            .min()
            .orElseThrow();
    return row.add(format(library / ours))
        .add(format(best.getOrDefault("libc", Double.NaN) / ours))
        .toString();
  }

  /** Returns nanoseconds a call, by each contestant's quickest path. */
  private Map<String, Double> measure(Case which) throws Exception {
    short[] expected = drawOnce(OURS, which);
    Map<String, Double> times = new HashMap<>(Map.of(OURS, jmh(OURS, which)));
    short[] java2d = drawOnce("Java2D", which);
    if (java2d != null) {
      check(which, "Java2D", java2d, expected);
      times.put("Java2D", jmh("Java2D", which));
    }
    Process peers =
        new ProcessBuilder(
                harness, folder.toString(), which.name(), Integer.toString(SAMPLE_MILLIS))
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

  private double jmh(String who, Case which) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(KernelBenchmark.class.getName())
                .param("who", who)
                .param("which", which.name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgsAppend("-XX:+UseSerialGC")
                .warmupIterations(5)
                .warmupTime(TimeValue.milliseconds(3L * SAMPLE_MILLIS))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(SAMPLE_MILLIS))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getMin();
  }

  private static short[] drawOnce(String who, Case which) {
    Contestant contestant = Contestant.named(who);
    Runnable drawer = contestant.drawer(which);
    if (drawer == null) {
      return null;
    }
    drawer.run();
    return contestant.pixels();
  }

  /** A peer must draw our very pixels or, for a shape, about as many within two pixels of ours. */
  private static void check(Case which, String who, short[] drawn, short[] expected) {
    short[] start = new Inputs().start.pixels();
    IntPredicate ours = i -> i >= 0 && i < start.length && expected[i] != start[i];
    int[] theirs = IntStream.range(0, start.length).filter(i -> drawn[i] != start[i]).toArray();
    double share = theirs.length / (double) IntStream.range(0, start.length).filter(ours).count();
    boolean near =
        Arrays.stream(theirs)
            .allMatch(
                i ->
                    IntStream.range(0, 25)
                        .anyMatch(n -> ours.test(i + (n / 5 - 2) * 800 + n % 5 - 2)));
    if (which.exact ? !Arrays.equals(drawn, expected) : !near || !(Math.abs(share - 1) < 0.1)) {
      throw new IllegalStateException(
          who
              + " drew something else for "
              + which
              + ": "
              + format(share)
              + " times as many pixels");
    }
  }

  private static String format(double value) {
    return Double.isNaN(value)
        ? "-"
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
  }
}
