package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.hex;
import static io.paneltwin.protocol.dgus.Project.frame;
import static io.paneltwin.protocol.dgus.Project.frameWithCrc;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames, their answers, and what noise does to them. */
class FramingTest {
  private static final String ACK = "5A A5 03 82 4F 4B";

  private final Project project = new Project("t5l");
  private final Rig rig = project.rig;

  @Test
  void aWriteIsAnsweredAndReadBackAtEverySplit() {
    byte[] stream = hex("5AA5 07 82 1000 5AA5 0582" + "5AA5 04 83 1000 02");
    project.start();
    for (int split = 0; split <= stream.length; split++) {
      project.write(0x1000, 0, 0);
      rig.raw(Arrays.copyOf(stream, split))
          .pass(99)
          .raw(Arrays.copyOfRange(stream, split, stream.length));
      assertThat(rig.replies()).containsExactly(ACK, "5A A5 08 83 10 00 02 5A A5 05 82");
    }
    assertThat(rig.rejected()).isZero();
  }

  @Test
  void anOddLastByteSetsOnlyTheHighByte() {
    assertThat(
            project.start().write(0x1000, 0x1111, 0x2222).write(0x1000, "AA BB CC").read(0x1000, 2))
        .isEqualTo("AA BB CC 22");
  }

  @Test
  void dwinsCrcExamples() {
    project.config("54354C4331 B8").start();
    rig.raw("5A A5 07 82 10 00 31 32 CC 9B").raw("5A A5 06 83 00 0F 01 ED 90");
    assertThat(rig.replies())
        .containsExactly("5A A5 05 82 4F 4B A5 EF", frameWithCrc("83 000F 01 4522"));
    rig.raw("5A A5 07 82 10 00 31 33 CC 9B").raw(frameWithCrc("83 1000 01"));
    assertThat(rig.replies()).containsExactly(frameWithCrc("83 1000 01 3132"));
    assertThat(rig.log).singleElement().asString().contains("wrong CRC");
  }

  @ParameterizedTest
  @CsvSource({"off, 7D", "on, 7C"})
  void aReadIsCutToWhatAFrameHolds(String crc, String words) {
    rig.settings.set(Dgus.CRC, crc);
    project.start().rig.raw(crc.equals("on") ? frameWithCrc("83 1000 FF") : frame("83 1000 FF"));
    String reply = rig.replies().get(0);
    assertThat(reply).startsWith("5A A5 FE 83 10 00 " + words);
    assertThat(hex(reply)).hasSize(257);
  }

  @Test
  void dgus1HasItsOwnHeaderAndAnswersNoWrite() {
    Project old = new Project("dgus1").config("00 07 0C A5 00 00 40 40 FF 00 5A").start();
    old.rig
        .raw("A5 5A 05 82 0000 1234" + "A5 5A 03 80 60 77" + "A5 5A 04 84 01 0001")
        .raw("A5 5A 04 83 0000 01" + "A5 5A 03 81 60 01");
    assertThat(old.rig.replies())
        .containsExactly("A5 5A 06 83 00 00 01 12 34", "A5 5A 04 81 60 01 77");
  }

  @Test
  void settingsWinOverTheProject() {
    rig.settings
        .set(Dgus.HEADER, "01 00")
        .set(LineSettings.ACK, "off")
        .set(LineSettings.BAUD, "9600");
    project.start().rig.raw("01 00 05 82 1000 0007" + "01 00 04 83 1000 01");
    assertThat(rig.replies()).containsExactly("01 00 06 83 10 00 01 00 07");
    assertThat(rig.module().indicators().baud()).isEqualTo(9600);
  }

  @Test
  void banksStoreTheirBytesAndOnlyAT5lAnswersCurves() {
    project.start().send("80 08 FE 1122", "81 08 FE 02", "81 00 FE 02", "84 01 0005");
    assertThat(rig.replies())
        .containsExactly(
            frame("80 4F4B"),
            frame("81 08 FE 02 1122"),
            frame("81 00 FE 02 0000"),
            frame("84 4F4B"));
    assertThat(new Project("t5").start().send("84 01 0005").rig.replies()).isEmpty();
  }

  @Test
  void whatIsNotUnderstoodGetsNoAnswer() {
    project
        .start()
        .send("86 1000 0001", "81 03 02", "83 10")
        .rig
        .raw("00 5A 5A A5" + frame("83 1000 01 0000"));
    assertThat(rig.replies()).containsExactly(frame("83 1000 01 0000"));
    assertThat(rig.rejected()).isEqualTo(4);
    assertThat(rig.log).anyMatch(line -> line.contains("read-registers belongs to DGUS I"));
  }

  @Test
  void silenceDropsAnUnfinishedFrameButNotTheWholeOnesInIt() {
    project.start().rig.raw("5A A5 45 82 1000 0001" + frame("82 1001 0002")).pass(99);
    assertThat(rig.replies()).isEmpty();
    assertThat(rig.pass(1).replies()).containsExactly(ACK);
    assertThat(project.read(0x1000, 2)).isEqualTo("00 00 00 02");
    assertThat(rig.rejected()).isOne();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void afterNoiseAPauseRestoresTheStepAndWithACrcNoOtherFrameIsLost(boolean crc) {
    rig.settings.set(Dgus.CRC, crc ? "on" : "off");
    project.start();
    Random random = new Random(16);
    UnaryOperator<String> framed = crc ? Project::frameWithCrc : Project::frame;
    for (int trial = 0; trial < 3000; trial++) {
      List<String> spoilt =
          new ArrayList<>(
              List.of(framed.apply("82 2000 5AA5" + Bytes.words(random.nextInt())).split(" ", -1)));
      int at = random.nextInt(spoilt.size());
      String noise = "%02X".formatted(random.nextInt(256));
      switch (random.nextInt(3)) {
        case 0 -> spoilt.remove(at);
        case 1 -> spoilt.set(at, noise);
        default -> spoilt.add(at, noise);
      }
      rig.raw(String.join("", spoilt)).pass(crc ? 0 : 100);
      rig.raw(framed.apply("82 F000" + Bytes.words(trial)) + framed.apply("83 F000 01")).pass(100);
      assertThat(rig.replies())
          .as("after %s", spoilt)
          .endsWith(framed.apply("83 F000 01" + Bytes.words(trial)));
    }
  }

  @Test
  void theAnswerLeavesBeforeAnythingIsReadOrDrawn() {
    project.start().rig.pass(5);
    int reads = rig.chip.reads;
    project.send("82 0084 5A01 0002");
    assertThat(rig.replies()).containsExactly(ACK);
    assertThat(List.of(rig.chip.reads, rig.now().at(0, 0))).containsExactly(reads, 0);
    assertThat(rig.screen().at(0, 0)).isEqualTo(2);
  }

  @Test
  void theTraceNamesSystemVariablesAndTheConsoleAnswers() {
    rig.tracing = true;
    project.start().rig.log.clear();
    project.send("82 0084 5A01 0002", "83 0014 01");
    assertThat(rig.log)
        .containsSubsequence(
            "> 82 write vp=0084 data=5A 01 00 02",
            "  0084 switch-page",
            "  page 2",
            "> 83 read vp=0014 words=1",
            "  0014 page");
    Messages messages = new Dgus().messages();
    assertThat(messages.describe(hex(ACK))).isEqualTo("done");
    assertThat(messages.describe(hex(frameWithCrc("83 1000 01 002A"))))
        .isEqualTo("variables vp=1000 words=1 (value=002A)");
  }
}
