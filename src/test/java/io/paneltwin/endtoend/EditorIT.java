package io.paneltwin.endtoend;

import static io.paneltwin.Browser.ALT;
import static io.paneltwin.Browser.CTRL;
import static io.paneltwin.Browser.SHIFT;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Browser;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.Web;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The editor in Chromium, with real mouse and key events. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EditorIT {
  private static final String BOXES =
      """
      {"format": 2, "size": [480, 272], // small
       "pages": [{"id": 0, "elements": [
        {"type": "box", "at": [21, 21, 60, 40], "background": "red"}, // first
        {"type": "box", "at": [203, 101, 80, 50], "background": "blue"} // second
      ]}]}
      """;

  @TempDir Path folder;

  private Path project(String name) {
    return folder.resolve("project").resolve(name);
  }

  private void awaitFile(String part) throws Exception {
    Running.until(() -> Files.readString(project("pages.json")).contains(part));
  }

  private EditorPage openBoxes() throws Exception {
    Files.createDirectories(project(""));
    Files.writeString(project("pages.json"), BOXES);
    return new EditorPage(folder);
  }

  @Test
  void aThermostatIsBuiltFromNothingAndRunsFromAScript() throws Exception {
    try (EditorPage page = new EditorPage(folder, "--size", "480x272")) {
      page.add("number", 240, 60);
      page.set("variable", "target");
      page.browser.drop(page.at(9, 9), Path.of("docs/example/Inter-Medium.otf"));
      awaitFile("\"font\": \"inter-56\"");
      page.click("[name=Variables]");
      page.click(".card b");
      page.set("decimals", 1);
      page.set("variable", "0x080000");
      page.add("key", 100, 200);
      page.set("text", "Warmer");
      page.choose("do", "add");
      page.set("variable", "target");
      page.set("value", 5);
      page.choose("report", "release");
      page.click("#page-tools [data-tool=add]");
      page.add("text", 240, 60);
      page.set("text", "Settings");
      page.browser.drop(page.at(50, 60), Path.of("docs/example/lamp-on.png"));
      awaitFile("\"picture\": \"lamp-on.png\"");
      page.browser.press("PageUp", 33);
      page.add("key", 380, 200);
      page.choose("page", 1);

      page.click("#try");
      page.fill("#values [name=target]", "20.0");
      page.saved();
      Running.until(() -> Web.get(page.url + "api/variables").body().contains("\"20.0\""));
      page.browser.click(page.at(100, 200), 0);
      page.browser.await("#sent", "00 CD");
      page.browser.click(page.at(380, 200), 0);
      page.browser.await("#pages [aria-selected=true] b", "1");
    }
    assertThat(Files.readAllLines(project("pages.json")))
        .contains(
            "    {\"name\": \"target\", \"decimals\": 1, \"variable\": \"0x080000\"}",
            "      {\"type\": \"text\", \"at\": [160, 44, 160, 32], \"text\": \"Settings\", \"font\": \"sans-24\", \"middle\": true},");
    Files.writeString(
        folder.resolve("host.hex"),
        """
        AA 3D 00080000 00D2 CC33C33C
        @wait 50
        @expect text 21.0
        @touch down 100 200
        @touch up
        @wait 50
        @expect sent AA 77 00 08 00 00 00 D7
        @expect text 21.5
        @touch down 380 200
        @touch up
        @wait 50
        @expect text Settings
        """);
    try (Running replay = new Running(folder, "replay", "host.hex", "--project", "project")) {
      replay.await("frames=1 rejected=0 warnings=0");
      assertThat(replay.process.waitFor()).as("%s", replay.seen).isZero();
    }
  }

  @Test
  void elementsAreArrangedAndEveryStepIsUndone() throws Exception {
    try (EditorPage page = openBoxes()) {
      Browser browser = page.browser;
      browser.mouse("mousePressed", page.at(30, 30), 0);
      browser.mouse("mouseMoved", page.at(214, 190), 0);
      page.awaitColor(203, 180, 0xFF0000);
      assertThat(project("pages.json")).as("during the drag").hasContent(BOXES);
      browser.mouse("mouseReleased", page.at(214, 190), 0);
      awaitFile("[203, 180, 60, 40]");

      Browser.Spot corner = browser.spot(".frame .se", 4, 4);
      browser.drag(corner, new Browser.Spot(corner.x() + 41, corner.y() + 11), ALT);
      browser.press("ArrowLeft", 37, SHIFT);
      browser.press("ArrowDown", 40, CTRL);
      awaitFile("[193, 180, 101, 52]");

      browser.drag(page.at(150, 80), page.at(400, 260), 0);
      page.click("[data-tool=right]");
      awaitFile("[214, 101, 80, 50], \"background\": \"blue\"} // second");

      browser.click(page.at(200, 200), 0);
      browser.press("]", 221);
      awaitFile("\"red\"} // first\n]");
      browser.press("d", 68, CTRL);
      awaitFile("[209, 196, 101, 52]");
      browser.drag(
          browser.spot("#layers li", 40, 8), browser.spot("#layers li:last-child", 40, 8), 0);
      awaitFile("[\n  {\"type\": \"box\", \"at\": [209, 196");
      browser.press("Delete", 46);
      page.click("#page-tools [data-tool=copy]");
      page.click("#pages li:last-child");
      browser.press("ArrowUp", 38, ALT);
      awaitFile("\"pages\": [{\"id\": 1");
      browser.press("Delete", 46);
      page.saved();
      assertThat(project("pages.json")).content().doesNotContain("209", "\"id\": 1");

      for (int step = 0; step < 11; step++) {
        browser.press("z", 90, CTRL);
      }
      awaitFile(BOXES);
      page.awaitColor(21, 21, 0xFF0000);
    }
  }

  @Test
  void aTextEditorIsFollowedAndItsMistakesAndMarkupShowAsText() throws Exception {
    try (EditorPage page = openBoxes()) {
      Browser browser = page.browser;
      String theirs =
          BOXES.replace(
              "\"box\", \"at\": [21, 21, 60, 40]",
              "\"text\", \"text\": \"<img src=x>\", \"font\": \"<i>\", \"at\": [21, 21, 60, 40]");
      browser.mouse("mousePressed", page.at(210, 110), 0);
      browser.mouse("mouseMoved", page.at(300, 200), 0);
      Files.writeString(project("pages.json"), theirs);
      browser.mouse("mouseReleased", page.at(300, 200), 0);
      browser.await(".outline.wrong", "there is no font \"<i>\"");
      browser.await("#layers", "<img src=x>");
      page.click("#mistakes button");
      browser.await("[data-name=font] .mistake", "there is no font");
      assertThat(browser.evaluate("document.querySelector('[src=x]')")).isEqualTo("null");

      Files.writeString(project("pages.json"), "{");
      browser.await("#state", "cannot be edited");
      browser.press("Delete", 46);
      assertThat(project("pages.json")).hasContent("{");
      assertThat(
              browser.evaluate(
                  "performance.getEntriesByType('resource').every((each) => each.name.startsWith(origin))"))
          .isEqualTo("true");
    }
  }

  /** The photo is a chessboard in a known perspective, which the editor has to undo. */
  @Test
  void aPhotoBecomesADwinPictureWithAButton() throws Exception {
    BufferedImage photo = new BufferedImage(700, 500, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < 1000; row++) {
      for (int column = 0; column < 1500; column++) {
        double[] point = project(column / 1500.0, row / 1000.0);
        photo.setRGB((int) point[0], (int) point[1], chessboard(column / 1500.0, row / 1000.0));
      }
    }
    Path file = folder.resolve("photo.png");
    ImageIO.write(photo, "png", file.toFile());
    try (EditorPage page = new EditorPage(folder, "--dialect", "dwin", "--size", "320x240")) {
      Browser browser = page.browser;
      page.click("#page-tools [data-tool=add]");
      browser.await("#pages [aria-selected=true]", "01.bmp");
      browser.drop(page.at(9, 9), file);
      browser.await("#photo[open]", "corners");
      double scale =
          Double.parseDouble(
                  browser.evaluate("document.getElementById('photo-source').clientWidth"))
              / 700;
      for (int corner = 0; corner < 4; corner++) {
        double[] point = project(corner == 1 || corner == 2 ? 1 : 0, corner < 2 ? 0 : 1);
        browser.drag(
            browser.spot(".corner:nth-of-type(" + (corner + 1) + ")", 13, 13),
            browser.spot("#photo-source", scale * point[0], scale * point[1]),
            0);
      }
      page.click("#photo-use");
      page.awaitColor(20, 20, 0xFF0000);
      BufferedImage picture = ImageIO.read(project("DWIN_SET/01.bmp").toFile());
      for (int y = 3; y < 240; y += y % 40 == 3 ? 33 : 7) {
        for (int x = 3; x < 320; x += x % 40 == 3 ? 33 : 7) {
          assertThat(picture.getRGB(x, y) & 0xFFFFFF)
              .as("at %d, %d", x, y)
              .isEqualTo(chessboard(x / 320.0, y / 240.0));
        }
      }

      browser.drag(page.at(16, 32), page.at(116, 82), 0);
      page.set("code", "1a2b");
      page.choose("next", 0);
      page.saved();
      assertThat(project("DWIN_SET/30_touch.bin"))
          .hasBinaryContent(hex("0001 0010 0020 0073 0051 0000 FF00 1A2B FFFF"));
      page.click("#try");
      Running.until(() -> Web.get(page.url + "api/edit").body().contains("\"trying\": true"));
      browser.click(page.at(50, 50), 0);
      browser.await("#sent", "1A 2B");
      page.awaitColor(20, 20, 0);
    }
  }

  private static double[] project(double u, double v) {
    double depth = 1 + 0.3 * u - 0.15 * v;
    return new double[] {(90 + 720 * u - 50 * v) / depth, (60 + 80 * u + 320 * v) / depth};
  }

  private static int chessboard(double u, double v) {
    return ((int) (8 * u) + (int) (6 * v)) % 2 == 0 ? 0xFF0000 : 0x0000FF;
  }

  @Test
  void itHasTheConsolesGuardsAndOnlyEditServesIt() throws Exception {
    try (Running editor =
        new Running(
            folder,
            "edit",
            "project",
            "--http",
            "0",
            "--tcp",
            "0",
            "--http-token",
            "open-sesame-now")) {
      String url = editor.await("http://\\S+");
      byte[] picture = Files.readAllBytes(Path.of("docs/example/lamp-on.png"));
      assertThat(Web.post(url + "api/edit/file?name=a", picture).statusCode()).isEqualTo(403);
      HttpRequest foreign =
          HttpRequest.newBuilder(URI.create(url + "api/edit/file?name=a&token=open-sesame-now"))
              .header("Origin", "http://other.invalid")
              .POST(HttpRequest.BodyPublishers.ofByteArray(picture))
              .build();
      assertThat(
              HttpClient.newHttpClient().send(foreign, HttpResponse.BodyHandlers.ofString()).body())
          .contains("other sites");
      assertThat(project("").toFile().list()).containsExactly("pages.json");
      Files.write(folder.resolve("outside.png"), picture);
      for (String name : List.of("../outside.png", "pages.json")) {
        assertThat(Web.get(url + "api/edit/file?token=open-sesame-now&name=" + name).statusCode())
            .isEqualTo(404);
      }
      assertThat(Web.get(url + "index.html").body()).contains("id=\"record\"");
    }
    try (Running board = new PtyHost().run(folder, "--http", "0", "--remote-write")) {
      String url = board.await("http://\\S+");
      for (String path : List.of("edit/index.html", "edit/app.js", "api/edit")) {
        assertThat(Web.get(url + path).statusCode()).isEqualTo(404);
      }
    }
  }
}
