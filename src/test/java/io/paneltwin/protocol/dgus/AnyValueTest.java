package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.controls.Scene;
import io.paneltwin.device.Touch;
import io.paneltwin.raster.Bitmap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Seeded random records, descriptions, values and touches. */
class AnyValueTest {
  private static final int[] KINDS = {
    0, 1, 2, 3, 5, 6, 7, 8, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x20, 0x21, 0x21, 0x22, 0x23,
    0x24, 0x25, 0x26
  };
  private static final int[] EXTREMES = {
    0, 1, 0x7FFF, 0x8000, 0xFFFF, 0xFF00, 0x00FF, 0x5AA5, 0x5A01, 0x0F0F, 0x2000, 0x2001, 0x0020
  };
  private static final int PROJECTS = Integer.getInteger("projects", 60);

  private Random random = new Random(0);

  /** Mostly what a real record might hold, or the controls would seldom show. */
  private int word() {
    return switch (random.nextInt(8)) {
      case 0 -> random.nextInt(0x10000);
      case 1 -> EXTREMES[random.nextInt(EXTREMES.length)];
      case 2 -> (random.nextInt(0x21) << 8) | random.nextInt(0x21);
      case 3, 4 -> random.nextInt(16);
      default -> random.nextInt(64);
    };
  }

  private String someWords(int count) {
    return words(IntStream.generate(this::word).limit(count).toArray());
  }

  private Project project(boolean touchable) {
    Project project = new Project(List.of("dgus1", "t5", "t5l").get(random.nextInt(3)), 64, 48);
    project.rig.picture(1, (x, y) -> x * y).silent();
    for (int i = 0; i < 30; i++) {
      int kind = touchable && i % 15 == 0 ? 4 : KINDS[random.nextInt(KINDS.length)];
      project.record(
          i % 2,
          "5A %02X".formatted(kind)
              + words(0x5000 + 16 * i, word() | 8, 0x1000 + word() % 64)
              + someWords(12));
    }
    for (int i = 0; touchable && i < 40; i++) {
      int code = random.nextInt(3) == 0 ? 0xEC + word() % 16 : 0xFE00 | random.nextInt(14);
      StringBuilder record =
          new StringBuilder(
              words(
                  i % 4,
                  word() % 64,
                  word() % 48,
                  word() % 64,
                  word() % 48,
                  word() % 8,
                  word() % 8,
                  code));
      for (int block = 0; block < 3; block++) {
        record.append("FE").append(someWords(7)).append("%02X".formatted(word() & 0xFF));
      }
      project.touch(record.toString());
    }
    return project.start();
  }

  private void writeSomething(Project project) {
    int vp = random.nextBoolean() ? 0x5000 + random.nextInt(16 * 30) : 0x1000 + random.nextInt(80);
    project.send(
        "82" + words(vp) + someWords(1 + random.nextInt(random.nextBoolean() ? 2 : 40)),
        "84 FF" + someWords(8));
  }

  @Test
  @Timeout(120)
  void nothingCrashesOrStallsTheLoop() {
    for (int seed = 0; seed < PROJECTS; seed++) {
      random = new Random(seed);
      Project project = project(true);
      for (int step = 0; step < 150; step++) {
        switch (random.nextInt(6)) {
          case 0 ->
              project.send(
                  "82"
                      + words(random.nextInt(0xE0), EXTREMES[7 + random.nextInt(2)])
                      + someWords(random.nextInt(6)));
          case 1 ->
              project.send(
                  "80 %02X 5A".formatted(random.nextInt(256)) + someWords(random.nextInt(5)));
          case 2, 3 ->
              project
                  .rig
                  .touch(List.of(Touch.values()).get(random.nextInt(3)), word() - 4, word() - 4)
                  .tap(word(), word());
          default -> writeSomething(project);
        }
        project.rig.pass(random.nextInt(30));
      }
      project
          .rig
          .module()
          .act(
              firmware -> {
                assertThat(firmware.face().values().read()).isNotEmpty();
                assertThat(firmware.face().touchAreas()).allMatch(area -> area.width() > 0);
              });
      assertThat(project.rig.log)
          .as("seed %d", seed)
          .noneMatch(line -> line.contains("internal error"));
    }
  }

  @Test
  void repaintingWhatHasChangedGivesTheSameAsRepaintingAll() {
    for (int seed = 0; seed < PROJECTS; seed++) {
      random = new Random(seed);
      Project project = project(false).send("80 03 0001", "82 0084 5A01 0001");
      for (int step = 0; step < 25; step++) {
        writeSomething(project);
        project.rig.pass(random.nextInt(30));
        List<Bitmap> screens = new ArrayList<>();
        for (boolean all : new boolean[] {false, true}) {
          project
              .rig
              .module()
              .act(
                  firmware -> {
                    Scene scene = ((DgusModule) firmware).machine.scene;
                    if (all) {
                      scene.invalidate();
                    }
                    scene.present();
                  });
          screens.add(project.rig.module().screen());
        }
        assertThat(Arrays.mismatch(screens.get(0).pixels(), screens.get(1).pixels()))
            .as("seed %d, step %d", seed, step)
            .isEqualTo(-1);
      }
    }
  }

  @Test
  void aDrawingWithoutEndIsCutShort() {
    Project project =
        new Project("t5l", 800, 480)
            .show(0, 0x21, "1000 0000 0000 031F 01DF")
            .start()
            .write(0x1000, 8, 0xFFFF);
    for (int vp = 0x1002; vp < 0x4000; vp += 120) {
      project.write(vp, words(1, 1, 0xF800, 1, 1, 0x001F).repeat(20));
    }
    project.rig.pass(5);
    assertThat(project.rig.log)
        .containsExactly("warning: the drawing at 1000 takes too long; it stops at item 31");
    assertThat(hex(project.read(0x1000, 1))).containsExactly(0, 8);
  }
}
