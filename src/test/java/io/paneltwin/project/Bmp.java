package io.paneltwin.project;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes BMP files byte by byte, in the forms that paint programs do. */
final class Bmp {
  /** The picture: four colours that every depth can hold, top left to bottom right. */
  static final int[] RGB = {0xFF0000, 0x000000, 0x0000FF, 0xFFFFFF};

  static final short[] RGB565 = {(short) 0xF800, 0, 0x001F, -1};

  private Bmp() {}

  /** Makes a 2x2 picture. A depth of 15 is 16 bits as 5-5-5; 16 is 5-6-5 with masks. */
  static byte[] of(int depth, int headerLength, boolean topDown) {
    int bits = depth == 15 ? 16 : depth;
    int extra = bits <= 8 ? 4 << bits : depth == 16 && headerLength == 40 ? 12 : 0;
    int start = 14 + headerLength + extra;
    int rowLength = (2 * bits + 31) / 32 * 4;
    ByteBuffer file = ByteBuffer.allocate(start + 2 * rowLength).order(ByteOrder.LITTLE_ENDIAN);
    file.put("BM".getBytes(US_ASCII))
        .putInt(file.capacity())
        .putInt(0)
        .putInt(start)
        .putInt(headerLength)
        .putInt(2)
        .putInt(topDown ? -2 : 2);
    file.putShort((short) 1)
        .putShort((short) bits)
        .putInt(depth == 16 ? 3 : 0)
        .putInt(2 * rowLength);
    if (depth == 16) {
      file.putInt(54, 0xF800).putInt(58, 0x07E0).putInt(62, 0x001F);
    }
    for (int i = 0; i < 4; i++) {
      int at = start + (topDown ? i / 2 : 1 - i / 2) * rowLength + i % 2 * bits / 8;
      if (bits <= 8) {
        file.putInt(14 + headerLength + 4 * i, RGB[i])
            .put(at, (byte) (file.get(at) | (bits == 4 && i % 2 == 0 ? i << 4 : i)));
      } else if (bits == 16) {
        file.putShort(
            at, depth == 16 ? RGB565[i] : (short) ((RGB565[i] >> 1 & 0x7FE0) | (RGB565[i] & 0x1F)));
      } else {
        file.putShort(at, (short) RGB[i]).put(at + 2, (byte) (RGB[i] >> 16));
      }
    }
    return file.array();
  }
}
