package io.paneltwin.protocol.dgus;

import static io.paneltwin.protocol.dgus.Project.frame;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.protocol.LineSettings;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** User flash, the database and the libraries, through restarts and power cuts. */
class StorageTest {
  @Test
  void userFlashOutlivesThePowerAndReadsFfWhereUnwritten() {
    Project project =
        new Project("t5l").start().write(0x1000, 1, 2).write(0x0008, "A5 03FFFE 1000 0002");
    assertThat(project.read(0x0008, 1)).isEqualTo("00 03");
    project.rig.powerCycle();
    assertThat(project.write(0x0008, "5A 03FFFC 2000 0004").read(0x2000, 4))
        .isEqualTo("FF FF FF FF 00 01 00 02");
  }

  @Test
  void aT5HasLessOfIt() {
    Project project = new Project("t5").start().send("82 0008 A5 028000 1000 0002");
    assertThat(project.rig.replies()).isEmpty();
    assertThat(project.rig.log)
        .singleElement()
        .asString()
        .contains("run past the end of user flash");
  }

  @Test
  void theDatabaseIsSparse() {
    Project project = new Project("dgus1").start().write(0x0100, 1, 2, 3, 4);
    int programs = project.rig.chip.programs;
    project.send("80 56 5A 50 7FFFFFFE 0100 0004");
    assertThat(project.rig.chip.programs - programs).isLessThan(10);
    project.rig.powerCycle();
    assertThat(project.send("80 56 5A A0 7FFFFFFD 0200 0006").read(0x0200, 6))
        .isEqualTo("FF FF 00 01 00 02 00 03 00 04 FF FF");
    assertThat(project.registers(0x56, 1)).isEqualTo("00");
  }

  @Test
  void librariesAreReadAcrossSlotsAndWrittenInBlocks() {
    Project project = new Project("t5l").start();
    // The icons' pixels start in the slot after their library's.
    assertThat(project.write(0x00AA, "5A 01 21 000000 1000 0002").read(0x1000, 2))
        .isEqualTo("F8 1F 01 00");
    project.write(0x8000, 0xCAFE).write(0x00AA, "5A 02 0141 8000 0000").rig.powerCycle();
    assertThat(project.write(0x00AA, "5A 10 28 003FFF 1000 0003").read(0x1000, 3))
        .isEqualTo("FF FF CA FE 00 00");
    Project old =
        new Project("dgus1")
            .start()
            .write(0, 0xBEEF)
            .send("80 40 5A 50 40 000010 0000 0001", "80 40 5A A0 40 00000F 0010 0002");
    assertThat(old.read(0x10, 2)).isEqualTo("FF FF BE EF");
  }

  /**
   * The chip stops at each of a write's steps in turn, and then loses or garbles what is unsynced.
   */
  @ParameterizedTest
  @CsvSource({
    "t5l, 82 0008 A5 000700 1000 1000, 82 0008 5A 000700 4000 1000",
    "dgus1, 80 56 5A 50 0000F800 1000 1000, 80 56 5A A0 0000F800 4000 1000"
  })
  void afterAPowerCutAWriteIsWholeOrAbsentAndAnAnsweredOneIsThere(
      String generation, String write, String read) throws IOException {
    Project template = new Project(generation, 16, 16);
    template.rig.settings.set(LineSettings.ACK, "on");
    fill(template.start(), 1).send(write);
    Random random = new Random(16);
    Set<String> outcomes = new HashSet<>();
    for (int step = 0; step < 24; step++) {
      for (int fate = 0; fate < 6; fate++) {
        Rig rig = template.rig.twin();
        rig.settings.set(LineSettings.ACK, "on");
        rig.raw(frame("82 1000 0002")).raw(frame("82 1FFF 0002")).replies();
        rig.chip.failFrom = rig.chip.writes + step;
        boolean answered = !rig.raw(frame(write)).replies().isEmpty();
        rig.chip = rig.chip.afterPowerCut(random);
        List<String> replies =
            rig.powerCycle()
                .raw(frame(read))
                .raw(frame("83 4000 01"))
                .raw(frame("83 4FFF 01"))
                .replies();
        String first = replies.get(1).substring(21);
        assertThat(replies.get(2)).endsWith(first);
        assertThat(first).isIn(answered ? List.of("00 02") : List.of("00 01", "00 02"));
        outcomes.add(first + answered);
      }
    }
    assertThat(outcomes).contains("00 01false", "00 02true");
  }

  private static Project fill(Project project, int value) {
    return project.write(0x1000, value).write(0x1FFF, value);
  }
}
