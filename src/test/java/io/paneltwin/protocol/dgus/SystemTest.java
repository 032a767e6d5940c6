package io.paneltwin.protocol.dgus;

import static io.paneltwin.protocol.dgus.Project.frame;
import static io.paneltwin.protocol.dgus.Project.frameWithCrc;
import static io.paneltwin.protocol.dgus.Project.upload;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.device.Touch;
import io.paneltwin.runtime.Indicators;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The system variables of DGUS II, and the registers of DGUS I. */
class SystemTest {
  private static final String KEY = "0000 0000 0000 001F 001F FF00 FF00 FE05 FE 2000 00 0007";

  private static double backlight(Project project) {
    return project.rig.module().indicators().brightness();
  }

  /** The very frames of DWIN's Arduino library and of its forks. */
  @Test
  void whatDwinsArduinoLibraryUses() {
    Project project = new Project("t5l").start();
    Rig rig = project.rig;
    assertThat(project.read(0x000F, 1)).isEqualTo("45 22");
    assertThat(project.write(0x0082, "32").read(0x0031, 1)).isEqualTo("5A 32");
    assertThat(backlight(project)).isEqualTo(0.5);
    assertThat(project.write(0x0084, "5A 01 00 02").read(0x0014, 1)).isEqualTo("00 02");
    assertThat(project.read(0x0084, 2)).isEqualTo("00 01 00 02");
    project.write(0x00A0, "00 7D");
    assertThat(rig.pass(999).module().indicators().isBuzzing()).isTrue();
    assertThat(rig.pass(1).module().indicators().isBuzzing()).isFalse();
    assertThat(project.write(0x009C, "5A A5 1A 0C 14 0A 1E 05").read(0x0010, 4))
        .isEqualTo("1A 0C 14 00 0A 1E 05 00");
    assertThat(
            project.write(0x0010, "18 02 1D 00 17 3B 3B 00").rig.pass(1000).diagnostics.warnings())
        .isZero();
    assertThat(project.read(0x0010, 4)).isEqualTo("18 03 01 05 00 00 00 00");
    project.write(0x1000, 7).rig.raw(frame("82 0004 55AA5AA5") + frame("83 1000 01"));
    assertThat(rig.replies()).containsExactly(frame("82 4F4B"), upload(0x1000, 0));
    assertThat(List.of(project.page(), backlight(project))).containsExactly(0, 1.0);
  }

  @Test
  void marlinsReloadedScreensCountAllControlsFromZero() {
    Project project =
        new Project("t5").touch("0000 0040 0000 005F 001F FF00 FF00 0000").touch(KEY).start();
    assertThat(project.read(0x000F, 1)).isEqualTo("30 21");
    project.write(0x00B0, "5A A5 00 00 01 05 00 00");
    assertThat(project.rig.tap(5, 5).replies()).isEmpty();
    project
        .write(0x00B0, "5A A5 00 00 01 05 00 01")
        .write(0x00A1, "80 00")
        .write(0x00A0, "03 01 40 00");
    assertThat(project.rig.tap(5, 5).replies()).containsExactly(upload(0x2000, 7));
    assertThat(project.read(0x00A0, 2)).isEqualTo("03 00 40 00");
    assertThat(project.read(0x007C, 4)).isEqualTo(Bytes.ascii("DWIN_SET").strip());
  }

  @ParameterizedTest
  @CsvSource({"78, file-sound-003, 0", "38, '', 2"})
  void hostsAndKeysPlaySoundsUnlessThereIsOnlyABuzzer(String flags, String sound, long beeps) {
    // A tenth of a second of 8-bit mono at 8000 Hz.
    String wav =
        "52494646 44030000 57415645 666D7420 10000000 0100 0100 401F0000 401F0000 0100 0800 64617461 20030000"
            + "80".repeat(800);
    Project project = new Project("t5l").config("54354C4331" + flags).touch("3" + KEY.substring(1));
    project.rig.file("sound/003", Bytes.hex(wav));
    Indicators indicators = project.start().write(0x00A0, "03 01").rig.module().indicators();
    assertThat(indicators.sound()).isEqualTo(sound);
    project.rig.pass(100);
    assertThat(indicators.sound()).isEmpty();
    project.rig.tap(5, 5);
    assertThat(List.of(indicators.sound(), indicators.beeps())).containsExactly(sound, beeps);
  }

