package io.paneltwin.endtoend;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.Bytes;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.Web;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.protocol.c3.Packets;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The web console, in a browser and by its routes. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConsoleIT {
  @TempDir Path folder;
  private PtyHost host;

  @BeforeEach
  void plugIn() throws IOException {
    host = new PtyHost();
  }

  private static byte[] dashboard() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : List.of("pages.json", "dial.png", "needle.png", "warning.png")) {
      files.put("dashboard/" + name, Files.readAllBytes(Path.of("docs/dashboard", name)));
    }
    return Bytes.zip(files);
  }

  private static byte[] pages(int width) throws IOException {
    return Bytes.zip(
        Map.of(
            "pages.json",
            ("{\"format\": 1, \"size\": [" + width + ", 8], \"pages\": [{\"id\": 3}]}")
                .getBytes(UTF_8)));
  }

  @Test
  void anUploadTurnsTheModuleIntoAnotherWhoseTrafficIsExplained() throws Exception {
    Path zip = Files.write(folder.resolve("project.zip"), dashboard());
    try (Running sim =
            new Running(folder, "sim", "--serial", host.port.path(), "--http", "0", "--tcp", "0");
        Browser browser = new Browser(folder, sim.await("http://\\S+"))) {
      browser.await("#state", "demo");
      browser.choose("#zip", zip);
      browser.await("#upload-state", "done");
      assertThat(browser.textOf("report")).contains("loaded  pages.json: 2 pages", "4 loaded");
      browser.await("#module", "c3");
      host.exchange("", "10 01");

      browser.click("#show-areas", 3, 3);
      browser.await("#areas", "id 3id 1id 2");
      browser.click("#screen", 500, 400);
      host.exchange("", "30 00 01");
      host.exchange(Packets.packets("0D" + ascii("<b>x</b>"), "06 63"), "");
      browser.await("#lines", "0D text text=\"<b>x</b>\"");
      browser.await("#lines .in.rejected", "06 pen size=9906 pen: size is 99, but must be 1 to 50");
      assertThat(browser.evaluate("document.querySelectorAll('#lines b').length")).isEqualTo("0");

      browser.type("#hex", "0xAA, 0x5C, 0x00, 0xC3");
      browser.click("#send button", 3, 3);
      browser.await("#lines .out:last-child", "version text=\"V1.0_2019-07-09_19:49\" C0 56 31");
      browser.type("#filter", "rejected");
      assertThat(browser.evaluate("document.querySelectorAll('#lines li:not([hidden])').length"))
          .isEqualTo("1");
      browser.click("#pause", 3, 3);
      host.exchange(Packets.packets("33 0002 00000001"), "");
      browser.click("[data-tab=variables]", 3, 3);
      browser.await("#variables", "flow0.1");
      assertThat(browser.textOf("lines")).doesNotContain("counter");
      for (String tab : List.of("pictures", "fonts")) {
        browser.click("[data-tab=" + tab + "]", 3, 3);
        Running.until(
            () ->
                browser
                    .evaluate("document.querySelector('#" + tab + " img')?.naturalWidth > 0")
                    .equals("true"));
      }
      browser.click("[data-tab=trace]", 3, 3);
      browser.click("#pause", 3, 3);
      browser.await("#lines", "33 counter id=2 value=1");
    }
  }

  @Test
  void theScreenCanBePressedFromTheKeyboardAndThePageFitsAPhone() throws Exception {
    String project = Path.of("docs/dashboard").toAbsolutePath().toString();
    try (Running module = host.run(folder, "--http", "0", "--project", project);
        Browser browser = new Browser(folder, module.await("http://\\S+"))) {
      host.exchange("", "10 01");
      browser.await("#areas", "id 3id 1id 2");
      browser.press("Tab", 9);
      assertThat(browser.evaluate("document.activeElement.id")).isEqualTo("screen");
      browser.press("ArrowDown", 40);
      browser.await("#pointer", "400, 250");
      browser.press("Tab", 9);
      browser.press("Tab", 9);
      browser.await("#pointer", "505, 408");
      browser.press("Enter", 13);
      host.exchange("", "30 00 01");

      host.exchange("F8", "");
      browser.await("#lines .skipped", "F8");

      browser.resize(360, 640);
      browser.click("#record", 3, 3);
      browser.await("#recording:not([hidden])", "Download");
      for (String tab : List.of("trace", "text", "variables", "pictures", "fonts", "project")) {
        browser.click("[data-tab=" + tab + "]", 3, 3);
        assertThat(
                browser.evaluate(
                    "document.documentElement.scrollWidth - document.documentElement.clientWidth"))
            .as(tab)
            .isEqualTo("0");
      }
    }
  }

  @Test
  void anUploadAddsOrReplacesAndANameStaysOnItsLine() throws Exception {
    try (Running module = host.run(folder, "--http", "0", "--remote-write", "--size", "8x8");
        Browser browser = new Browser(folder, module.await("http://\\S+"))) {
      browser.await("#state", "live");
      String url = browser.evaluate("location.href");
      byte[] picture = ImageFiles.encode(new Bitmap(new Size(8, 8), new short[64]), "bmp");
      byte[] first = Bytes.zip(Map.of("DWIN_SET/0.bmp", picture, "DWIN_SET/a\nloaded  b", picture));
      assertThat(Web.upload(url, first)).contains("\"done\"", "a?loaded  b").doesNotContain("a\\n");

      browser.click("[data-tab=project]", 3, 3);
      browser.click("#add", 3, 3);
      browser.choose(
          "#zip",
          Files.write(folder.resolve("1.zip"), Bytes.zip(Map.of("DWIN_SET/1.bmp", picture))));
      browser.await("#upload-state", "done");
      assertThat(Web.get(url + "api/pictures").body()).contains("0.bmp", "1.bmp");

      Web.upload(url, Bytes.zip(Map.of("DWIN_SET/2.bmp", picture)));
      assertThat(Web.get(url + "api/pictures").body()).contains("2.bmp").doesNotContain("0.bmp");
    }
  }

  @Test
  void a7zOrTarIsTakenByItsContentAndNoFaultPassesForALoadedFile() throws Exception {
    try (Running sim = new Running(folder, "sim", "--http", "0", "--tcp", "0")) {
      String url = sim.await("http://\\S+");
      for (String name : List.of("deep.7z", "deep.tar.gz")) {
        Path archive = Path.of("src/test/resources/io/paneltwin/project/archives", name);
        assertThat(Web.upload(url, Files.readAllBytes(archive))).contains("\"done\"", "\"loaded ");
      }
      byte[] damaged = Bytes.zip(Map.of("DWIN_SET/0_a\nloaded  b.bmp", "BM".getBytes(UTF_8)));
      assertThat(Web.upload(url, damaged)).contains("\"failed\"").doesNotContain("\"loaded ");
    }
  }

  @Test
  void withoutTheTokenEverythingIsRefused() throws Exception {
    try (Running module =
        host.run(folder, "--http", "0", "--http-token", "a-long-enough-token", "--remote-write")) {
      String url = module.await("http://\\S+");
      assertThat(url).doesNotContain("token");
      for (String route :
          List.of(
              "screen",
              "screen.png",
              "trace",
              "recording",
              "variables",
              "pictures",
              "fonts",
              "areas",
              "project",
              "screen?token=wrong")) {
        assertThat(Web.get(url + "api/" + route).statusCode()).as(route).isEqualTo(403);
      }
      for (String route : List.of("touch", "key", "send", "record", "project")) {
        assertThat(Web.post(url + "api/" + route, new byte[0]).statusCode())
            .as(route)
            .isEqualTo(403);
      }
      try (Browser browser = new Browser(folder, url)) {
        browser.await("#state", "the token is missing or wrong");
        browser.type("#token", "a-long-enough-token");
        browser.click("#login button", 3, 3);
        browser.await("#state", "live");
      }
    }
  }

  @Test
  void aBoardRefusesRemoteWritesAndPathsLeadNowhere() throws Exception {
    try (Running module = host.run(folder, "--http", "0", "--tcp", "0")) {
      int port = Integer.parseInt(module.await("(?<=^tcp   127.0.0.1:)\\d+"));
      String url = module.await("http://\\S+");
      assertThat(Web.post(url + "api/project", pages(8)).body()).contains("remote-write");
      Web.post(url + "api/send", frame("E2 01").getBytes(UTF_8));
      module.await("save-picture: it is refused remotely");
      try (Socket tcp = new Socket(InetAddress.getLoopbackAddress(), port)) {
        tcp.getOutputStream().write(hex(frame("E0 55AA5AA5 00 01 00")));
        module.await("configure: it is refused remotely");
      }
      assertThat(Web.post(url + "api/send", "AA zz".getBytes(UTF_8)).body())
          .contains("\"zz\" is not hex");
      for (String path :
          List.of(
              "api/picture.png?name=settings",
              "api/picture.png?name=../fb",
              "..%2Fweb%2Fapp.js",
              "WebServer.class")) {
        assertThat(Web.get(url + path).statusCode()).as(path).isEqualTo(404);
      }
    }
  }

  @Test
  void aBadUploadIsExplainedAndTheOldProjectStays() throws Exception {
    try (Running module =
        host.run(folder, "--http", "0", "--remote-write", "--panel", "16x16", "--ack", "off")) {
      String url = module.await("http://\\S+");
      assertThat(Web.upload(url, pages(8))).contains("\"done\"");
      assertThat(Web.upload(url, "text".getBytes(UTF_8))).contains("\"failed\"", "whole zip");
      assertThat(Web.upload(url, pages(17))).contains("does not fit the 16x16 panel");
      byte[] bomb = pages(8);
      ByteBuffer.wrap(bomb)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putInt(new String(bomb, ISO_8859_1).indexOf("PK\1\2") + 24, 1 << 30);
      assertThat(Web.upload(url, bomb)).contains("unpack to 512 MB");
      assertThat(
              Web.upload(url, Bytes.zip(Map.of("../../escaped/CONFIG.TXT", "R1=".getBytes(UTF_8)))))
          .contains("\"failed\"");
      assertThat(Web.post(url + "api/project?offset=5", new byte[1]).statusCode()).isEqualTo(409);
      assertThat(Web.post(url + "api/project", new byte[(64 << 20) + 1]).body())
          .contains("at most 64 MB");
      host.exchange(frame("32"), frame("32 0003"));
      assertThat(Web.get(url + "api/screen").headers().firstValue("PanelTwin-State").orElseThrow())
          .contains("width=8", "busy=false");
    }
  }

  @Test
  void aRecordingReplaysToTheSameScreen() throws Exception {
    try (Running module = host.run(folder, "--http", "0", "--size", "64x48")) {
      String url = module.await("http://\\S+");
      Web.post(url + "api/record?on=1", new byte[0]);
      host.count(100, frame("57 03 0020 0010 09") + frame("60" + words(0, 0, 63, 47) + "03"));
      Web.post(url + "api/key?phase=down&key=3", new byte[0]);
      host.exchange(frame("D0") + frame("C2 0000 0000"), frame("71 03") + frame("C2"));
      Web.post(url + "api/record?on=0", new byte[0]);
      Files.writeString(folder.resolve("recording.hex"), Web.get(url + "api/recording").body());
      try (Running replay =
          new Running(
              folder, "replay", "recording.hex", "--size", "64x48", "--png", "replay.png")) {
        replay.await(frame("71 03"));
        replay.await("frames=402 rejected=0");
      }
      assertThat(URI.create(url + "api/screen.png").toURL().openStream())
          .hasBinaryContent(Files.readAllBytes(folder.resolve("replay.png")));
    }
  }

  @Test
  void stalledBrowsersLoseNoFrame() throws Exception {
    try (Running module = host.run(folder, "--http", "0", "--size", "1920x1080")) {
      URI url = URI.create(module.await("http://\\S+"));
      List<Socket> browsers = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        Socket browser = new Socket();
        browser.setReceiveBufferSize(1024);
        browser.connect(new InetSocketAddress(url.getHost(), url.getPort()));
        browser
            .getOutputStream()
            .write(
                ("GET /api/"
                        + (i % 4 == 0 ? "trace" : "screen")
                        + " HTTP/1.1\r\nHost: localhost\r\n\r\n")
                    .repeat(5)
                    .getBytes(UTF_8));
        browsers.add(browser);
      }
      host.count(5000, frame("51 0001 0001"));
      for (Socket browser : browsers) {
        browser.close();
      }
    }
  }
}
