package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.words;
import static io.paneltwin.protocol.dgus.Project.upload;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.device.Touch;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The touch controls that open no dialog. */
class TouchingTest {
  /** Page 0, a box of 32 pixels square, no next page and no pressed picture. */
  private static final String HEAD = "0000 0000 0000 001F 001F FF00 FF00";

  private final Project project = new Project("t5l");
  private final Rig rig = project.rig;

  @Test
  void aKeyShowsItsPressedPictureUnderTheControlsAndActsOnRelease() {
    // A sound's id lies above the page's ten bits.
    project
        .touch("5000 0002 0003 0021 0012 0001 0002 FE05 FE 1000 00 0007")
        .touch(HEAD + "FE05 FE 1000 00 0008");
    project.show(0, 0x10, "1000 0002 0003 FFFF 00 08 00 01").start().rig.touch(Touch.DOWN, 2, 3);
    assertThat(rig.screen().bounds(2)).containsExactly(2, 3, 33, 18);
    assertThat(project.text(2, 3, 8, 1)).isEqualTo("0");
    assertThat(rig.touch(Touch.MOVE, 34, 3).screen().count(2)).isZero();
    assertThat(rig.touch(Touch.UP, 34, 3).replies()).isEmpty();
    assertThat(rig.tap(33, 18).replies()).containsExactly(upload(0x1000, 7));
    assertThat(List.of(project.page(), rig.module().indicators().beeps())).containsExactly(1, 1L);
  }

  @ParameterizedTest
  @CsvSource({"00 ABCD, ABCD", "01 00AB, AB34", "02 00AB, 12AB", "10 0001, 1235", "1C 0000, 0234"})
  void aKeyWritesItsTargetAndUploadsTheWord(String fields, String word) {
    project.touch(HEAD + "FE05 FE 1000" + fields).start().write(0x1000, 0x1234);
    assertThat(rig.tap(5, 5).tap(5, 5).replies())
        .containsExactly(Project.frame("83 1000 01" + word), Project.frame("83 1000 01" + word));
  }

  @Test
  void silentKeysPageKeysAndUnknownKindsSendNothing() {
    project
        .touch(HEAD + "FE07 FE 02" + "00".repeat(14) + "FE")
        .touch(HEAD + "FD05 FE 1000 00 0007")
        .touch("0000 0020 0000 003F 001F 0002 FF00 FF05")
        .start();
    assertThat(rig.tap(5, 5).tap(40, 5).replies()).isEmpty();
    assertThat(project.read(0x1000, 1) + project.page()).isEqualTo("00 07" + 2);
  }

  @Test
  void aHoldTimeActsOnceAndRepeatingThePageDoesNotDisturbIt() {
    project.touch(HEAD + "FE05 FE 1000 00 0007 05").start();
    assertThat(rig.touch(Touch.DOWN, 5, 5).pass(499).touch(Touch.UP, 5, 5).pass(600).replies())
        .isEmpty();
    rig.touch(Touch.DOWN, 5, 5).pass(400);
    assertThat(project.write(0x0084, 0x5A01, 0).rig.pass(100).replies())
        .containsExactly(upload(0x1000, 7));
    assertThat(rig.pass(2000).touch(Touch.UP, 5, 5).replies()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "00 00 00 0002 FFFD 0005 00, 0, -2 -3 -3",
    "00 01 01 0001 0000 0001 00, 0, 1 0 1",
    "00 00 01 0001 0001 0009 00, 2, 1 9 8",
    "00 01 00 2710 0000 EA60 00, 35000, 45000 55000 60000",
    "01 01 00 0001 0000 00FF 01, 7, 263"
  })
  void aStepActsOnThePressAndRepeats(String fields, int start, String values) {
    project.touch(HEAD + "FE02 FE 1000" + fields).start().write(0x1000, start);
    assertThat(rig.touch(Touch.DOWN, 5, 5).pass(699).touch(Touch.UP, 5, 5).pass(500).replies())
        .isEqualTo(
            Stream.of(values.split(" ", -1))
                .map(value -> upload(0x1000, Integer.parseInt(value)))
                .toList());
  }

  @Test
  void aDragIsLinearClampedAndUploadsEachChange() {
    project.touch(
        "0000 0000 0000 0064 001F FF00 FF00 FE03 FE 1000 00 000A 0000 003C 001F 0000 0064");
    project
        .touch("0000 0070 0000 007F 0050 FF00 FF00 FE03 FE 1001 21 0070 0000 007F 0050 0050 0000")
        .start();
    rig.touch(Touch.DOWN, 2, 5)
        .touch(Touch.MOVE, 9, 5)
        .touch(Touch.MOVE, 35, 60)
        .touch(Touch.UP, 150, 5)
        .tap(120, 20);
    assertThat(rig.replies())
        .containsExactly(
            upload(0x1000, 0), upload(0x1000, 50), upload(0x1000, 100), upload(0x1001, 60));
  }

  @Test
  void aDialAndAGesture() {
    project.touch(
        "0000 0000 0000 0050 0050 FF00 FF00 FE09 FE 1000 00 0028 0028 000A 0028 021C 0000 FE 00B4 0064");
    project.touch("0000 0060 0000 007F 005F FF00 FF00 FE0A FE 1002 01 0A").start();
    rig.tap(40, 42)
        .touch(Touch.DOWN, 40, 10)
        .touch(Touch.MOVE, 60, 20)
        .touch(Touch.MOVE, 60, 60)
        .touch(Touch.UP, 20, 60);
    assertThat(rig.replies())
        .containsExactly(
            upload(0x1000, 50), upload(0x1000, 75), upload(0x1000, 100), upload(0x1000, 0));
    assertThat(
            rig.touch(Touch.DOWN, 100, 50)
                .touch(Touch.MOVE, 100, 25)
                .touch(Touch.UP, 100, 41)
                .replies())
        .containsExactly(upload(0x1003, 2), upload(0x1003, 0xFF01));
  }

