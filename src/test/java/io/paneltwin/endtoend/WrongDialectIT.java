package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.frame;

import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A board without a project shows on its panel that the host speaks another dialect. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WrongDialectIT {
  /** The red of a notice's heading, #B02020. */
  private static final int HEADING = 0xB104;

  @TempDir Path folder;

  @Test
  void theVerdictShowsUntilFramesAreCarriedOutAgain() throws Exception {
    PtyHost host = new PtyHost();
    try (Running module = host.run(folder, "--size", "480x272")) {
      module.await("^ready");
      Running.until(() -> cornerAfter(host, "5A A5 05 82 1000 0001") == HEADING);
      module.await("hint: .*--dialect dgus");
      Running.until(() -> cornerAfter(host, frame("40 FFFF 07E0") + frame("52")) == 0x07E0);
    }
  }

  private int cornerAfter(PtyHost host, String bytes) throws Exception {
    host.exchange(bytes, "");
    return PtyHost.framebuffer(folder, 480, 272).at(1, 1);
  }
}
