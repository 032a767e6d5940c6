package io.paneltwin.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Streams;
import io.paneltwin.device.Absent;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.soak.Soak;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** A short soak; the benchmark runs a long one. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SoakIT {
  /** A host that never reads gets enough replies to fill the module's queue of them. */
  @ParameterizedTest
  @CsvSource({"dwin, 100000, true", "dwin, 400000, false", "c3, 30000, true", "dgus, 30000, true"})
  void noFrameIsLostOrReordered(String dialect, int frames, boolean hostReads, @TempDir Path folder)
      throws Exception {
    // It holds the replies, the count of frames and the screen to those of a replay.
    Soak.run(folder, Streams.named(dialect), frames, hostReads, false);
  }

  @ParameterizedTest
  @FieldSource("io.paneltwin.Streams#DIALECTS")
  void everyDialectCarriesOutItsFramesAndShowsThem(Dialect dialect, @TempDir Path folder)
      throws Exception {
    assertThat(Soak.replay(folder, dialect, 2, Absent.LINK))
        .isNotEqualTo(Soak.replay(folder, dialect, 1, Absent.LINK));
  }
}
