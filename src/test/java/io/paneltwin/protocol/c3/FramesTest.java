package io.paneltwin.protocol.c3;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.words;
import static io.paneltwin.protocol.c3.Packets.DONE;
import static io.paneltwin.protocol.c3.Packets.FAILED;
import static io.paneltwin.protocol.c3.Packets.send;
import static io.paneltwin.protocol.c3.Packets.started;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.StoredSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's frame commands and button reports, on a project. */
class FramesTest {
  private static final int RED = 0xF800;
  private static final int GREEN = 0x07E0;
  private static final int BLUE = 0x001F;
  private static final String OBJECTS =
      """
      {'type': 'rotation', 'id': 1, 'at': [0, 0, 100, 100], 'color': '#FF0000', 'thickness': 2},
      {'type': 'symbol', 'id': 1, 'at': [100, 0, 10, 10], 'color': '#00FF00', 'radius': 0},
      {'type': 'counter', 'id': 700, 'at': [100, 20, 100, 16], 'font': 'mono-16'}""";

  @TempDir Path folder;
  private final Rig rig = new Rig(new C3(), 200, 200);

  private void load(String members) throws IOException {
    Files.copy(Path.of("docs/dashboard/warning.png"), folder.resolve("a.png"));
    Files.writeString(
        folder.resolve("pages.json"),
        ("{'format': 1, 'size': [200, 200], " + members + "}").replace('\'', '"'));
    rig.load(folder);
  }

  private Rig project() throws IOException {
    load(
        """
        'dialect': 'c3', 'acknowledge': true, 'numberedFonts': [{'id': 0, 'font': 'mono-16'}],
        'numberedPictures': [{'id': 65535, 'picture': 'a.png', 'key': '#000000'}, {'id': 0, 'picture': 'a.png'}],
        'pages': [{'id': 0, 'elements': [%s,
          {'type': 'button', 'id': 258, 'at': [0, 180, 20, 20]},
          {'type': 'button', 'id': 2, 'at': [30, 180, 20, 20], 'mode': 'switch'},
          {'type': 'button', 'id': 3, 'at': [60, 180, 20, 20], 'mode': 'jump', 'page': 65535}]},
          {'id': 65535, 'color': '#0000FF', 'elements': [%s]}]"""
            .formatted(OBJECTS, OBJECTS));
    return started(rig);
  }

  @Test
  void aCountersDataIsNeverACommand() throws IOException {
    assertThat(project().raw("AA 33 0C 02BC C3AA0400 C3AA14 00C300 C3").replies())
        .containsExactly(DONE);
    assertThat(rig.diagnostics.frames()).isEqualTo(1);
  }

  @Test
  void aSecondFingerKeepsTheBacklightOnToo() throws IOException {
    load("'dialect': 'c3', 'saver': {'seconds': 1, 'backlight': 0}, 'pages': [{'id': 0}]");
    rig.module().act(firmware -> firmware.touch(1, Touch.DOWN, 5, 5));
    assertThat(rig.pass(3200).module().indicators().brightness()).isEqualTo(1);
    rig.module().act(firmware -> firmware.touch(1, Touch.UP, 5, 5));
    assertThat(rig.pass(999).module().indicators().brightness()).isEqualTo(1);
    assertThat(rig.pass(1).module().indicators().brightness()).isZero();
  }

  private void assertCounterShows(String text, String foreground, String background) {
    send(
        rig,
        "02" + foreground,
        "03" + background,
        "0C" + words(0, 0, 0, 0),
        "01" + words(100, 150),
        "0D" + ascii(text + " "));
    int width = 8 * text.length() + 8;
    assertThat(rig.screen().area(100, 20, width, 16))
        .isEqualTo(rig.now().area(100, 150, width, 16));
  }

  @Test
  void objectsOfTheCurrentFrame() throws IOException {
    assertThat(project().screen().bounds(RED).get(1)).as("the hand points up").isZero();
    assertThat(send(rig, "31 0001 005A", "32 0001 01", "33 02BC FFFFFFFF").replies())
        .containsExactly(DONE, DONE, DONE);
    assertThat(rig.screen().bounds(RED)).containsExactly(48, 48, 99, 51);
    assertThat(rig.now().count(GREEN)).isEqualTo(100);
    assertCounterShows("4294967295", "FFFFFF", "000000");
    send(rig, "33 02BC 0000002A 0000FF FF0000", "32 0001 00");
    assertCounterShows("42", "0000FF", "FF0000");
    assertThat(rig.now().count(GREEN)).isZero();
  }

