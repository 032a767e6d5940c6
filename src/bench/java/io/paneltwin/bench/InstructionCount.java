package io.paneltwin.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kernels on arm64, under an emulator whose clock counts instructions. Starting a JVM is slow
 * there, so all cases share one, as they do in the product.
 */
final class InstructionCount {
  private static final int SAMPLE_MILLIS = 2;

  // Compiling is over after so many calls, or so many samples of a long case.
  private static final int CALLS = 4000;
  private static final int SAMPLES = 100;

  private InstructionCount() {}

  /** Starts the emulator, which runs {@link #main}. With no case named, it takes them all. */
  static void inEmulator(Path programs, List<Case> named) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "native/bench/arm64",
                programs.resolve("arm64").toString(),
                System.getProperty("java.class.path"),
                "-Djava.awt.headless=true",
                "-XX:+UseSerialGC",
                // Compile sooner, and not in the background, where it would count against a sample.
                "-XX:CompileThresholdScaling=0.1",
                "-Xbatch"));
    // What the product keeps from being inlined into our kernels.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.matches("-XX:CompileCommand=(quiet|dontinline,io/paneltwin/.*)"))
        .forEach(command::add);
    command.add(InstructionCount.class.getName());
    named.forEach(which -> command.add(which.name()));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("the benchmark failed in the emulator");
    }
  }

  public static void main(String[] cases) throws Exception {
    Comparison kernels =
        new Comparison(Path.of("/bench"), 1, SAMPLE_MILLIS, InstructionCount::count);
    System.out.println("Thousands of instructions, not cycles, on Java " + Runtime.version());
    for (List<Case> table :
        cases.length > 0
            ? List.of(Stream.of(cases).map(Case::valueOf).toList())
            : List.of(Case.all(false), Case.all(true))) {
      System.out.println();
      kernels.againstPeers(table);
    }
  }

  static double count(String who, Case which) {
    Contestant contestant = Contestant.named(who, which);
    Runnable drawer = contestant.drawer(which);
    double best = Double.MAX_VALUE;
    int calls = 0;
    for (int sample = 0; sample < SAMPLES && calls < CALLS; sample++) {
      int batch = (int) Math.min(SAMPLE_MILLIS * 1e6 / best + 1, CALLS / 10.0);
      long start = System.nanoTime();
      for (int i = 0; i < batch; i++) {
        contestant.draw(drawer);
      }
      best = Math.min(best, (System.nanoTime() - start) / (double) batch);
      calls += batch;
    }
    return best;
  }
}
