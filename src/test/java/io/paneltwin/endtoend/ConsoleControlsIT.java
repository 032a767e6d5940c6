package io.paneltwin.endtoend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.Bytes;
import io.paneltwin.Running;
import io.paneltwin.Web;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The console's controls that only a real browser can show to work. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConsoleControlsIT {
  @TempDir Path folder;

  @Test
  void twoFingersAreRecordedAndAnUploadShowsItsProgress() throws Exception {
    byte[] ballast = new byte[400_000];
    new Random(1).nextBytes(ballast);
    byte[] pages = "{\"format\": 2, \"size\": [64, 48], \"pages\": [{\"id\": 0}]}".getBytes(UTF_8);
    Path zip =
        Files.write(
            folder.resolve("project.zip"),
            Bytes.zip(Map.of("pages.json", pages, "ballast", ballast)));
    try (Running sim =
            new Running(
                folder,
                "sim",
                "--project",
                Path.of("docs/dashboard").toAbsolutePath().toString(),
                "--http",
                "0",
                "--tcp",
                "0");
        Browser browser = new Browser(folder, sim.await("http://\\S+"))) {
      browser.await("#module", "c3");
      String url = browser.evaluate("location.href");
      browser.click("#record", 5, 5);
      browser.await("#record", "Stop");
      Browser.Spot first = browser.spot("#screen", 10.5, 20.5);
      Browser.Spot second = browser.spot("#screen", 300.5, 40.5);
      browser.touch("touchStart", Map.of(0, first));
      browser.touch("touchStart", Map.of(0, first, 1, second));
      browser.touch("touchEnd", Map.of(0, first));
      browser.touch("touchEnd", Map.of(1, second));
      Running.until(() -> Web.get(url + "api/recording").body().contains("@finger 1 up"));
      browser.click("#record", 5, 5);
      browser.await("#record", "Record");
      assertThat(Web.get(browser.evaluate("document.getElementById('recording').href")).body())
          .containsSubsequence(
              "--dialect c3",
              "@touch down 10 20",
              "@finger 1 down 300 40",
              "@touch up",
              "@finger 1 up");

      browser.click("[data-tab=project]", 3, 3);
      browser.evaluate(
          "steps = [], new MutationObserver(() => steps.push(Math.floor(progress.value)))"
              + ".observe(progress, {attributes: true})");
      browser.choose("#zip", zip);
      browser.await("#upload-state", "done");
      assertThat(browser.evaluate("steps"))
          .as("pieces of 128 KB, and then the import")
          .startsWith("0,32,65,98,")
          .endsWith(",100");
    }
  }
}
