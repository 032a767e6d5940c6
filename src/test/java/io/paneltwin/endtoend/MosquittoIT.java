package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.EmbeddedBroker;
import io.paneltwin.Needs;
import io.paneltwin.Programs;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.Viewer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real broker: TLS, passwords, a restart, a stall, and the commands in the docs. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MosquittoIT {
  private static final String PASSWORD = "s3cret:@ word";

  @TempDir Path folder;
  private Process broker;
  private PtyHost host;
  private int plain;
  private int tls;

  @BeforeEach
  void configure() throws Exception {
    Stream.of("mosquitto", "mosquitto_pub", "openssl").forEach(Needs::program);
    host = new PtyHost();
    plain = EmbeddedBroker.freePort();
    tls = EmbeddedBroker.freePort();
    shell(
        """
        for name in broker other; do
          openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=$name -addext subjectAltName=DNS:localhost -keyout $name.key -out $name.pem
        done
        mosquitto_passwd -c -b passwords panel '%s'"""
            .formatted(PASSWORD));
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        """
        user %s
        per_listener_settings true
        listener %d 127.0.0.1
        allow_anonymous true
        listener %d 127.0.0.1
        password_file passwords
        certfile broker.pem
        keyfile broker.key
        """
            .formatted(System.getProperty("user.name"), plain, tls));
    startBroker();
  }

  @AfterEach
  void stopBroker() {
    if (broker != null) {
      broker.destroyForcibly().onExit().join();
    }
  }

  private void startBroker() throws Exception {
    Path log = folder.resolve("mosquitto.log");
    broker =
        new ProcessBuilder("mosquitto", "-c", "mosquitto.conf")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Running.until(() -> Files.readString(log).contains(" running"));
  }

  private void shell(String commands) throws Exception {
    Programs.run("bash", "-ec", "cd \"$0\"\n" + commands, folder.toString());
  }

  private Running secure(String name, String ca, String password) throws IOException {
    return host.run(
        folder,
        "--mqtt",
        "mqtts://" + name + ":" + tls,
        "--mqtt-ca",
        ca,
        "--mqtt-user",
        "panel",
        "--mqtt-password",
        password);
  }

  @Test
  void tlsWithAPasswordOutlivesARestart() throws Exception {
    try (Running module = secure("localhost", "broker.pem", PASSWORD)) {
      module.await("mqtt: connected");
      stopBroker();
      module.await("trying again");
      host.count(100, "");
      startBroker();
      try (Viewer viewer = new Viewer(plain)) {
        assertThat(viewer.next("status")).isEqualTo("online");
        assertThat(viewer.next("state/page")).isEqualTo("0");
        viewer.send("cmd/backlight", "10").await("state/backlight", "10}");
      }
      assertThat(module.seen).noneMatch(line -> line.contains("s3cret"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, broker.pem, s3cret-wrong, refuses the user or the password",
    "localhost, other.pem, " + PASSWORD + ", is not signed by mqtt-ca",
    "127.0.0.1, broker.pem, " + PASSWORD + ", certificate is not valid for 127.0.0.1",
    "localhost, passwords, " + PASSWORD + ", cannot use mqtt-ca"
  })
  void aRefusalIsExplainedWithoutThePassword(String name, String ca, String password, String cause)
      throws Exception {
    try (Running module = secure(name, ca, password)) {
      assertThat(module.await(".*trying again")).contains(cause);
      host.count(100, "");
      assertThat(module.seen).noneMatch(line -> line.contains("s3cret"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mqtt, true, use mqtts://",
    "mqtts, false, use mqtt://",
    "mqtts, true, set mqtt-ca to the certificate"
  })
  void aWrongSchemeOrAnUnknownAuthorityIsNamed(String scheme, boolean toTls, String cause)
      throws Exception {
    try (Running module =
        host.run(folder, "--mqtt", scheme + "://localhost:" + (toTls ? tls : plain))) {
      assertThat(module.await(".*trying again")).contains(cause).doesNotContain("sun.security");
    }
  }

  @Test
  void twoModulesWithOneNameAreToldSo() throws Exception {
    String url = "mqtt://127.0.0.1:" + plain;
    try (Running first = host.run(folder, "--mqtt", url);
        Running second =
            new PtyHost().run(Files.createDirectory(folder.resolve("second")), "--mqtt", url)) {
      for (Running module : List.of(first, second)) {
        assertThat(module.await(".*trying again"))
            .contains("another client may have the name panel");
      }
    }
  }

  /** Paho refuses these legal characters, and the retained one comes with every connection. */
  @Test
  void anOddTopicGetsAnErrorAndTheNextCommandWorks() throws Exception {
    publish("paneltwin/panel/cmd/var/温度（1）", "-r");
    try (Viewer viewer = new Viewer(plain);
        Running module = host.run(folder, "--mqtt", "mqtt://127.0.0.1:" + plain)) {
      module.await("mqtt: connected");
      assertThat(viewer.next("event/error")).contains("温度（1）", "retained");
      publish("paneltwin/panel/cmd/🎉", "");
      assertThat(viewer.next("event/error")).contains("🎉", "no such command");
      viewer.send("cmd/backlight", "10").await("state/backlight", "10}");
      assertThat(viewer.queue("event/error")).isEmpty();
    }
  }

  /** Through a file, as the locale may not let a command line hold the topic. */
  private void publish(String topic, String flags) throws Exception {
    Files.writeString(folder.resolve("topic"), topic);
    shell("mosquitto_pub -p " + plain + " -q 1 -t \"$(cat topic)\" -m 1 " + flags);
  }

  @Test
  void aStalledBrokerLosesNoFrame() throws Exception {
    try (Running module = host.run(folder, "--mqtt", "mqtt://127.0.0.1:" + plain);
        Viewer viewer = new Viewer(plain)) {
      module.await("mqtt: connected");
      // 240 MB of replies, which no socket's buffers hold.
      viewer.send("raw/in", hex(frame("C2 0000 A000").repeat(3000)), false).queue("raw/out").take();
      shell("kill -STOP " + broker.pid());
      host.count(5000, frame("EE"));
      shell("kill -CONT " + broker.pid());
      viewer.await("state/stats", "\"frames\": 18000, \"rejected\": 5000");
    }
  }

  /** Only the port differs from what a reader types. */
  @Test
  void theCommandsInTheDocsWork() throws Exception {
    List<String> lines =
        Files.readAllLines(Path.of("docs/connect/mqtt.md")).stream()
            .filter(line -> line.contains("mosquitto_pub -"))
            .toList();
    assertThat(lines).hasSizeGreaterThan(7);
    Files.createSymbolicLink(folder.resolve("docs"), Path.of("docs").toAbsolutePath());
    try (Running module =
            host.run(folder, "--mqtt", "mqtt://127.0.0.1:" + plain, "--project", "docs/example");
        Viewer viewer = new Viewer(plain)) {
      module.await("mqtt: connected");
      for (String line : lines) {
        shell(line.replace("mosquitto_pub", "mosquitto_pub -p " + plain));
      }
      viewer.await("raw/out", "Topway HMT Ready");
      viewer.await("state/var/target", "72.5");
      viewer.await("state/backlight", "40");
      assertThat(viewer.send("cmd/last", "").next("event/error")).contains("cmd/last");
    }
  }
}
