package io.paneltwin.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** After a power cut, what was acknowledged is there, and the rest is wholly old or wholly new. */
class PowerCutTest {
  private static final int BLOCKS = 28;
  private static final int STEPS = 70;
  private static final int CASES = 12_000;

  @Test
  void cutAtEveryWriteAndAgainDuringRecovery() throws IOException {
    int cases = 0;
    int tookEffect = 0;
    FaultyChip start = FaultyChip.formatted(BLOCKS);
    Map<String, byte[]> contents = Map.of();
    // Each round starts from what the last one left, so the chip ages and must reclaim space.
    for (int round = 0; cases < CASES; round++) {
      List<FaultyChip> snapshots = new ArrayList<>();
      List<Workload> expectations = new ArrayList<>();
      Workload workload = new Workload(round, contents);
      FaultyChip chip = start.copy();
      FlashStore store =
          open(
              new Spy(
                  chip,
                  () -> {
                    snapshots.add(chip.copy());
                    Workload expected = new Workload(0, workload.acknowledged);
                    expected.attempted = workload.attempted;
                    expectations.add(expected);
                  }));
      for (int step = 0; step < STEPS; step++) {
        workload.step(store);
      }
      for (int cut = 0; cut < snapshots.size(); cut++, cases++) {
        Workload expected = expectations.get(cut);
        Map<String, byte[]> found = recover(snapshots.get(cut), expected, round * 100_000L + cut);
        tookEffect += Workload.same(found, expected.acknowledged) ? 0 : 1;
      }
      start = chip;
      contents = workload.acknowledged;
    }
    assertThat(tookEffect)
        .as("cuts after which the unacknowledged write was there")
        .isBetween(100, CASES / 2);
    assertThat(start.erases).as("blocks erased in the last round").contains(1);
  }

  /** Opens the chip after a cut, then cuts again within the first writes, and opens once more. */
  private static Map<String, byte[]> recover(FaultyChip atCut, Workload expected, long seed)
      throws IOException {
    Random random = new Random(seed);
    // One time in five only the process dies, and its unsynced writes meet the second cut.
    FaultyChip chip = random.nextInt(5) == 0 ? atCut.copy() : atCut.afterPowerCut(random);
    FlashStore store = open(chip);
    Map<String, byte[]> found = expected.expectOldOrNew(store, "seed " + seed);
    assertThat(chip.writes).as("writes while opening").isZero();

    Workload next = new Workload(seed, found);
    chip.cutAt = 1 + random.nextInt(30);
    assertThatThrownBy(
            () -> {
              while (true) {
                next.step(store);
              }
            })
        .isInstanceOf(FaultyChip.PowerCut.class);
    next.expectOldOrNew(open(chip.afterPowerCut(random)), "second cut, seed " + seed);
    return found;
  }

  @Test
  void anErrorAtAnyWriteLosesNothingAndTheStoreGoesOn() throws IOException {
    for (int failing = 0; failing < 600; failing++) {
      Random random = new Random(failing);
      FaultyChip chip = FaultyChip.formatted(BLOCKS + 12);
      FlashStore store = open(chip);
      Workload workload = new Workload(7, Map.of());
      chip.failFrom = chip.writes + failing;
      chip.failTo = chip.failFrom + 1 + random.nextInt(3);
      int errors = 0;
      for (int after = 0; after < 4; after += chip.writes >= chip.failTo ? 1 : 0) {
        try {
          workload.step(store);
        } catch (IOException e) {
          errors++;
          assertThat(e).hasMessage("No space left on device");
          assertThat(Workload.same(Workload.contents(store), workload.acknowledged)).isTrue();
          workload.expectOldOrNew(open(chip.afterPowerCut(random)), "error at " + failing);
        }
      }
      assertThat(errors).isPositive();
      Map<String, byte[]> found = Workload.contents(open(chip.afterPowerCut(random)));
      assertThat(Workload.same(found, workload.acknowledged))
          .as("after error at %d", failing)
          .isTrue();
    }
  }

  private static FlashStore open(FlashChip chip) throws IOException {
    return FlashStore.open(
        chip,
        warning -> {
          throw new AssertionError("a power cut was reported as damage: " + warning);
        });
  }

  /** Calls back after each program and erase, and on both sides of each sync. */
  private record Spy(FaultyChip chip, Runnable moment) implements FlashChip {
    @Override
    public int capacity() {
      return chip.capacity();
    }

    @Override
    public int extent() {
      return chip.extent();
    }

    @Override
    public void read(int page, byte[] into) {
      chip.read(page, into);
    }

    @Override
    public void program(int page, byte[] data) throws IOException {
      chip.program(page, data);
      moment.run();
    }

    @Override
    public void erase(int block) throws IOException {
      chip.erase(block);
      moment.run();
    }

    @Override
    public void sync() throws IOException {
      moment.run();
      chip.sync();
      moment.run();
    }

    @Override
    public void close() {}
  }
}
