package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.Bytes;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.Web;
import io.paneltwin.capture.Heard;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Captures and serial ports through the real jar. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ListenIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--baud=9600", "--portable-serial"})
  void listenRecordsBothSidesAndNeverSends(String flag) throws Exception {
    PtyHost host = PtyHost.deaf();
    PtyHost module = PtyHost.deaf();
    AtomicInteger echoed = new AtomicInteger();
    Stream.of(host, module)
        .forEach(end -> end.port.readInto((bytes, offset, length) -> echoed.addAndGet(length)));
    Path file = folder.resolve("link.hex");
    String[] args = {
      "listen", "link.hex", "--serial", host.port.path(), "--serial-back", module.port.path(), flag
    };
    try (Running listen = new Running(folder, args)) {
      listen.await("listening on");
      host.send(hex(frame("00")));
      Running.until(() -> Files.readString(file).contains(frame("00")));
      module.send(hex(frame("78 0001")));
      Running.until(() -> Files.readString(file).contains(frame("78 0001")));
      listen.process.toHandle().destroy();
      listen.await("recorded 6 bytes from the host and 8 from the module");
      assertThat(listen.process.waitFor()).isZero();
    }
    assertThat(echoed).hasValue(0);
    assertThat(Heard.of(Files.readAllBytes(file)).module()).isEqualTo("AA780001CC33C33C");
    try (Running replay = new Running(folder, "replay", "link.hex", "--strict")) {
      replay.await("frames=1 rejected=0 warnings=0");
      assertThat(replay.process.waitFor()).isZero();
    }
    try (Running again = new Running(folder, args)) {
      again.await("link.hex exists");
    }
  }

  @Test
  void simServesAPortWithoutAnyOfLinuxsCalls() throws Exception {
    PtyHost host = new PtyHost();
    Map<String, String> logged = Map.of("PANELTWIN_JAVA_OPTS", "-Xlog:class+load:file=classes");
    try (Running sim =
        new Running(folder, logged, "sim", "--serial", host.port.path(), "--portable-serial")) {
      sim.await("Ctrl-C");
      host.count(300, "");
      sim.process.toHandle().destroy();
      sim.await("frames=600 rejected=0 warnings=0");
    }
    assertThat(Files.readString(folder.resolve("classes")))
        .contains("com.fazecast.jSerialComm")
        .doesNotContain("com.sun.jna", "com.pi4j");
  }

  @Test
  void aCaptureLargerThanTheHeapIsPlayed() throws Exception {
    String frames = (frame("40 F800 001F") + " ").repeat(1000);
    try (Writer out = Files.newBufferedWriter(folder.resolve("one line.txt"))) {
      for (int i = 0; i < 1000; i++) {
        out.write(frames);
      }
    }
    try (Running replay =
        new Running(folder, Map.of("PANELTWIN_JAVA_OPTS", "-Xmx20m"), "replay", "one line.txt")) {
      replay.await("frames=1000000 rejected=0 warnings=0");
    }
  }

  @Test
  void theConsolesPageTakesACapture() throws Exception {
    try (Running sim = new Running(folder, "sim", "--http", "0", "--tcp", "0");
        Browser browser = new Browser(folder, sim.await("http://\\S+"))) {
      browser.await("#state", "demo");
      browser.choose(
          "#capture", Path.of("src/test/resources/captures/cases/xxd.txt").toAbsolutePath());
      browser.await("#trace-note", "Read as a hex dump");
      browser.await("#lines", "Hello");
      browser.choose("#capture", Files.writeString(folder.resolve("bad.txt"), "AA GG"));
      browser.await("#trace-note", "bad.txt: line 1");
    }
  }

  @Test
  void theConsolePlaysACaptureAndRecordsWhatTheModuleSends() throws Exception {
    try (Running sim = new Running(folder, "sim", "--http", "0", "--tcp", "0")) {
      String api = sim.await("http://\\S+") + "api/";
      Web.post(api + "record?on=1", new byte[0]);
      byte[] dump = Files.readAllBytes(Path.of("src/test/resources/captures/cases/od.txt"));
      assertThat(Web.post(api + "play", dump).body()).isEqualTo("Read as a hex dump.\n");
      Running.until(() -> Web.get(api + "recording").body().contains("# < AA 9B 5A"));
      Web.post(
          api + "play", Bytes.hex(Bytes.ascii("@png shot.png\n@wait 20\n@key 3\n@wait 999999")));
      Running.until(() -> Web.get(api + "recording").body().contains("# < " + frame("71 03")));
      assertThat(Web.get(api + "trace").body()).containsPattern("\"playing\": ?true");
      Web.post(api + "play?on=0", new byte[0]);
      assertThat(Web.get(api + "trace").body()).containsPattern("\"playing\": ?false");
      Heard heard = Heard.of(Web.get(api + "recording").body());
      assertThat(heard.host()).isEqualTo(Heard.of(dump).host());
      assertThat(heard.module()).startsWith("AA004F4B").endsWith("AA7103CC33C33C");
      assertThat(folder.resolve("shot.png")).doesNotExist();
    }
  }
}
