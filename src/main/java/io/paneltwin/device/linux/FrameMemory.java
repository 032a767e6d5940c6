package io.paneltwin.device.linux;

import io.paneltwin.device.Surface;
import io.paneltwin.raster.Size;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/** A framebuffer's bytes as a surface. RGB565 is copied as it is; anything else is converted. */
public final class FrameMemory implements Surface {
  private final FrameLayout layout;
  private final ShortBuffer shorts;
  private final IntBuffer ints;
  private final boolean direct;
  private final short[] shortRow;
  private final int[] intRow;

  // Every bit of a converted pixel comes from one bit of the original, so two small tables do.
  private final int[] byHighByte = new int[256];
  private final int[] byLowByte = new int[256];

  public FrameMemory(ByteBuffer memory, FrameLayout layout) {
    this.layout = layout;
    shorts = memory.asShortBuffer();
    ints = memory.asIntBuffer();
    direct = layout.isRgb565();
    shortRow = new short[layout.size().width()];
    intRow = new int[layout.size().width()];
    for (int i = 0; i < 256; i++) {
      byHighByte[i] = layout.pack((short) (i << 8));
      byLowByte[i] = layout.pack((short) i);
    }
  }

  @Override
  public Size size() {
    return layout.size();
  }

  @Override
  public void write(int x, int y, int width, int height, short[] pixels, int offset, int stride) {
    int pixelBytes = layout.bitsPerPixel() / 8;
    int pitch = layout.lineLength() / pixelBytes;
    int at = layout.origin() / pixelBytes + y * pitch + x;
    if (direct && width == pitch && width == stride) {
      shorts.put(at, pixels, offset, width * height);
      return;
    }
    for (int row = 0; row < height; row++, at += pitch, offset += stride) {
      if (direct) {
        shorts.put(at, pixels, offset, width);
        continue;
      }
      // A stride of 0 repeats one row, which need be converted only once.
      if (row == 0 || stride != 0) {
        convert(pixels, offset, width);
      }
      if (pixelBytes == 2) {
        shorts.put(at, shortRow, 0, width);
      } else {
        ints.put(at, intRow, 0, width);
      }
    }
  }

  private void convert(short[] pixels, int offset, int width) {
    for (int i = 0; i < width; i++) {
      intRow[i] =
          byHighByte[(pixels[offset + i] >> 8) & 0xFF] | byLowByte[pixels[offset + i] & 0xFF];
    }
    for (int i = 0; layout.bitsPerPixel() == 16 && i < width; i++) {
      shortRow[i] = (short) intRow[i];
    }
  }
}
