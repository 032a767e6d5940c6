package io.paneltwin.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Pictures are read in runs of pages, which must give what reading page by page would. */
class PictureFileTest {
  private final List<String> warnings = new ArrayList<>();
  private final short[] pixels = new short[400 * 300];

  private void store(FlashStore store) throws IOException {
    Random random = new Random(1);
    IntStream.range(0, pixels.length).forEach(i -> pixels[i] = (short) random.nextInt());
    new Pictures(store, new Size(400, 300)).save(1, new Bitmap(new Size(400, 300), pixels));
  }

  @Test
  void fromAThrowAwayStoreEvenAfterAnInterrupt() throws IOException {
    try (StoreFolder folder = StoreFolder.throwAway(warnings::add)) {
      store(folder.store());
      assertThat(PictureFile.read(folder.store(), "picture/1").pixels()).isEqualTo(pixels);
      Thread.currentThread().interrupt();
      Bitmap interrupted = PictureFile.read(folder.store(), "picture/1");
      assertThat(Thread.interrupted()).isTrue();
      assertThat(interrupted.pixels()).isEqualTo(pixels);
      assertThat(PictureFile.read(folder.store(), "picture/1").pixels()).isEqualTo(pixels);
    }
  }

  @Test
  void aFlippedBitIsMendedAndWorseIsReported() throws IOException {
    FaultyChip chip = FaultyChip.formatted(28);
    FlashStore store = FlashStore.open(chip, warnings::add);
    store(store);
    int page = chip.pagesOf(Page.DATA)[40];
    chip.flip(page, 5);
    assertThat(PictureFile.read(store, "picture/1").pixels()).isEqualTo(pixels);
    assertThat(warnings).singleElement().asString().contains("corrected a flipped bit");
    chip.flip(page, 900);
    assertThatThrownBy(() -> PictureFile.read(store, "picture/1"))
        .hasMessageContaining("fails its checksum");
  }
}
