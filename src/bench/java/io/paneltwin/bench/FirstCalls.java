package io.paneltwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * What a kernel's first calls cost in a fresh JVM with the product's flags, with {@code Unsafe} and
 * with the plain code. The calls come at the pace of a host, so the JVM compiles in the pauses.
 */
final class FirstCalls {
  /** A processor that we do not know gets the plain code. */
  static final String PLAIN = "-Dos.arch=other";

  private static final int[] COUNTS = {1, 100, 3000};

  /** A frame of 15 bytes at 921600 baud. */
  private static final int PAUSE_NANOS = 160_000;

  private FirstCalls() {}

  static void measure(List<Case> cases, int rounds) throws IOException {
    Table table =
        new Table(
            "Case", "First call", "Plain", "First 100, each", "Plain", "First 3000, each", "Plain");
    double[] gains = new double[COUNTS.length];
    for (Case which : cases) {
      double[][] best = {null, null};
      for (int round = 0; round < 2 * rounds; round++) {
        best[round % 2] = least(best[round % 2], inFreshJvm(which, round % 2 == 1));
      }
      List<Object> cells = new ArrayList<>(List.of(which.label));
      for (int i = 0; i < COUNTS.length; i++) {
        cells.addAll(List.of(best[0][i], best[1][i]));
        gains[i] += Math.log(best[1][i] / best[0][i]) / cases.size();
      }
      table.row(cells.toArray());
    }
    table.row(
        "**Plain against ours, geometric mean**",
        "",
        Math.exp(gains[0]),
        "",
        Math.exp(gains[1]),
        "",
        Math.exp(gains[2]));
  }

  /** Prints the mean microseconds of so many first calls of a case. */
  public static void main(String[] args) {
    Case which = Case.valueOf(args[0]);
    Contestant contestant = Contestant.named(Comparison.OURS, which);
    Runnable drawer = contestant.drawer(which);
    long nanos = 0;
    int calls = 0;
    for (int count : COUNTS) {
      for (; calls < count; calls++) {
        LockSupport.parkNanos(PAUSE_NANOS);
        long start = System.nanoTime();
        contestant.draw(drawer);
        nanos += System.nanoTime() - start;
      }
      System.out.println(nanos / 1e3 / calls);
    }
  }

  private static double[] inFreshJvm(Case which, boolean plain) throws IOException {
    Process jvm =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "@deploy/jvm.options",
                "-Djava.awt.headless=true",
                plain ? PLAIN : "-Dos.arch=" + System.getProperty("os.arch"),
                "-cp",
                System.getProperty("java.class.path"),
                FirstCalls.class.getName(),
                which.name())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Stream<String> lines = jvm.inputReader(UTF_8).lines()) {
      return lines.mapToDouble(Double::parseDouble).toArray();
    }
  }

  private static double[] least(double[] best, double[] next) {
    for (int i = 0; best != null && i < best.length; i++) {
      next[i] = Math.min(next[i], best[i]);
    }
    return next;
  }
}
