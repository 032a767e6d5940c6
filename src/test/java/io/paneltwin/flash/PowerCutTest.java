package io.paneltwin.flash;

import static io.paneltwin.flash.Cuts.open;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
      Workload workload = new Workload(round, contents);
      Cuts cuts = new Cuts(start, workload);
      for (int step = 0; step < STEPS; step++) {
        workload.step(cuts.store);
      }
      cases += cuts.count();
      tookEffect += cuts.tryEach(round, store -> {});
      start = cuts.chip;
      contents = workload.acknowledged;
    }
    assertThat(tookEffect)
        .as("cuts after which the unacknowledged write was there")
        .isBetween(100, CASES / 2);
    assertThat(start.erases).as("blocks erased in the last round").contains(1);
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
}
