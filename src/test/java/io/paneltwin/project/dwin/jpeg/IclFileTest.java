package io.paneltwin.project.dwin.jpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Needs;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IclFileTest {
  private static final byte[] RED = Jpegs.plain(8, 4, 0xFC0000);

  private static Map<Integer, Bitmap> read(byte[] icl) throws IOException {
    Map<Integer, Bitmap> pictures = new TreeMap<>();
    IclFile.read(
        ProjectFile.of("32.icl", icl),
        (id, size, jpeg) -> {
          pictures.put(id, ImageFiles.pixels(jpeg));
          assertThat(Size.of(pictures.get(id))).isEqualTo(size);
        });
    return pictures;
  }

  @Test
  void fillerOfAnyLengthIsCutOutAndIdsMayHaveGaps() throws IOException {
    Map<Integer, Bitmap> pictures = read(Jpegs.icl(RED, RED, RED, RED, null, RED));
    assertThat(pictures).containsOnlyKeys(0, 1, 2, 3, 5);
    pictures.values().forEach(each -> assertThat(each.pixels()).containsOnly((short) 0xF800));
  }

  @Test
  void aTableThatIsOneEntryShort() throws IOException {
    byte[] icl = Jpegs.icl(RED, RED);
    icl[14]++;
    assertThat(read(icl)).containsOnlyKeys(0, 1);
  }

  @Test
  void aCutOrForeignFileIsRefused() {
    byte[] icl = Jpegs.icl(RED, RED);
    assertThatThrownBy(() -> read(Arrays.copyOf(icl, icl.length - 1)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(RED)).hasMessageContaining("not an ICL library");
  }

  @Test
  void noDamageToItsStructureEscapesAsAnotherException() {
    Random random = new Random(15);
    byte[] whole = Jpegs.icl(RED, RED);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] icl = whole.clone();
      icl[random.nextInt(trial % 2 == 0 ? 40 : icl.length)] = (byte) random.nextInt();
      try {
        IclFile.read(ProjectFile.of("", icl), (id, size, jpeg) -> {});
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "winch/DWIN_SET/42.icl, 17",
    "odd/50.icl, 112",
    "odd/56.icl, 11",
    "odd/48_Icon.icl, 9"
  })
  void realFiles(String name, int count) throws IOException {
    assertThat(read(Files.readAllBytes(Needs.real("ta/" + name)))).hasSize(count);
  }
}
