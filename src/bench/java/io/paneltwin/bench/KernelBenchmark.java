package io.paneltwin.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One case by one contestant, for JMH. */
@State(Scope.Thread)
public class KernelBenchmark {
  @Param public Case which;

  @Param({"PanelTwin", "Java2D"})
  public String who;

  private Contestant contestant;
  private Runnable drawer;

  @Setup
  public void prepare() {
    contestant = Contestant.named(who, which);
    drawer = contestant.drawer(which);
  }

  @Benchmark
  public void draw() {
    contestant.draw(drawer);
  }
}
