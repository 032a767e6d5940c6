package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Programs;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.project.ImageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code run} as a process, with this test as the host on a pty. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunIT {
  @TempDir Path folder;

  private PtyHost host;

  @BeforeEach
  void plugIn() throws IOException {
    host = new PtyHost();
  }

  private Running start(String... more) throws IOException {
    Running module = host.run(folder, more);
    module.await("^ready");
    return module;
  }

  @Test
  void theKitchenClocksScreensEqualReplays() throws Exception {
    Path project = Needs.real("dwin/kitchen-clock").toAbsolutePath();
    String[] screens =
        Files.readString(project.resolve("host.hex"))
            .split("# Driver", -1)[0]
            .split("# SCREEN.*", -1);
    StringBuilder script = new StringBuilder();
    IntStream.range(1, screens.length)
        .forEach(i -> script.append(screens[i] + "@wait 5\n@png " + i + ".png\n"));
    Files.writeString(folder.resolve("script"), script);
    try (Running replay =
        new Running(folder, "replay", "script", "--project", project.toString())) {
      replay.await("rejected=0");
    }
    try (Running module = start("--project", project.toString())) {
      host.exchange(screens[1], frame("00" + ascii("OK_V6.6") + "00 07 20 00"));
      for (int i = 1; i < screens.length; i++) {
        host.exchange(i == 1 ? "" : screens[i], "");
        short[] expected =
            ImageFiles.toBitmap(ImageIO.read(folder.resolve(i + ".png").toFile()), false).pixels();
        Running.until(
            () -> Arrays.equals(PtyHost.framebuffer(folder, 480, 272).pixels(), expected));
      }
      module.process.toHandle().destroy();
      assertThat(module.await("frames=.*")).endsWith("rejected=0 warnings=1");
      assertThat(module.process.waitFor()).isZero();
    }
  }

  @Test
  void aTurnedAndScaledModuleIsCentredOnALargerPanel() throws Exception {
    try (Running unused =
        start("--size", "40x20", "--panel", "100x100", "--rotate", "90", "--scale", "2")) {
      host.exchange(
          frame("52") + frame("51 0000 0000") + frame("D0") + frame("C2 0000 0000"), frame("C2"));
      assertThat(PtyHost.framebuffer(folder, 100, 100).bounds(0x001F))
          .containsExactly(30, 10, 69, 89);
      assertThat(PtyHost.framebuffer(folder, 100, 100).bounds(0xFFFF))
          .containsExactly(68, 10, 69, 11);
    }
  }

  @Test
  void everyByteValuePassesAndAcknowledgedDataOutlivesAKill() throws Exception {
    String data = IntStream.range(0, 256).mapToObj("%02X"::formatted).collect(Collectors.joining());
    try (Running unused = start("--baud", "10000");
        Running second = new Running(folder, "replay", "/dev/null", "--store", "store")) {
      host.exchange(frame("90 55AA5AA5 01DE0000" + data), frame("90 4F4B"));
      second.await("in use by another PanelTwin");
      assertThat(second.process.waitFor()).isEqualTo(2);
    }
    try (Running unused = start()) {
      host.exchange(frame("91 01DE0000 0100"), frame("91 01DE0000 0100" + data));
      host.exchange(frame("E0 55AA5AA5 00 03 00"), frame("E0 00 03 00"));
      Running.until(() -> Programs.run("stty", "-F", host.port.path(), "speed").equals("9600\n"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--serial, /dev/null, /dev/null is not a serial port",
    "--serial, /dev/none, No such file",
    "--framebuffer, /dev/null, neither a framebuffer",
    "--framebuffer, /dev/fb99, No such file",
    "--panel, 10x10, does not fit"
  })
  void aMissingDeviceIsNamed(String flag, String value, String cause) throws Exception {
    try (Running module =
        new Running(
            folder,
            "run",
            "--serial",
            host.port.path(),
            "--framebuffer",
            "fb",
            "--store",
            "store",
            "--size",
            "20x20",
            flag,
            value)) {
      assertThat(module.await("paneltwin: .*")).contains(cause);
      assertThat(module.process.waitFor()).isEqualTo(2);
    }
  }
}
