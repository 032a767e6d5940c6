package io.paneltwin.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Running;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReloadIT {
  @TempDir Path folder;

  private void save(String color) throws IOException {
    Files.writeString(
        folder.resolve("pages.json"),
        "{\"format\": 1, \"size\": [8, 8], \"pages\": [{\"id\": 0, \"color\": \""
            + color
            + "\"}]}");
  }

  private static int shown(String url) throws IOException {
    return ImageIO.read(URI.create(url + "api/screen.png").toURL()).getRGB(0, 0) & 0xFFFFFF;
  }

  @Test
  void theSimulatorTakesUpEachSaveAndOutlivesABadOne() throws Exception {
    save("#FF0000");
    try (Running sim =
        new Running(folder, "sim", "--project", "pages.json", "--http", "0", "--tcp", "0")) {
      String url = sim.await("http://\\S+");
      Running.until(() -> shown(url) == 0xFF0000);
      save("grene");
      sim.await("line 1: color: expected a colour");
      assertThat(shown(url)).isEqualTo(0xFF0000);
      save("#00FF00");
      Running.until(() -> shown(url) == 0x00FF00);
    }
  }
}
