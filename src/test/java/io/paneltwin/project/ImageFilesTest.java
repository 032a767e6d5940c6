package io.paneltwin.project;

import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
  private static final Size ROOM = new Size(800, 480);

  /** The colours of the quarters: red and green above, blue and white below. */
  private static final int[] QUARTERS = {0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF};

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = ImageFilesTest.class.getResourceAsStream("pictures/" + name)) {
      return in.readAllBytes();
    }
  }

  private static ProjectFile file(byte[] bytes) {
    return ProjectFile.of("0", bytes);
  }

  private static byte[] quarters(int width, int height, String format) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      int left = y < height / 2 ? 0 : 2;
      Arrays.setAll(row, x -> QUARTERS[left + (x < width / 2 ? 0 : 1)]);
      image.getRaster().setDataElements(0, y, width, 1, row);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  /** Names the colours in the middle of the four quarters, in reading order. */
  private static String corners(Bitmap picture) {
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      int x = picture.width() * (1 + 2 * (i % 2)) / 4;
      int y = picture.height() * (1 + 2 * (i / 2)) / 4;
      int rgb = Rgb565.toRgb(picture.pixels()[y * picture.width() + x]);
      names.append("KBGCRMYW".charAt(((rgb >> 21) & 4) | ((rgb >> 14) & 2) | ((rgb >> 7) & 1)));
    }
    return names.toString();
  }

  private static byte[] insert(byte[] file, int at, byte[] part) {
    return ByteBuffer.allocate(file.length + part.length)
        .put(file, 0, at)
        .put(part)
        .put(file, at, file.length - at)
        .array();
  }

  private static byte[] withExif(byte[] jpeg, String tiff) {
    return insert(jpeg, 2, hex("FFE1 %04X 457869660000 %s".formatted(hex(tiff).length + 8, tiff)));
  }

  private static byte[] withExifChunk(byte[] png, String tiff) {
    CRC32 crc = new CRC32();
    crc.update(hex("65584966" + tiff));
    return insert(
        png, 33, hex("%08X 65584966 %s %08X".formatted(hex(tiff).length, tiff, crc.getValue())));
  }

  private static String bigEndian(int code) {
    return "4D4D002A 00000008 0001 0112 0003 00000001 %04X0000 00000000".formatted(code);
  }

  /** EXIF 2.3 says at which sides of the view the first row and the first column lie. */
  @ParameterizedTest
  @CsvSource({
    "1, 64x32, RGBW", "2, 64x32, GRWB", "3, 64x32, WBGR", "4, 64x32, BWRG", "5, 32x64, RBGW",
    "6, 32x64, BRWG", "7, 32x64, WGBR", "8, 32x64, GWRB", "0, 64x32, RGBW", "9, 64x32, RGBW"
  })
  void everyOrientationByEveryWayIn(int code, String size, String seen) throws IOException {
    String littleEndian =
        "49492A00 08000000 0200 0F01 0200 01000000 00000000 1201 0300 01000000 %02X000000 00000000"
            .formatted(code);
    byte[] jpeg = quarters(64, 32, "jpeg");
    for (byte[] bytes :
        new byte[][] {
          withExif(jpeg, bigEndian(code)),
          withExif(jpeg, littleEndian),
          withExifChunk(quarters(64, 32, "png"), bigEndian(code))
        }) {
      assertThat(ImageFiles.size(file(bytes))).hasToString(size);
      assertThat(Size.of(ImageFiles.pixels(file(bytes)))).hasToString(size);
      assertThat(corners(ImageFiles.pixels(file(bytes)))).isEqualTo(seen);
      assertThat(corners(ImageFiles.fitted(bytes, 9999, ROOM))).isEqualTo(seen);
      assertThat(corners(ImageFiles.fittedPhoto(bytes, ROOM))).isEqualTo(seen);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"4D4D", "4D4D002A 7FFFFFFF", "4D4D002A 00000008 FFFF 0100"})
  void faultyExifIsIgnored(String tiff) throws IOException {
    assertThat(corners(ImageFiles.pixels(file(withExif(quarters(64, 32, "jpeg"), tiff)))))
        .isEqualTo("RGBW");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exif3.jpg", "exif6.jpg", "cmyk.jpg", "ycck.jpg"})
  void aSampleLooksAsViewersShowIt(String name) throws IOException {
    Bitmap expected = ImageFiles.pixels(file(sample("expected.png")));
    for (Bitmap picture :
        new Bitmap[] {
          ImageFiles.pixels(file(sample(name))), ImageFiles.fittedPhoto(sample(name), ROOM)
        }) {
      assertThat(Size.of(picture)).hasToString("96x56");
      double error = 0;
      for (int i = 0; i < 3 * 96 * 56; i++) {
        int shift = 8 * (i % 3);
        error +=
            Math.abs(
                ((Rgb565.toRgb(picture.pixels()[i / 3]) >> shift) & 0xFF)
                    - ((Rgb565.toRgb(expected.pixels()[i / 3]) >> shift) & 0xFF));
      }
      assertThat(error / (3 * 96 * 56)).as("mean error of 255").isLessThan(5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exif6.jpg", "cmyk.jpg", "ycck.jpg"})
  void aCutSampleIsRefusedWhereverItEnds(String name) throws IOException {
    byte[] whole = sample(name);
    for (int length = 20; length < whole.length - 8; length += 37) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> ImageFiles.pixels(file(cut)), "%d bytes", length)
          .hasMessage("the picture is cut short");
    }
  }

  @Test
  void aCamerasPhotoIsShrunkToFit() throws IOException {
    byte[] photo = quarters(4200, 1400, "jpeg");
    Bitmap lying = ImageFiles.fittedPhoto(photo, ROOM);
    assertThat(Size.of(lying) + corners(lying)).isEqualTo("800x267RGBW");
    Bitmap standing = ImageFiles.fittedPhoto(withExif(photo, bigEndian(6)), ROOM);
    assertThat(Size.of(standing) + corners(standing)).isEqualTo("160x480BRWG");
    String tooLarge =
        "the picture is too large: it is 4200x1400, and the limit is 4096 pixels a side";
    assertThatThrownBy(() -> ImageFiles.size(file(photo))).hasMessage(tooLarge);
    assertThatThrownBy(() -> ImageFiles.pixels(file(photo))).hasMessage(tooLarge);
  }

  @ParameterizedTest
  @CsvSource({
    "C0, 16385, 10, 16384 pixels a side",
    "C0, 8001, 8000, 64000000 pixels",
    "C2, 4001, 4000, 16000000 pixels for a progressive JPEG"
  })
  void aPhotoBeyondALimitIsRefusedByItsHeader(String frame, int width, int height, String limit)
      throws IOException {
    String small = hex(quarters(64, 32, "jpeg")).replace(" ", "");
    byte[] large =
        hex(
            small.replace(
                "FFC000110800200040", "FF%s001108%04X%04X".formatted(frame, height, width)));
    assertThatThrownBy(() -> ImageFiles.fittedPhoto(large, ROOM))
        .hasMessageEndingWith("the limit is " + limit);
  }
}