  @Test
  void aRestartBringsBackTheFullVolume() {
    Project project = new Project("t5l");
    project.rig.tracing = true;
    project.start().write(0x00A1, "10 00").write(0x0004, "55AA 5AA5");
    assertThat(project.read(0x00A1, 1)).isEqualTo("40 00");
    assertThat(project.rig.log)
        .filteredOn(line -> line.startsWith("  volume"))
        .containsExactly("  volume 25 % left, 25 % right", "  volume 100 % left, 100 % right");
  }

  @Test
  void aHostCanReadAndReplaceATouchControl() {
    Project project = new Project("t5l").touch(KEY).start();
    assertThat(project.write(0x00B0, "5A A5 00 00 01 05 00 02").read(0x00B4 + 8, 3))
        .isEqualTo("FE 20 00 00 00 07");
    // Index 0 is no control when they count from 1, so the other way is tried.
    project.write(0x00B4 + 10, 9).write(0x00B0, "5A A5 00 00 00 05 00 03");
    assertThat(project.rig.tap(5, 5).replies()).containsExactly(upload(0x2000, 9));
  }

  @Test
  void standbyDimsAndItsWakingTouchDoesNothingElse() {
    Project project = new Project("t5l").touch(KEY).start();
    project.write(0x0080, "5A 00 00 3F").write(0x0083, 100).write(0x0082, "64 0A");
    assertThat(project.read(0x0080, 2)).isEqualTo("00 14 10 3F");
    project.rig.pass(999);
    assertThat(backlight(project)).isEqualTo(1);
    project.rig.pass(1);
    assertThat(project.write(0x0082, "64 0A").read(0x0031, 1)).isEqualTo("5A 0A");
    assertThat(project.rig.tap(5, 5).replies()).isEmpty();
    assertThat(backlight(project)).isEqualTo(1);
    assertThat(project.rig.tap(5, 5).replies()).containsExactly(upload(0x2000, 7));
  }

  @Test
  void halvesMayComeInEitherOrder() {
    Project project = new Project("t5l").touch(KEY).start();
    assertThat(project.write(0x0081, 0x0028).rig.tap(5, 5).replies())
        .as("not applied yet")
        .hasSize(1);
    assertThat(project.write(0x0080, 0x5A00).rig.tap(5, 5).replies())
        .as("uploads are off")
        .isEmpty();
    assertThat(project.write(0x0080, 0x5A00).write(0x0081, 0x0038).rig.tap(5, 5).replies())
        .hasSize(1);
    assertThat(project.write(0x0085, 1).page()).isZero();
    assertThat(project.write(0x0084, 0x5A01).write(0x0085, 2).page()).isEqualTo(1);
    assertThat(project.write(0x0084, 0x5A01).page()).isEqualTo(2);
    assertThat(project.write(0x0084, 0x5A01).write(0x0085, 3).page()).isEqualTo(3);
  }

  @Test
  void aMissingPictureLeavesThePage() {
    Project project = new Project("t5").start();
    assertThat(project.write(0x0084, 0x5A01, 9).page()).isZero();
    assertThat(project.rig.log).containsExactly("warning: picture 9 is missing");
    project
        .write(0x0084, 0x5A01, 3)
        .write(0x0084, 0x5A02, 9)
        .write(0x0084, 0x5A01, 0)
        .rig
        .powerCycle();
    assertThat(project.write(0x0084, 0x5A01, 9).rig.screen().at(9, 9)).isEqualTo(3);
  }

  @Test
  void keysOnSystemVariablesUploadTheirOwnValueAndSlidersAct() {
    Project project =
        new Project("t5l")
            .touch("0000 0000 0000 001F 001F FF00 FF00 FE05 FE 0010 00 0001")
            .touch("0000 0020 0000 003F 001F FF00 FF00 FE05 FE 0014 00 0063")
            .touch(
                "0000 0000 0040 0064 005F FF00 FF00 FD03 FE 0082 10 0000 0040 0064 005F 0000 0064")
            .start();
    assertThat(project.rig.tap(5, 5).tap(40, 5).tap(25, 70).replies())
        .containsExactly(upload(0x10, 1), upload(0x14, 0x63));
    assertThat(project.read(0x0010, 1) + project.read(0x0014, 1)).isEqualTo("1A 01" + "00 00");
    assertThat(project.read(0x0F00, 2)).isEqualTo("00 00 14 01");
    assertThat(backlight(project)).isEqualTo(0.25);
  }

