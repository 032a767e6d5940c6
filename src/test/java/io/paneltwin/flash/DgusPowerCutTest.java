package io.paneltwin.flash;

import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Link;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A DGUS host's write is whole or absent after a power cut, and there once it was answered. */
class DgusPowerCutTest {
  private static final int WRITES = 40 * Cuts.SCALE;
  private static final int VP = 0x1000;
  private static final int SLOT = 256 << 10;
  private static final int PART = 128 << 10;
  private static final int BLOCK = 32 << 10;

  private final Random random = new Random(19);
  private Workload model;
  private Cuts cuts;
  private boolean writing;

  @ParameterizedTest
  @CsvSource({"t5l, user flash", "t5l, library", "dgus1, database", "dgus1, library"})
  void cutAtEveryWrite(String generation, String place) throws Exception {
    model = new Workload(0, Map.of());
    cuts = new Cuts(FaultyChip.formatted(40), model);
    VirtualModule module = start(generation);
    for (int i = 0; i < WRITES; i++) {
      boolean blocks = generation.equals("t5l") && place.equals("library");
      byte[] data = new byte[blocks ? BLOCK : 4 * random.nextInt(1, i % 4 == 0 ? 3000 : 50)];
      random.nextBytes(data);
      for (int at = 0; at < data.length; at += 200) {
        byte[] piece = Arrays.copyOfRange(data, at, Math.min(at + 200, data.length));
        module.send(hex(Project.frame("82" + words(VP + at / 2) + hex(piece))));
      }
      // The database's parts meet at 128 KB, which a write may cross.
      int at = blocks ? BLOCK * random.nextInt(3) : PART - 4 * random.nextInt(3000);
      String rest = words(VP, data.length / 2);
      model.attempted = new TreeMap<>(model.acknowledged);
      String command;
      if (place.equals("user flash")) {
        command = "82 0008 A5 %06X".formatted(at / 2) + rest;
        patch("dgus/flash", at, data);
      } else if (place.equals("database")) {
        command = "80 56 5A 50 %08X".formatted(at / 2) + rest;
        int first = Math.min(PART - at, data.length);
        patch("dgus/database/0", at, Arrays.copyOf(data, first));
        patch("dgus/database/1", 0, Arrays.copyOfRange(data, first, data.length));
      } else {
        command =
            blocks
                ? "82 00AA 5A 02" + words((0x40 * SLOT + at) / BLOCK, VP, 0)
                : "80 40 5A 50 40 %06X".formatted(at / 2) + rest;
        patch("library/64", at, data);
      }
      writing = true;
      module.send(hex(Project.frame(command)));
      assertThat(writing).as("waiting for an answer").isFalse();
    }
    int tookEffect = cuts.tryEach(0, store -> {});
    Cuts.report(generation + " " + place + ": " + cuts.count());
    assertThat(cuts.count()).isGreaterThan(7 * WRITES);
    assertThat(tookEffect).isBetween(WRITES, cuts.count() / 2);
  }

  private void patch(String name, int position, byte[] data) {
    if (data.length > 0) {
      model.attempted.put(
          name, Workload.patched(model.attempted.getOrDefault(name, new byte[0]), position, data));
    }
  }

  /** The power is also cut at the very moment of each answer. */
  private VirtualModule start(String generation) throws IOException {
    Link host =
        (bytes, offset, length) -> {
          if (writing) {
            writing = false;
            model.acknowledged = model.attempted;
            cuts.note();
          }
        };
    VirtualClock clock = new VirtualClock();
    return new VirtualModule(
        new VirtualModule.Parts(
            new Dgus(),
            new Settings().set(Dgus.GENERATION, generation).set(LineSettings.ACK, "on"),
            new Size(16, 16),
            cuts.store,
            Absent.VIDEO,
            host,
            clock,
            new Diagnostics(clock, line -> {}, false)));
  }
}
