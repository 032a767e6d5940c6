package io.paneltwin.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlashStoreTest {
  private static final byte[] SMALL = {1, 2, 3};

  @Test
  void aFileOnDiskKeepsWhatAModelKeepsAcrossRuns(@TempDir Path folder) throws IOException {
    Workload workload = new Workload(5, Map.of());
    for (int run = 0; run < 4; run++) {
      try (StoreFolder open = StoreFolder.open(folder, this::unexpected)) {
        assertThat(Workload.same(Workload.contents(open.store()), workload.acknowledged)).isTrue();
        for (int i = 0; i < 80; i++) {
          workload.step(open.store());
        }
      }
    }
    assertThat(Files.size(folder.resolve("flash.nand")))
        .isLessThanOrEqualTo(32L * FlashChip.BLOCK_SIZE);
  }

  @Test
  void aSecondOpenIsRefusedUntilTheFirstCloses(@TempDir Path folder) throws IOException {
    StoreFolder first = StoreFolder.open(folder, this::unexpected);
    assertThatThrownBy(() -> StoreFolder.open(folder, this::unexpected))
        .hasMessageContaining("in use");
    first.close();
    StoreFolder.open(folder, this::unexpected).close();
  }

  @Test
  void erasedPagesOfAFileReadAsFF(@TempDir Path folder) throws IOException {
    byte[] page = new byte[FlashChip.PAGE_SIZE];
    try (FileChip chip = new FileChip(folder.resolve("chip"), true)) {
      chip.erase(1);
      chip.program(33, page);
      chip.read(34, page);
      assertThat(page).containsOnly(0xFF);
      chip.read(33, page);
      assertThat(page).containsOnly(0);
      chip.erase(1);
      chip.read(33, page);
      assertThat(page).containsOnly(0xFF);
    }
  }

  @Test
  void smallWritesCostAFewPagesAndWearEveryBlockAlike() throws IOException {
    FaultyChip chip = FaultyChip.formatted(48);
    FlashStore store = FlashStore.open(chip, this::unexpected);
    put(store, "resting", new byte[20 * FlashChip.BLOCK_SIZE]);
    int before = chip.programs;
    int writes = 20_000;
    for (int i = 0; i < writes; i++) {
      try (Transaction transaction = store.begin()) {
        transaction.patch("busy", i * 97 % 65000, SMALL, 0, SMALL.length);
        transaction.commit();
      }
    }
    assertThat((chip.programs - before) / (double) writes).isBetween(3.0, 4.0);
    int[] wear = Arrays.stream(chip.erases).sorted().toArray();
    assertThat(wear[0]).as("erases of the least worn block").isGreaterThan(5);
    assertThat(wear[47]).as("erases of the most worn block").isLessThan(2 * wear[24]);
  }

  @Test
  void deadSpaceBetweenLivePagesIsReclaimed() throws IOException {
    FlashStore store = FlashStore.open(FaultyChip.formatted(28), this::unexpected);
    // Each round pins a new block with one page, so without moves the chip fills within 28.
    for (int i = 0; i < 200; i++) {
      put(store, "kept" + i, new byte[] {(byte) i});
      put(store, "churn", new byte[FlashChip.BLOCK_SIZE]);
    }
    for (int i = 0; i < 200; i++) {
      assertThat(store.read("kept" + i)).containsExactly(i);
    }
  }

  @Test
  void aFullStoreRefusesMoreKeepsWhatItHasAndOpensWithoutReadingIt() throws IOException {
    FaultyChip chip = FaultyChip.formatted(400);
    FlashStore store = FlashStore.open(chip, this::unexpected);
    byte[] picture = new byte[768_000];
    new Random(1).nextBytes(picture);
    assertThatThrownBy(
            () -> {
              for (int i = 0; i < 100; i++) {
                put(store, "picture" + i, picture);
              }
            })
        .hasMessageContaining("the store is full");

    FaultyChip restarted = chip.afterPowerCut(new Random(1));
    FlashStore again = FlashStore.open(restarted, this::unexpected);
    assertThat(restarted.reads).isLessThan(400 * FlashChip.BLOCK_PAGES / 50);
    assertThat(again.names("picture")).hasSizeGreaterThan(60);
    assertThat(again.stream("picture59").readAllBytes()).isEqualTo(picture);
    try (Transaction transaction = again.begin()) {
      transaction.delete("picture0");
      transaction.delete("picture1");
      transaction.commit();
    }
    put(again, "one more", picture);
    assertThat(again.read("one more")).isEqualTo(picture);
  }

  @Test
  void anUncommittedTransactionLeavesNoTrace() throws IOException {
    FlashStore store = FlashStore.open(FaultyChip.formatted(28), this::unexpected);
    put(store, "a", SMALL);
    for (int i = 0; i < 20; i++) {
      try (Transaction transaction = store.begin()) {
        transaction.put("a", "", new byte[1 << 20]);
        assertThatThrownBy(store::begin).hasMessageContaining("busy");
      }
    }
    assertThat(store.read("a")).isEqualTo(SMALL);
  }

  @Test
  void picturesComeFromABoundedCache() throws IOException {
    FaultyChip chip = FaultyChip.formatted(200);
    Size size = new Size(800, 480);
    Pictures pictures = new Pictures(FlashStore.open(chip, this::unexpected), size);
    Canvas canvas = new Canvas(size);
    for (int id = 0; id < 20; id++) {
      canvas.plot(799, 479, (short) id);
      pictures.save(id, canvas);
      assertThat(pictures.get(id).pixels()).isEqualTo(canvas.pixels());
    }
    int reads = chip.reads;
    assertThat(pictures.get(15).pixels()).endsWith((short) 15);
    assertThat(chip.reads).isEqualTo(reads);
    assertThat(pictures.get(1).pixels()).endsWith((short) 1);
    assertThat(chip.reads).isGreaterThan(reads);
    assertThat(pictures.get(20)).isNull();
  }

  private static void put(FlashStore store, String name, byte[] content) throws IOException {
    try (Transaction transaction = store.begin()) {
      transaction.put(name, "", content);
      transaction.commit();
    }
  }

  private void unexpected(String warning) {
    throw new AssertionError(warning);
  }
}
