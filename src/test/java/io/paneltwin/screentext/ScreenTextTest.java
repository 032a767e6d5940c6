package io.paneltwin.screentext;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.text;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.replay.Script;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTextTest {
  /** Noise, in which any cell has edges. */
  private Rig rig = new Rig().picture(0, (x, y) -> (x * 7919 + y * 104729) % 32749);

  private Rig following() {
    rig.module().followText();
    return rig;
  }

  private List<String> shown() {
    return rig.module().text().stream()
        .map(run -> run.x() + " " + run.y() + " " + run.text())
        .toList();
  }

  /** Cells of 8x16, white on blue. */
  private static String opaque(int x, int y, String text) {
    return "98" + words(x, y) + "00 C0 02 FFFF 001F" + ascii(text);
  }

  private static String clear(int x, int y, String text) {
    return "98" + words(x, y) + "00 80 02 FFFF 001F" + ascii(text);
  }

  @Test
  void charactersSentOneByOneJoinInAnyOrder() {
    following().send(opaque(16, 0, "."), opaque(0, 0, "2"), opaque(24, 0, "5"), opaque(8, 0, "1"));
    rig.send(opaque(0, 20, "4"), opaque(10, 20, "2"), opaque(40, 20, "  a  b "));
    assertThat(shown()).containsExactly("0 0 21.5", "0 20 42", "56 20 a  b");
  }

  @Test
  void aNewerCharacterReplacesTheOlderButAClearSpaceDoesNot() {
    following()
        .send(opaque(0, 0, "100 %"), opaque(0, 0, " 9"), clear(16, 0, "7 "), clear(32, 0, " "));
    assertThat(shown()).containsExactly("8 0 97 %");
  }

  @Test
  void spacesThatWipedALineJoinNothing() {
    following().send(opaque(0, 0, " ".repeat(20)), opaque(0, 0, "A"), opaque(80, 0, "B"));
    assertThat(shown()).containsExactly("0 0 A", "80 0 B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "52",
        "70 00",
        "5B 0000 0000 001F 000F",
        "5A 0000 0004 001F 000F",
        "71 00 0000 0000 001F 000F 0000 0000",
        "9D 00 0064 0064 0090 0090 0000 0000",
        "98 0000 0000 00 80 02 001F 001F 31 32 2E 35"
      })
  void whatIsDrawnOverIsGone(String cover) {
    following().send(opaque(0, 0, "12.5"));
    assertThat(shown()).containsExactly("0 0 12.5");
    rig.send(cover);
    assertThat(shown()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5C 0000 0000 001F 000F",
        "56 0000 0000 001F 000F",
        "64 0000 0000 F800",
        "44 01 0000 0000 08 10",
        "70 05"
      })
  void textThatCanStillBeReadStays(String command) {
    following().send(opaque(0, 0, "1275"), command);
    assertThat(shown()).containsExactly("0 0 1275");
  }

  @Test
  void scrollsAreFollowed() {
    following().send(opaque(0, 0, "abcd"), "62 0000 0000 003F 000F 08");
    assertThat(shown()).containsExactly("0 0 bcd");
    rig.send("60 0000 0000 003F 000F 08");
    assertThat(shown()).containsExactly("0 0 cd", "56 0 b");
  }

  @Test
  void textComesBackWithAStashOrASavedPicture() {
    following()
        .send(
            opaque(0, 0, "under"), "E9 0000 0000 0063 0063", "E2 07", "52", opaque(0, 0, "pop-up"));
    assertThat(shown()).containsExactly("0 0 pop-up");
    rig.send("7F 0000 0000 0063 0063");
    assertThat(shown()).containsExactly("0 0 under");
    rig.send("70 00", "71 07 0008 0000 0027 000F 0064 0032");
    assertThat(shown()).containsExactly("100 50 nder");
    rig.send("70 07");
    assertThat(shown()).containsExactly("0 0 under");
  }

  @Test
  void theClockHidesTextWithoutErasingIt() {
    following().send(opaque(0, 100, "kept"), "9B FF 00 02 FFFF 0000 0000");
    assertThat(shown()).containsExactly("0 0 00:00:00", "0 100 kept");
    rig.pass(1000);
    assertThat(shown()).startsWith("0 0 00:00:01");
    rig.send("9B 00");
    assertThat(shown()).containsExactly("0 100 kept");
  }

  @Test
  void encodingsLinesAndColumnsAreRead() {
    following()
        .send(
            "54 0000 0000" + text("温度 5℃\r\nOK", "GBK"),
            "98 0064 0064 00 E0 02 FFFF 001F" + ascii("up"));
    assertThat(shown()).containsExactly("0 0 温度 5℃", "0 16 OK", "100 100 up");
  }

  @Test
  void xorTextDrawnTwiceIsGone() throws Exception {
    rig = new Rig(Dialects.named("c3"), 800, 480);
    String text = "AA 01 04 0000 0000 C3  AA 0D 02 3432 C3";
    following().raw("AA 08 08 0000 0000 0014 0008 C3  AA 17 01 03 C3").raw(text);
    assertThat(shown()).containsExactly("0 0 42");
    rig.raw(text);
    assertThat(shown()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "synlink, AA 53 000A 0014 3432 CC33C33C",
    "ampire, AA 53 000A 0014 3432 CC33C33C",
    "stone, AA 54 000A 0014 3432 CC33C33C",
    "ta, AA 98 000A 0014 00 C0 02 FFFF 0000 3432 CC33C33C",
    "v3se, AA 98 000A 0014 00 C0 02 FFFF 0000 3432 CC33C33C",
    "t5uic1, AA 14 41 FFFF 0000 02 00 000A 0014 2A CC33C33C AA 3D CC33C33C",
    "c3, AA 01 04 000A 0014 C3 AA 0D 02 3432 C3"
  })
  void everyDrawingDialectIsRead(String dialect, String bytes) throws Exception {
    rig = new Rig(Dialects.named(dialect), 800, 480);
    following().raw(bytes).pass(100);
    assertThat(shown()).containsExactly("10 20 42");
  }

  @Test
  void aPagesNumberIsAPlaceholderUntilItIsWritten(@TempDir Path folder) throws Exception {
    rig = new Rig(Dialects.named("topway"), 800, 480);
    Files.writeString(
        folder.resolve("pages.json"),
        """
        {"format": 2, "size": [800, 480], "pages": [{"id": 0, "elements": [
          {"type": "number", "at": [10, 10, 200, 40], "variable": "0x080000", "decimals": 1}]}]}
        """);
    rig.load(folder);
    following().pass(100);
    assertThat(rig.module().text()).singleElement().matches(TextRun::isPlaceholder);
    rig.send("3D 00080000 0000").pass(100);
    assertThat(rig.module().text()).singleElement().matches(run -> !run.isPlaceholder());
    rig.send("3D 00080000 0299").pass(100);
    assertThat(rig.module().text()).map(TextRun::text).contains("66.5");
  }

  /** The texts are those that the hosts' sources send, and that the photos show. */
  @ParameterizedTest
  @CsvSource({
    "dwin, 480, 272, dwin/kitchen-clock, host.hex, 12 : 34, WAIT...",
    "t5uic1, 480, 272, t5uic1/ender3v2, marlin.hex, 23/205, Main",
    "t5uic1, 480, 272, t5uic1/ender3v2, proui.hex, 230x230x250, Motion",
    "dgus, 480, 272, dgus/i3plusplus, host.hex, 200, 60200",
    "dgus, 1024, 600, dgus/ldmos, host.hex, 48.63, 0.00",
    "topway, 800, 480, topway/idms, host.hex, All systems normal, 0.0"
  })
  void realHostsAreRead(
      String dialect,
      int width,
      int height,
      String folder,
      String script,
      String shown,
      String gone)
      throws Exception {
    Path project = Needs.real(folder);
    rig = new Rig(Dialects.named(dialect), width, height);
    rig.load(project);
    Script.parse(Files.readAllBytes(project.resolve(script))).play(following().module());
    assertThat(rig.module().text()).map(TextRun::text).contains(shown).doesNotContain(gone);
  }
}
