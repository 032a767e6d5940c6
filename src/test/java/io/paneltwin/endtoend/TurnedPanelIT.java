package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A T5UIC1 host stands its panel upright while the module runs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TurnedPanelIT {
  @TempDir Path folder;

  @Test
  void theFramebufferKeepsItsSideAndTheConsoleFollowsTheViewer() throws Exception {
    PtyHost host = new PtyHost();
    try (Running module = host.run(folder, "--dialect", "t5uic1", "--http", "0");
        Browser browser = new Browser(folder, module.await("http://\\S+"))) {
      browser.await("#module", "480×272");
      host.exchange(frame("34 5AA5 01") + frame("02 F800 0101" + words(10, 400)), frame("34 4F4B"));
      browser.await("#module", "272×480");
      Running.until(() -> browser.canvas().getRGB(10, 400) == 0xFFFF0000);
      Running.until(() -> PtyHost.framebuffer(folder, 480, 272).at(400, 271 - 10) == 0xF800);

      assertThat(browser.textOf("hint")).isEmpty();
      Running.until(
          () -> {
            host.exchange("5A A5 05 82 1000 0001", "");
            return browser.textOf("hint").contains("--dialect dgus");
          });
      module.await("hint: .*DGUS");
    }
  }
}