  @Test
  void objectsOfAnotherFrameShowWithIt() throws IOException {
    short[] before = project().screen().pixels();
    send(rig, "31 0001 00B4 FFFF", "32 0001 01 FFFF", "33 02BC 00000007 FFFF");
    assertThat(rig.screen().pixels()).isEqualTo(before);
    assertThat(send(rig, "30 FFFF").screen().bounds(RED)).containsExactly(48, 48, 51, 99);
    assertThat(rig.now().count(GREEN)).isEqualTo(100);
    assertCounterShows("7", "FFFFFF", "FF0000");
    send(rig, "33 02BC 00000008 00FF00 0000FF 0000", "30 0000");
    assertCounterShows("8", "00FF00", "0000FF");
    assertThat(rig.rejected()).isZero();
  }

  @Test
  void aWrongIdOrValueChangesNothing() throws IOException {
    short[] before = project().screen().pixels();
    send(
        rig,
        "30 0001",
        "31 0002 0000",
        "31 0001 0168",
        "31 0001 005A 0001",
        "32 0001 02",
        "32 02BC 01",
        "33 0001 00000001 0000FF FF0000",
        "1A 0001 0000 0000");
    assertThat(rig.replies()).hasSize(8).containsOnly(FAILED);
    assertThat(rig.screen().pixels()).isEqualTo(before);
  }

  @Test
  void whatIsDrawnAfterAFrameStaysUntilItIsShownAgain() throws IOException {
    send(project(), "30 FFFF", "0C" + words(150, 150, 159, 159));
    assertThat(rig.pass(100).now().area(150, 150, 10, 10)).containsOnly(0xFFFF);
    assertThat(send(rig, "30 FFFF").screen().area(150, 150, 10, 10)).containsOnly(BLUE);
  }

  @Test
  void picturesWithAndWithoutAKey() throws IOException {
    Shot shot =
        send(project(), "30 FFFF", "1A FFFF" + words(0, 120), "1A 0000" + words(100, 120)).screen();
    assertThat(shot.at(0, 120)).isEqualTo(BLUE);
    assertThat(shot.at(100, 120)).isZero();
    assertThat(List.of(shot.at(10, 160), shot.at(110, 160))).containsOnly(0xFE06);
  }

  @Test
  void buttonsInTheThreeModes() throws IOException {
    assertThat(project().touch(Touch.DOWN, 5, 185).replies()).isEmpty();
    assertThat(rig.touch(Touch.UP, 5, 185).tap(35, 185).replies())
        .containsExactly("30 01 02", "30 00 02 01");
    assertThat(rig.screen().area(5, 185, 1, 1)).containsOnly(0);
    assertThat(rig.now().at(35, 185)).as("a switch stays down").isEqualTo(0xFFFF);
    assertThat(rig.tap(35, 185).tap(65, 185).replies()).containsExactly("30 00 02 00", "31 FF FF");
    assertThat(rig.screen().at(35, 185)).isEqualTo(BLUE);
  }

  @Test
  void formatErasesOnlyTheProject() throws IOException {
    send(project().file("library/05", new byte[] {1}), "21 07E3 0C 10 00 00 00").replies();
    assertThat(send(rig, "5F", "30 0000").replies()).containsExactly(DONE, FAILED);
    assertThat(rig.screen().count(0)).isEqualTo(200 * 200);
    assertThat(rig.flash.names("")).containsExactly("library/05", "settings");
    assertThat(send(started(rig.powerCycle()), "22").replies())
        .containsExactly("20 07 E3 0C 10 00 00 00");
  }

  @Test
  void mistakesInAProjectAreNamed() {
    assertThatThrownBy(
            () ->
                load(
                    """
        'pages': [{'id': 1000, 'elements': [{'type': 'symbol', 'at': [0, 0, 1, 1]},
        {'type': 'button', 'id': 256, 'at': [0, 0, 1, 1], 'mode': 'jump'}, {'type': 'button', 'id': 256, 'at': [0, 0, 1, 1]}]}]"""))
        .hasMessageContainingAll(
            "line 1: id: Topway's pages end at 999",
            "line 1: this symbol needs \"id\"",
            "a symbol needs \"dialect\"",
            "line 2: the mode jump",
            "line 2: this page has another button 256",
            "line 2: id: Topway's ids end at 255");
  }

  @Test
  void theExampleIsAC3Project() throws IOException {
    Rig example = new Rig(new C3(), 800, 480);
    example.load(Path.of("docs/dashboard"));
    assertThat(new StoredSettings(example.flash).get(StoredSettings.DIALECT)).isEqualTo("c3");
    started(example).raw("AA 31 04 00 01 00 5A C3 AA 32 03 00 03 01 C3");
    assertThat(example.screen().at(706, 278)).as("the fault lamp").isEqualTo(0xFA88);
    assertThat(example.now().at(330, 262)).as("the needle").isEqualTo(0xFB86);
    assertThat(example.tap(500, 400).replies()).containsExactly("30 00 01");
  }
}