  @ParameterizedTest
  @CsvSource({"00, '0, 0'", "01, '8, 8'", "02, '8, 0'", "03, '8, 0, 8, 0'"})
  void aBitIsClearedSetToggledOrHeld(String action, String values) {
    project.touch(HEAD + "FE0D FE 1000 03" + action).start();
    assertThat(rig.tap(5, 5).tap(5, 5).replies())
        .isEqualTo(
            Stream.of(values.split(", ", -1))
                .map(value -> upload(0x1000, Integer.parseInt(value)))
                .toList());
  }

  @Test
  void pressHoldAndReleaseCopyAndUploadEvenIfThePageChanges() {
    project
        .touch(HEAD + "FE08 FE 01 1000 2000 00 02 00 02 1001 0000 00 04 FE 01 1002 2000 00 02")
        .start()
        .write(0x1000, 1, 2, 3);
    rig.touch(Touch.DOWN, 5, 5).pass(45);
    project.send("82 0084 5A01 0001");
    assertThat(rig.pass(100).replies())
        .containsExactly(
            upload(0x2000, 1),
            upload(0x1001, 2, 3),
            upload(0x1001, 2, 3),
            upload(0x2000, 3),
            Project.frame("82 4F4B"));
  }

  @Test
  void aSwipeLiesOverOtherControls() {
    project
        .touch("0000 0000 0000 009F 005F FF00 FF00 FE0B FE FF00 0001 0000 005F 0A 0028 01")
        .touch("0000 0000 0000 009F 001F FF00 FF00 FE05 FE 1000 00 0007")
        .start();
    assertThat(rig.tap(90, 5).replies()).containsExactly(upload(0x1000, 7));
    rig.touch(Touch.DOWN, 10, 50)
        .touch(Touch.UP, 90, 50)
        .touch(Touch.DOWN, 90, 50)
        .pass(401)
        .touch(Touch.UP, 10, 50);
    assertThat(project.page()).as("no previous page, and too slow").isZero();
    assertThat(rig.touch(Touch.DOWN, 90, 5).pass(400).touch(Touch.UP, 50, 5).replies())
        .containsExactly(upload(0x0014, 1));
  }

  @Test
  void aKeyWorksAcrossTheFramesOfAnAnimation() {
    project.show(0, 0x04, "0000 0000 0001 01").show(1, 0x04, "0000 0000 0001 01");
    project.touch("0000 0000 0000 001F 001F 0003 FF00" + words(0)).start();
    rig.touch(Touch.DOWN, 5, 5).pass(100).touch(Touch.UP, 5, 5).pass(100);
    assertThat(project.page()).isEqualTo(3);
  }

  @Test
  void anUprightSwipeIgnoresSidewaysOnesAndNeedNotUpload() {
    project
        .touch("0000 0000 0000 009F 005F FF00 FF00 FE0B FE 0002 0001 0000 009F 0A 0028 80")
        .start();
    rig.touch(Touch.DOWN, 90, 50).touch(Touch.UP, 10, 50);
    assertThat(project.page()).isZero();
    assertThat(rig.touch(Touch.DOWN, 90, 80).touch(Touch.UP, 90, 10).replies()).isEmpty();
    assertThat(project.page()).isEqualTo(1);
  }

  @Test
  void anIconIsDraggedThroughItsWindowAndHasTheKeysOfAnotherPage() {
    // Icon 15 is 17 by 4, and the window 8 by 4. Its key covers the last two columns.
    project.show(0, 0x07, "1000 20 01 00 00 000F 0020 0010 0027 0013");
    project
        .touch("0000 0020 0010 0027 0013 FFFF FFFF FE0C FE 1000 00 0002")
        .touch("0002 000F 0000 0010 0003 FF00 FF00 FE05 FE 2000 00 0007")
        .start();
    assertThat(rig.screen().at(32, 16)).isEqualTo(Project.KEY);
    assertThat(rig.tap(39, 17).replies()).isEmpty();
    rig.touch(Touch.DOWN, 39, 17).touch(Touch.MOVE, 36, 17).pass(10);
    assertThat(project.read(0x1000, 3)).isEqualTo("00 03 00 00 00 00");
    rig.touch(Touch.UP, 0, 17).pass(10);
    assertThat(project.read(0x1000, 1)).as("it stops at the icon's edge").isEqualTo("00 09");
    assertThat(project.icon(15)).containsExactly(32, 16, 39, 19);
    assertThat(rig.screen().count(Project.KEY)).isZero();
    assertThat(rig.tap(39, 17).replies()).containsExactly(upload(0x2000, 7));
  }

  @Test
  void registersAreCopiedToVariablesAndBack() {
    Project old =
        new Project("dgus1")
            .touch(HEAD + "FE07 FE 00")
            .touch("0000 0020 0000 003F 001F FF00 FF00 FE07 FE 01")
            .start();
    old.rig.tap(5, 5);
    assertThat(old.read(0x6F00, 2) + " " + old.read(0x6F11, 1)).isEqualTo("00 71 00 40 00 07");
    old.write(0x6F01, 0x10).write(0x6F11, 3).rig.tap(40, 5);
    assertThat(old.rig.module().indicators().brightness()).isEqualTo(0.25);
    assertThat(old.rig.module().indicators().baud()).isEqualTo(9600);
  }
}
