package io.paneltwin;

import io.paneltwin.bench.Soak;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short run of the benchmark's soak. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SoakIT {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noFrameIsLostOrReordered(boolean hostReads) throws Exception {
    // It holds the replies, the count of frames and the screen to those of a replay.
    Soak.run(400_000, hostReads, false);
  }
}
