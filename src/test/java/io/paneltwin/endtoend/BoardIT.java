package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.HANDSHAKE;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Running;
import io.paneltwin.device.linux.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} and {@code provision} with what a board has around them. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BoardIT {
  private static final String[] RUN =
      "run --serial adapter --framebuffer fb --no-gpio --store store".split(" ", -1);

  @TempDir Path folder;

  private final List<Process> helpers = new ArrayList<>();

  @AfterEach
  void stopHelpers() {
    helpers.forEach(Process::destroyForcibly);
  }

  private Process socat(String address, String file) throws Exception {
    Needs.linux();
    Needs.program("socat");
    Process socat =
        new ProcessBuilder("socat", address, "STDIO").directory(folder.toFile()).start();
    helpers.add(socat);
    Running.until(() -> Files.exists(folder.resolve(file)));
    return socat;
  }

  private static void shakeHands(Process adapter) throws IOException {
    adapter.getOutputStream().write(hex(frame("00")));
    adapter.getOutputStream().flush();
    assertThat(hex(adapter.getInputStream().readNBytes(17))).isEqualTo(HANDSHAKE);
  }

  @Test
  void anAdapterThatComesBackIsTakenUpAgain() throws Exception {
    Process adapter = socat("PTY,link=adapter", "adapter");
    try (Running module = new Running(folder, RUN)) {
      module.await("^ready");
      shakeHands(adapter);
      adapter.destroy();
      adapter.waitFor();
      module.await("has gone");
      adapter = socat("PTY,link=adapter", "adapter");
      module.await("is back");
      shakeHands(adapter);
    }
  }

  @Test
  void systemdHearsReadyAndThenTheWatchdog() throws Exception {
    socat("PTY,link=adapter", "adapter");
    Process systemd = socat("UNIX-RECV:notify", "notify");
    Map<String, String> environment =
        Map.of("NOTIFY_SOCKET", folder + "/notify", "WATCHDOG_USEC", "300000");
    helpers.add(new Running(folder, environment, RUN).process);
    assertThat(new String(systemd.getInputStream().readNBytes(27), US_ASCII))
        .isEqualTo("READY=1WATCHDOG=1WATCHDOG=1");
  }

  @Test
  void aSoundReachesAlsaSampleForSample() throws Exception {
    Needs.program("ffmpeg");
    Process host = socat("PTY,link=adapter", "adapter");
    Files.createDirectory(folder.resolve("DWIN_SET"));
    String tone =
        "ffmpeg -v error -f lavfi -i sine=d=0.5 -ar 16000 -ac 2 DWIN_SET/1.wav -ar 16000 -ac 2 -f s16le -";
    byte[] samples =
        new ProcessBuilder(tone.split(" ", -1))
            .directory(folder.toFile())
            .start()
            .getInputStream()
            .readAllBytes();
    assertThat(samples).hasSize(32_000);
    Files.writeString(
        folder.resolve(".asoundrc"),
        "pcm.!default { type file; slave.pcm { type null }; file played }");
    String[] args =
        Stream.concat(Stream.of(RUN), Stream.of("--project", "DWIN_SET")).toArray(String[]::new);
    try (Running module = new Running(folder, Map.of("HOME", folder.toString()), args)) {
      module.await("^ready");
      host.getOutputStream().write(hex(frame("30 01 01 01")));
      host.getOutputStream().flush();
      Running.until(() -> Arrays.equals(Machine.bytes(folder.resolve("played")), samples));
    }
  }

  /** The key is the first test vector of IEEE 802.11i, annex H.4. */
  @Test
  void provisionWritesWifiAsHexAndBusyForTheFirmware() throws Exception {
    Files.writeString(
        folder.resolve("paneltwin.toml"),
        "wifi-name = 'IEEE'\nwifi-password = 'password'\nbusy-invert = true\n");
    try (Running provision = new Running(folder, "provision", "--card", ".", "out")) {
      assertThat(provision.process.waitFor()).isZero();
    }
    assertThat(folder.resolve("out/wpa_supplicant.conf"))
        .content()
        .contains(
            "ssid=49454545\n",
            "psk=f42c6fc52df0ebef9ebb4b90b38a5f902e83fe1b135a70e23aed762e9710a12e");
    assertThat(folder.resolve("out/panel.txt")).content().contains("gpio=6=op,dh");
  }
}