  @Test
  void touchesCanBePolledAndSimulated() {
    Project project =
        new Project("t5l").touch(KEY).touch("0000 FFFF 0200 0000 0000 0001 FF00 0000").start();
    project.rig.touch(Touch.DOWN, 100, 50);
    assertThat(project.read(0x0016, 4)).isEqualTo("5A 01 00 64 00 32 00 00");
    project.rig.pass(20);
    assertThat(project.read(0x0016, 1)).isEqualTo("5A 03");
    project.rig.touch(Touch.UP, 100, 50);
    assertThat(project.read(0x0016, 1) + project.write(0x0016, "00").read(0x0016, 1))
        .isEqualTo("5A 02" + "00 02");
    assertThat(project.send("82 00D4 5AA5 0004 0005 0005").rig.replies())
        .containsExactly(frame("82 4F4B"), upload(0x2000, 7));
    assertThat(project.write(0x00D4, 0x5AA5, 4, 0xFF02, 1).page()).isOne();
  }

  @Test
  void theSerialPortChangesAfterItsAnswer() {
    Project project = new Project("t5l").start().send("82 000C 5AFF 0150");
    project.rig.raw(frameWithCrc("83 007A 02"));
    assertThat(project.rig.replies())
        .containsExactly(frame("82 4F4B"), frameWithCrc("83 007A 02 00A0 0060"));
    assertThat(project.rig.module().indicators().baud()).isEqualTo(9600);
  }

  @Test
  void theOverlayLiesOverEveryPageUntilItIsCleared() {
    Project project =
        new Project("t5l").start().write(0x00D8, 0x5A20, 3, 10, 20).write(0x0084, 0x5A01, 1);
    assertThat(project.icon(3)).containsExactly(10, 20, 14, 23);
    assertThat(project.write(0x00D8, "00").icon(3)).isEmpty();
  }

  @Test
  void startingValuesSpareTheSystemAndNeedTheirFlag() {
    byte[] values = new byte[0x2002];
    Arrays.fill(values, (byte) 1);
    Project loaded = new Project("t5l");
    loaded.rig.library(22, values);
    assertThat(loaded.start().read(0x0FFF, 3)).isEqualTo("00 00 01 01 00 00");
    Project unloaded = new Project("t5l").config("54354C4331 18");
    unloaded.rig.library(22, values);
    assertThat(unloaded.start().read(0x1000, 1)).isEqualTo("00 00");
    Project old = new Project("dgus1");
    old.rig.library(22, values);
    assertThat(old.start().read(0, 1)).isEqualTo("01 01");
  }

  @Test
  void aRemoteCallerCannotStoreRestartOrTouch() {
    Project project = new Project("t5").touch(KEY).start();
    int writes = project.rig.chip.writes;
    for (String body :
        List.of(
            "0008 A5000000 1000 0002",
            "0004 55AA5AA5",
            "00D4 5AA5 0004 0005 0005",
            "0084 5A02 0009",
            "009C 5AA5 010101 010101")) {
      assertThat(project.rig.remote(Bytes.hex(frame("82" + body)))).isEmpty();
    }
    assertThat(project.rig.remote(Bytes.hex(frame("82 0084 5A01 0001")))).hasSize(1);
    assertThat(List.of(project.rig.chip.writes, project.page())).containsExactly(writes, 1);
    assertThat(project.rig.replies()).isEmpty();
  }

