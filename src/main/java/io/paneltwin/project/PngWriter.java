package io.paneltwin.project;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Rgb565;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes PNG files of 8-bit RGB, a row at a time. For a screenshot, ImageIO would load Java's whole
 * imaging library into a running module, and copy the picture at twice its size.
 */
final class PngWriter {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final int HEADER_LENGTH = 13;
  private static final byte DEPTH = 8;
  private static final byte RGB = 2;

  /** A chunk's length, type and CRC. */
  private static final int CHUNK_FRAME = 12;

  /** Higher levels take several times as long for a few per cent. */
  private static final int LEVEL = 4;

  private PngWriter() {}

  static byte[] encode(Pixels picture) throws IOException {
    byte[] rows = compress(picture);
    ByteBuffer header = ByteBuffer.allocate(HEADER_LENGTH);
    header.putInt(picture.width()).putInt(picture.height()).put(DEPTH).put(RGB);
    ByteBuffer file =
        ByteBuffer.allocate(Long.BYTES + 3 * CHUNK_FRAME + HEADER_LENGTH + rows.length);
    file.putLong(SIGNATURE);
    chunk(file, "IHDR", header.array());
    chunk(file, "IDAT", rows);
    chunk(file, "IEND", new byte[0]);
    return file.array();
  }

  private static byte[] compress(Pixels picture) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    // A row starts with its filter, which is 0 for none.
    byte[] row = new byte[1 + 3 * picture.width()];
    short[] pixels = picture.pixels();
    try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
      for (int y = 0; y < picture.height(); y++) {
        expand(pixels, y * picture.width(), row);
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void expand(short[] pixels, int from, byte[] row) {
    for (int at = 1, pixel = from; at < row.length; at += 3, pixel++) {
      int rgb = Rgb565.toRgb(pixels[pixel]);
      row[at] = (byte) (rgb >> 16);
      row[at + 1] = (byte) (rgb >> 8);
      row[at + 2] = (byte) rgb;
    }
  }

  private static void chunk(ByteBuffer file, String type, byte[] data) {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    file.putInt(data.length).put(name).put(data).putInt((int) crc.getValue());
  }
}
