package io.paneltwin.protocol.dgus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** User flash, the database and the libraries, through restarts. */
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
}
