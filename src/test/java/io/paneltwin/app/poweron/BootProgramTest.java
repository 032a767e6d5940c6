package io.paneltwin.app.poweron;

import static io.paneltwin.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.BootProgram;
import io.paneltwin.Needs;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootProgramTest {
  @TempDir static Path folder;

  private static String program;

  @BeforeAll
  static void build() throws Exception {
    program = BootProgram.build(folder).file().toString();
  }

  @Test
  void itsOwnTestsPass() throws Exception {
    assertThat(run(program)).isEqualTo("passed\n");
  }

  @Test
  void itReadsTheStartFileThatTheModuleWritesOnlyWhenThatChanges() throws Exception {
    FlashStore flash = FlashStore.open(FaultyChip.formatted(50), line -> {});
    AtomicInteger baud = new AtomicInteger(38_400);
    StartFile start = new StartFile(folder, flash, baud::get, new StartFile.Light(100_000, 0), "");
    Path file = folder.resolve(StartFile.NAME);
    Bitmap picture = new Bitmap(new Size(2, 1), new short[] {0x4241, 0x4443});
    start.offer(() -> picture);
    start.update();
    assertThat(run(program, "draw", file.toString(), "4", "1"))
        .isEqualTo("38400 100000 0\n\0\0ABCD\0\0");

    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    start.offer(() -> picture);
    start.update();
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();

    baud.set(9600);
    new StoredSettings(flash).update(Map.of("R1", "03"));
    start.update();
    assertThat(run(program, "draw", file.toString(), "2", "1")).isEqualTo("9600 100000 0\nABCD");
  }

  @Test
  void itSeesWhichFileSystemsAskForACheck() throws Exception {
    List.of("mkfs.ext4", "debugfs", "mkfs.vfat").forEach(Needs::program);
    String disk = folder.resolve("disk").toString();
    run("mkfs.ext4", "-q", disk, "4M");
    assertThat(run(program, "head", disk)).isEqualTo("ext4 0, fat 0\n");
    run("debugfs", "-w", "-R", "ssv state 3", disk);
    assertThat(run(program, "head", disk)).isEqualTo("ext4 1, fat 0\n");

    Files.delete(Path.of(disk));
    run("mkfs.vfat", "-C", "-F", "32", disk, "40000");
    assertThat(run(program, "head", disk)).isEqualTo("ext4 1, fat 0\n");
    // Linux sets this bit while it has the volume mounted for writing.
    run("sh", "-c", "printf '\\001' | dd of=\"$0\" bs=1 seek=65 conv=notrunc", disk);
    assertThat(run(program, "head", disk)).isEqualTo("ext4 1, fat 1\n");
  }
}
