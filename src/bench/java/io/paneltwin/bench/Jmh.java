package io.paneltwin.bench;

import static io.paneltwin.bench.Comparison.OURS;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the kernels with JMH, each in a JVM of its own. */
final class Jmh {
  static final int SAMPLE_MILLIS = 40;

  private Jmh() {}

  /** Our kernels with the JVM's second compiler, and with its first alone. */
  static void tiers(List<Case> cases) throws RunnerException {
    Table table = new Table("Case", "Warm", "C1 only", "Times warm", "Plain, C1 only");
    for (Case which : cases) {
      double warm = warm(OURS, which) / 1000;
      double first = warm(OURS, which, "-XX:TieredStopAtLevel=1") / 1000;
      double plain = warm(OURS, which, "-XX:TieredStopAtLevel=1", FirstCalls.PLAIN) / 1000;
      table.row(which.label, warm, first, first / warm, plain);
    }
  }

  /** Returns nanoseconds a call. Ours inherit the product's limits, and a peer has none. */
  static double warm(String who, Case which, String... flags) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(KernelBenchmark.class.getName())
            .param("who", who)
            .param("which", which.name())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .jvmArgsPrepend(flags)
            .warmupIterations(5)
            .warmupTime(TimeValue.milliseconds(3L * SAMPLE_MILLIS))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(SAMPLE_MILLIS))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (!who.equals(OURS)) {
      options.jvmArgs("-Djava.awt.headless=true", "-XX:+UseSerialGC");
    }
    return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
  }
}