  @Test
  void registersOfPageBacklightAndTouch() {
    Project project =
        new Project("dgus1").touch(KEY).touch("0002 FFFF 0100 0000 0000 0003 FF00 0000").start();
    assertThat(project.registers(0, 5)).isEqualTo("71 40 00 00 00");
    project.send("80 01 20").rig.tap(5, 6).tap(50, 60);
    assertThat(project.registers(0x05, 7) + project.registers(0x1E, 1))
        .isEqualTo("5A 01 00 05 00 06 FF" + "20");
    assertThat(project.send("80 05 00", "80 0B 00").rig.tap(7, 8).replies()).isEmpty();
    assertThat(project.registers(0x05, 6)).isEqualTo("5A 01 00 07 00 08");
    assertThat(project.send("80 0B FF", "80 03 0002").registers(3, 2)).isEqualTo("00 02");
    assertThat(project.send("80 4F 01").registers(3, 2)).isEqualTo("00 03");
    assertThat(project.send("80 EE 5AA5").registers(1, 4)).isEqualTo("40 00 00 00");
  }

  @Test
  void registersOfTime() {
    Project project =
        new Project("dgus1").start().send("80 1F 5A 09 02 27 00 23 59 58", "80 4A 0100 0A 00 FF");
    project.rig.pass(1000);
    assertThat(project.registers(0x1F, 17))
        .isEqualTo("00 09 02 27 05 23 59 59 09 02 03" + Bytes.text("牛己丑", "GB2312"));
    assertThat(project.registers(0x4A, 5)).isEqualTo("00 06 00 00 05");
    project.rig.pass(3_660_000);
    assertThat(project.registers(0x0C, 4)).isEqualTo("00 01 01 01");
  }

  @Test
  void aHostForMiniDgusSilencesTheClickThroughR2() {
    Project project =
        new Project("dgus1").touch(KEY).config("00 0C 28 5A 00 00 40 10 14 00 A5 00 00").start();
    Indicators indicators = project.rig.module().indicators();
    assertThat(project.registers(0x12, 1)).isEqualTo("28");
    project.rig.tap(5, 5).pass(100);
    project.send("80 12 29").rig.tap(5, 5).pass(20_000);
    assertThat(List.of(indicators.beeps(), indicators.baud(), indicators.brightness()))
        .containsExactly(1L, 250_000, 0.25);
    assertThat(project.send("80 02 05", "80 11 03").registers(2, 1)).isEqualTo("00");
    assertThat(List.of(indicators.beeps(), indicators.baud())).containsExactly(2L, 9600);
  }

  /**
   * Marlin for the Anycubic Vyper leaves its boot animation only when it hears of the last page.
   */
  @Test
  void pageChangesAreReportedIfTheUserAsks() {
    Project project = new Project("t5l").show(0, 0x04, "0000 0000 0002 01");
    project.rig.settings.set(Dgus.REPORT_PAGES, "on");
    assertThat(project.start().rig.pass(100).replies())
        .endsWith(upload(0x0014, 1), upload(0x0014, 2));
  }

  @Test
  void aHostCanStopTouchesOrAllDrawing() {
    Project project = new Project("t5l").touch(KEY).start().write(0x00FC, "55AA 5A5A");
    assertThat(project.rig.tap(5, 5).replies()).isEmpty();
    assertThat(project.write(0x0084, 0x5A01, 1).rig.screen().at(0, 0)).isEqualTo(1);
    assertThat(project.write(0x00FC, "55AA 5AA5").write(0x0084, 0x5A01, 0).rig.screen().at(0, 0))
        .isEqualTo(1);
    assertThat(project.write(0x00FC, 0, 0).rig.screen().at(0, 0)).isZero();
    assertThat(project.rig.tap(5, 5).replies()).containsExactly(upload(0x2000, 7));
  }

  @Test
  void aHostCanAskForAnUpload() {
    Project project = new Project("t5l").start().write(0x2001, 7, 8);
    assertThat(project.send("82 0F00 5A 2001 02").rig.replies())
        .containsExactly(frame("82 4F4B"), upload(0x2001, 7, 8));
  }

  @Test
  void aT5lMayTakeItsStartingValuesFromAnotherLibrary() {
    Project project = new Project("t5l").config("54354C4331 38" + "00".repeat(40) + "5A 15");
    project.rig.library(21, Bytes.hex("00".repeat(0x2000) + "1234"));
    assertThat(project.start().read(0x1000, 1)).isEqualTo("12 34");
  }
}
