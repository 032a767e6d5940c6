package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.HANDSHAKE;
import static io.paneltwin.Bytes.TAIL;
import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.EmbeddedBroker;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.Shot;
import io.paneltwin.Viewer;
import io.paneltwin.Web;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.protocol.c3.Packets;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} between a host on a pty and an embedded broker. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MqttIT {
  @TempDir Path folder;
  private EmbeddedBroker broker;
  private Viewer viewer;
  private PtyHost host;
  private Running module;

  @BeforeEach
  void startBroker() throws Exception {
    host = new PtyHost();
    broker = new EmbeddedBroker(folder, EmbeddedBroker.freePort());
    viewer = new Viewer(broker.port);
  }

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable part : new AutoCloseable[] {module, viewer, broker}) {
      if (part != null) {
        part.close();
      }
    }
  }

  private void start(String... more) throws Exception {
    module =
        host.run(
            folder,
            Stream.concat(Stream.of("--mqtt", "mqtt://127.0.0.1:" + broker.port), Stream.of(more))
                .toArray(String[]::new));
    viewer.await("status", "online");
  }

  private static String project(String name) {
    return Path.of("docs", name).toAbsolutePath().toString();
  }

  private static byte[] picture(int width, int height, String format) throws IOException {
    short[] pixels = new short[width * height];
    Arrays.fill(pixels, (short) 0xF800);
    return ImageFiles.encode(new Bitmap(new Size(width, height), pixels), format);
  }

  private static byte[] png(int width, int height) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY), "png", file);
    return file.toByteArray();
  }

  private static void tap(String url, int x, int y) throws Exception {
    for (String phase : List.of("down", "up")) {
      Web.post(url + "api/touch?phase=" + phase + "&x=" + x + "&y=" + y, new byte[0]);
    }
  }

  @Test
  void aTapOnADarkOrCoveredScreenChangesNoSetPoint() throws Exception {
    start("--project", project("example"), "--ack", "off", "--http", "0");
    String url = module.await("http://\\S+");
    viewer.send("cmd/backlight", "42.5").await("state/backlight", "43}");
    viewer.send("cmd/backlight", "false").await("state/backlight", "OFF");
    tap(url, 590, 345);
    assertThat(viewer.next("state/backlight")).contains("43}");

    viewer.send("cmd/image", picture(2560, 1536, "jpeg"), false);
    assertThat(viewer.screenshot().count(0xF800)).isEqualTo(800 * 480);
    host.exchange(frame("3D 00080000 0001") + frame("3E 00080000"), frame("3E 0001"));
    assertThat(viewer.screenshot().count(0xF800)).isEqualTo(800 * 480);
    tap(url, 590, 345);
    assertThat(viewer.screenshot().count(0xF800)).isZero();

    viewer.send("cmd/draw", "{\"type\": \"clear\", \"color\": \"red\"}");
    assertThat(viewer.screenshot().count(0xF800)).isEqualTo(800 * 480);
    tap(url, 590, 345);
    assertThat(viewer.screenshot().count(0xF800)).isZero();
    assertThat(viewer.queue("event/touch")).isEmpty();

    tap(url, 590, 345);
    assertThat(List.of(viewer.next("state/var/target"), viewer.next("state/var/target")))
        .containsExactly("67.0", "67.5");
  }

  @Test
  void aRestartPublishesNoFalseReadingAndRemovesWhatWasRenamed() throws Exception {
    String topic = "homeassistant/device/paneltwin_panel/config";
    Path pages = Files.createDirectory(folder.resolve("boiler")).resolve("pages.json");
    String boiler =
        """
        {"format": 1, "size": [480, 272], "pages": [{"id": 0}], "variables": [
          {"name": "boiler", "variable": "0x080000", "decimals": 1},
          {"name": "pump", "variable": "0x080004", "min": 0, "max": 1}]}""";
    Files.writeString(pages, boiler);
    start("--project", "boiler", "--ack", "off");
    assertThat(viewer.next("state/var/boiler")).isEqualTo("None");
    assertThat(viewer.next("state/var/pump")).isEqualTo("None");
    host.exchange(frame("3D 00080000 0299") + frame("3D 00080004 00FF"), "");
    assertThat(viewer.next("state/var/boiler")).isEqualTo("66.5");
    assertThat(viewer.next("state/var/pump")).isEqualTo("1");
    assertThat(viewer.send("cmd/var/pump", "OFF").next("state/var/pump")).isEqualTo("0");
    module.close();
    viewer.await("status", "offline");
    viewer.queue(topic).clear();

    Files.writeString(pages, boiler.replace("pump", "fan"));
    start("--project", "boiler", "--ack", "off");
    assertThat(viewer.next("state/var/boiler")).isEqualTo("None");
    assertThat(viewer.next("state/var/pump")).isEmpty();
    Node components = Json.parse(viewer.await(topic, "var_pump")).get("components");
    assertThat(components.get("binary_sensor-var_pump").members()).containsOnlyKeys("platform");
    assertThat(components.get("binary_sensor-var_fan").members()).containsKey("state_topic");
  }

  @Test
  void rawBytesHaveTheirOwnFramerColoursAndReplies() throws Exception {
    start("--size", "2x1");
    host.exchange(frame("00") + "AA 51 0000", HANDSHAKE);
    viewer.send(
        "raw/in",
        hex(
            frame("40 F800 0000")
                + frame("51 0001 0000")
                + frame("90 55AA5AA5 01DE0000 12")
                + frame("C2 0000 0001")),
        false);
    assertThat(hex(viewer.queue("raw/out").take())).isEqualTo(frame("C2 0000"));
    assertThat(viewer.next("event/error"))
        .contains("\"source\": \"mqtt\"", "write-memory: it is refused remotely");
    host.exchange("0000" + TAIL + frame("91 01DE0000 0001"), frame("91 01DE0000 0001 FF"));
    assertThat(viewer.screenshot().text(0, 0, 2, 1)).isEqualTo("#r\n");
    assertThat(viewer.queue("raw/out")).isEmpty();
    viewer.await("state/stats", "\"frames\": 7, \"rejected\": 1");
    module.process.toHandle().destroy();
    assertThat(viewer.next("status")).isEqualTo("offline");
    assertThat(module.process.waitFor()).isZero();
  }

  @Test
  void aSettingAllowsWritesAndAGroupReachesTheFleet() throws Exception {
    viewer.send("cmd/backlight", "5".getBytes(UTF_8), true);
    start("--remote-write", "--mqtt-groups", "hall,all", "--mqtt-discovery", "off");
    assertThat(viewer.next("event/error")).contains("a retained command is ignored");
    assertThat(viewer.next("state/backlight")).contains("100");
    viewer.send("paneltwin/hall/raw/in", hex(frame("90 55AA5AA5 01DE0000 12")), false);
    assertThat(hex(viewer.queue("raw/out").take())).isEqualTo(frame("90 4F4B"));
    viewer
        .send("paneltwin/all/cmd/backlight", "50")
        .await("state/backlight", "{\"state\": \"ON\", \"brightness\": 50}");
    viewer.send("cmd/backlight", "{\"state\":\"OFF\"}").await("state/backlight", "OFF");
    viewer.send("cmd/backlight", "{\"state\":\"ON\"}").await("state/backlight", "50");
    assertThat(viewer.queue("homeassistant/device/paneltwin_panel/config")).isEmpty();
    module.close();
    assertThat(viewer.next("status")).as("the last will").isEqualTo("offline");
  }

  @Test
  void shapesPicturesAndMessages() throws Exception {
    start("--size", "320x240", "--trace");
    viewer.send("cmd/image", picture(1280, 480, "png"), false);
    assertThat(viewer.screenshot().bounds(0xF800)).containsExactly(0, 60, 319, 179);
    viewer.send("cmd/image", picture(20, 10, "jpeg"), false);
    assertThat(viewer.screenshot().bounds(0xF800)).containsExactly(150, 115, 169, 124);
    viewer.send(
        "cmd/draw",
        """
        [{"type": "rect", "x": 0, "y": 0, "width": 10, "height": 10, "color": "#0000FF"},
         {"type": "line", "x": 0, "y": 5, "x2": 9, "y2": 5, "pen": 2, "color": "black"},
         {"type": "circle", "x": 30, "y": 30, "radius": 5, "color": "green"},
         {"type": "text", "x": 320, "y": 200, "text": "é温", "font": "mono", "size": 16, "align": "right", "background": "yellow"}]""");
    Shot drawn = viewer.screenshot();
    assertThat(List.of(drawn.count(0x001F), drawn.count(0xF800))).containsExactly(80L, 200L);
    assertThat(drawn.bounds(0x07E0)).containsExactly(25, 25, 35, 35);
    assertThat(drawn.bounds(0xFFE0)).containsExactly(296, 200, 319, 215);
    assertThat(drawn.count(0xFFFF)).isGreaterThan(60);

    viewer.send(
        "cmd/notify", "{\"text\": \"Door <open>\", \"seconds\": 600, \"background\": \"orange\"}");
    assertThat(viewer.screenshot().count(0xFC00)).isGreaterThan(3000);
    host.exchange(frame("52") + frame("00"), HANDSHAKE);
    assertThat(viewer.screenshot().count(0xFC00)).isGreaterThan(3000);
    viewer.send("cmd/notify", "{\"text\": \"Brief\", \"seconds\": 1}");
    Running.until(() -> viewer.screenshot().count(0x001F) == 320 * 240);
    viewer.send("cmd/beep", "20");
    module.await("buzzer on");
    module.await("buzzer off");
  }

  @Test
  void badCommandsGetTheirCauseAndChangeNothing() throws Exception {
    start("--size", "64x48");
    Map<String, String> causes =
        Map.of(
            "cmd/backlight 101",
            "from 0 to 100",
            "cmd/page 7",
            "no page or picture 7",
            "cmd/beep loud",
            "whole number",
            "cmd/var/x 1",
            "Topway, C3 and DGUS",
            "cmd/image GIF89a",
            "not a PNG or JPEG",
            "cmd/draw [{\"type\": \"clear\", \"color\": \"red\"}, {\"type\": \"line\"}]",
            "shape 2: x is missing",
            "cmd/draw [",
            "line 1",
            "cmd/draw {\"type\": \"clear\", \"colour\": 1}",
            "is not one of type, color",
            "cmd/reboot now",
            "no such command",
            "cmd/notify " + "x".repeat(70_000),
            "too large");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      String[] parts = cause.getKey().split(" ", 2);
      assertThat(viewer.send(parts[0], parts[1]).next("event/error"))
          .contains(parts[0], cause.getValue());
    }
    assertThat(viewer.send("cmd/image", new byte[3 << 20], false).next("event/error"))
        .contains("cmd/image", "too large");
    assertThat(viewer.send("cmd/image", png(20_000, 10), false).next("event/error"))
        .contains("it is 20000x10");
    assertThat(viewer.screenshot().count(0)).isEqualTo(64 * 48);
  }

  @Test
  void aTopwayHostsReadingsArePublishedAndAnnounced() throws Exception {
    start("--project", project("example"), "--ack", "off", "--http", "0");
    String url = module.await("http://\\S+");
    assertThat(viewer.next("state/var/temperature")).isEqualTo("66.4");
    host.exchange(
        frame("3D 00080000 FFF1") + frame("44 00020010 00000000") + frame("42 00000100 4FE9"), "");
    viewer.await("state/var/temperature", "-1.5");
    assertThat(viewer.next("state/var/0x020010")).isEqualTo("0");
    assertThat(viewer.next("state/var/0x000100")).isEqualTo("Oé");
    viewer
        .send("cmd/var/target", "70.5")
        .send("cmd/var/0x080100", "65535")
        .send("cmd/var/batch", "Stout")
        .send("cmd/page", "1")
        .await("state/page", "1");
    host.exchange(
        frame("3E 00080002") + frame("3E 00080100") + frame("43 00000080"),
        frame("3E 02C1") + frame("3E FFFF") + frame("43" + ascii("Stout") + "00"));
    assertThat(viewer.send("cmd/var/target", "100.1").next("event/error"))
        .contains("from 0.0 to 100.0");
    assertThat(viewer.send("cmd/var/FFFF16", "1").next("event/error")).contains("no such variable");
    Web.post(url + "api/touch?phase=down&x=3&y=4", new byte[0]);
    assertThat(viewer.next("event/touch"))
        .isEqualTo("{\"event_type\": \"down\", \"x\": 3, \"y\": 4, \"finger\": 0}");

    String topic = "homeassistant/device/paneltwin_panel/config";
    String config = viewer.next(topic);
    Node device = Json.parse(config);
    assertThat(device.members()).containsKeys("device", "origin", "availability_topic");
    Collection<Node> components = device.get("components").members().values();
    assertThat(components.stream().map(entity -> entity.text("platform", "")))
        .contains("light", "number", "image", "event", "sensor", "text");
    assertThat(components.stream().map(entity -> entity.text("unique_id", "")))
        .doesNotHaveDuplicates()
        .doesNotContain("");
    assertThat(
            device.get("components").get("sensor-var_temperature").text("unit_of_measurement", ""))
        .isEqualTo("°C");
    viewer.queue("state/page").clear();
    assertThat(viewer.send("homeassistant/status", "online").next(topic)).isEqualTo(config);
    assertThat(viewer.next("state/page")).isEqualTo("1");
  }

  @Test
  void c3ObjectsAreVariablesToo() throws Exception {
    start("--project", project("dashboard"));
    host.exchange(Packets.packets("33 0002 00000064"), "10 01");
    viewer.await("state/var/flow", "10.0");
    assertThat(viewer.next("state/var/rotation-0-1")).isEqualTo("36");
    assertThat(viewer.send("cmd/var/fault", "1").screenshot().at(706, 278)).isEqualTo(0xFA88);
    viewer.send("cmd/backlight", "30").await("state/backlight", "30");
    assertThat(viewer.send("cmd/page", "1").screenshot().at(706, 278)).isNotEqualTo(0xFA88);
  }

  @Test
  void aBrokerThatIsDownAtTheStartIsWaitedFor() throws Exception {
    int port = EmbeddedBroker.freePort();
    module = host.run(folder, "--mqtt", "127.0.0.1:" + port, "--name", "late");
    module.await("refused; trying again");
    host.exchange(frame("00"), HANDSHAKE);
    try (EmbeddedBroker late = new EmbeddedBroker(folder, port);
        Viewer other = new Viewer(late.port)) {
      assertThat(other.await("paneltwin/late/status", "online")).isEqualTo("online");
    }
  }

  @Test
  void withoutTheSettingsNothingOfThemIsLoaded() throws Exception {
    module =
        new Running(
            folder,
            Map.of("PANELTWIN_JAVA_OPTS", "-Xlog:class+load:file=classes"),
            "run",
            "--serial",
            host.port.path(),
            "--framebuffer",
            "fb",
            "--no-gpio");
    module.await("^ready");
    host.exchange(frame("00"), HANDSHAKE);
    assertThat(Files.readString(folder.resolve("classes")))
        .contains("DwinFramer")
        .doesNotContain("paho", "remote.mqtt", "remote.web", "httpserver");
  }
}
