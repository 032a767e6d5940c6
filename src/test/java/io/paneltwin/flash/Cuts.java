package io.paneltwin.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A store that notes each moment at which the power could fail, to try them all afterwards. */
final class Cuts {
  /** {@code -Dcuts=N} makes the runs of imports and of DGUS so many times as long. */
  static final int SCALE = Integer.getInteger("cuts", 1);

  /** Something more to do with a store after a cut. */
  interface Recovery {
    void use(Opener store) throws IOException;
  }

  interface Opener {
    FlashStore open() throws IOException;
  }

  private record Moment(FaultyChip chip, Workload expected) {}

  final FaultyChip chip;
  final FlashStore store;
  private final Workload model;
  private final List<Moment> moments = new ArrayList<>();

  /** Works on a copy of the chip. The model must say at all times what may be found. */
  Cuts(FaultyChip start, Workload model) throws IOException {
    this.model = model;
    chip = start.copy();
    store = open(new Spy(chip, this::note));
  }

  /** Adds this moment to those between the writes. */
  void note() {
    Workload expected = new Workload(0, model.acknowledged);
    expected.attempted = model.attempted;
    moments.add(new Moment(chip.copy(), expected));
  }

  /** A long run says how many cuts it has tried. */
  static void report(String count) {
    if (SCALE > 1) {
      System.out.println(count + " cuts");
    }
  }

  int count() {
    return moments.size();
  }

  /** Returns after how many of the cuts a write that was not acknowledged was there. */
  int tryEach(int round, Recovery then) throws IOException {
    int tookEffect = 0;
    for (int cut = 0; cut < moments.size(); cut++) {
      Moment moment = moments.get(cut);
      Map<String, byte[]> found =
          recover(moment.chip, moment.expected, round * 100_000L + cut, then);
      tookEffect += Workload.same(found, moment.expected.acknowledged) ? 0 : 1;
    }
    return tookEffect;
  }

  static FlashStore open(FlashChip chip) throws IOException {
    return FlashStore.open(
        chip,
        warning -> {
          throw new AssertionError("a power cut was reported as damage: " + warning);
        });
  }

  /** Opens the chip after a cut, then cuts again within the first writes, and opens once more. */
  private static Map<String, byte[]> recover(
      FaultyChip atCut, Workload expected, long seed, Recovery then) throws IOException {
    Random random = new Random(seed);
    // One time in five only the process dies, and its unsynced writes meet the second cut.
    FaultyChip chip = random.nextInt(5) == 0 ? atCut.copy() : atCut.afterPowerCut(random);
    FlashStore store = open(chip);
    Map<String, byte[]> found = expected.expectOldOrNew(store, "seed " + seed);
    assertThat(chip.writes).as("writes while opening").isZero();
    then.use(() -> open(chip.copy()));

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
