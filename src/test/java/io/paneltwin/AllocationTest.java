package io.paneltwin;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Timers;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Once warm, the way from a host's bytes to the screen allocates nothing. */
public class AllocationTest {
  static List<Dialect> dialects() {
    return Streams.DIALECTS;
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void aSteadyStreamAllocatesNothing(Dialect dialect) throws Exception {
    assertThat(leastAllocated(dialect)).isZero();
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void norDoesFollowingItsText(Dialect dialect) throws Exception {
    Rig rig = Streams.rig(dialect, 800, 480).silent();
    rig.module().followText();
    assertThat(leastAllocated(dialect, rig)).isZero();
  }

  /**
   * Returns the bytes allocated for all of a dialect's {@link Streams} and the second after them.
   */
  public static long leastAllocated(Dialect dialect) throws Exception {
    return leastAllocated(dialect, Streams.rig(dialect, 800, 480));
  }

  private static long leastAllocated(Dialect dialect, Rig rig) throws Exception {
    byte[] stream = Streams.joined(Streams.frames(dialect));
    VirtualModule module = rig.silent().module();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The least of several rounds, as the JVM itself allocates now and then while it compiles.
    for (int round = 0; round < 20; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      module.send(stream);
      module.pass(Timers.SECOND);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(rig.rejected()).isZero();
    return least;
  }
}
