package io.paneltwin.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngWriterTest {
  @Test
  void theJdkReadsEveryColourBackInItsPlace() throws IOException {
    short[] pixels = new short[1 << 16];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (short) i;
    }
    byte[] png = PngWriter.encode(new Bitmap(new Size(512, 128), pixels));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    short[] read = new short[pixels.length];
    for (int i = 0; i < read.length; i++) {
      int rgb = image.getRGB(i % 512, i / 512);
      read[i] = (short) ((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x1F));
    }
    assertThat(read).isEqualTo(pixels);
    assertThat(image.getRGB(511, 127)).isEqualTo(0xFFFFFFFF);
  }

  /** The JDK checks no CRC. These are the chunks that every PNG of one RGB pixel has. */
  @Test
  void chunksHaveTheirChecksums() throws IOException {
    assertThat(PngWriter.encode(new Bitmap(new Size(1, 1), new short[1])))
        .startsWith(
            Bytes.hex("89504E470D0A1A0A 0000000D 49484452 00000001 00000001 0802000000 907753DE"))
        .endsWith(Bytes.hex("00000000 49454E44 AE426082"));
  }
}
