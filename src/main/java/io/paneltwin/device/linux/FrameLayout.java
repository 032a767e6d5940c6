package io.paneltwin.device.linux;

import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * How a framebuffer's memory holds its pixels.
 *
 * @param origin the byte at which the visible picture starts
 * @param lineLength bytes from one row to the next
 */
public record FrameLayout(
    Size size,
    int bitsPerPixel,
    int lineLength,
    int origin,
    Channel red,
    Channel green,
    Channel blue,
    Channel alpha) {
  /** Where a colour lies in a pixel, in bits. */
  public record Channel(int offset, int length) {
    /** Places an 8-bit value. */
    int place(int value) {
      return length == 0 ? 0 : (((value << 8) | value) >> (16 - Math.min(length, 16))) << offset;
    }
  }

  static final int FBIOGET_VSCREENINFO = 0x4600;
  static final int FBIOPUT_VSCREENINFO = 0x4601;
  static final int FBIOGET_FSCREENINFO = 0x4602;
  static final int FBIOBLANK = 0x4611;
  static final int FB_BLANK_UNBLANK = 0;
  static final int FB_ACTIVATE_FORCE = 128;

  // struct fb_var_screeninfo
  static final int VAR_SIZE = 160;
  static final int XRES = 0;
  static final int YRES = 4;
  static final int XOFFSET = 16;
  static final int YOFFSET = 20;
  static final int BITS_PER_PIXEL = 24;
  static final int RED = 32;
  static final int BITFIELD_SIZE = 12;
  static final int ACTIVATE = 84;

  /** The size of struct fb_fix_screeninfo with 64-bit longs, which is the larger. */
  static final int FIX_SIZE = 80;

  /** Unpadded RGB565. */
  public static FrameLayout rgb565(Size size) {
    return new FrameLayout(
        size,
        16,
        2 * size.width(),
        0,
        new Channel(11, 5),
        new Channel(5, 6),
        new Channel(0, 5),
        new Channel(0, 0));
  }

  /** Returns where struct fb_fix_screeninfo has its line length, behind a C long. */
  static int lineLengthOffset(int longSize) {
    return 40 + longSize;
  }

  /** Reads the kernel's two structs. */
  static FrameLayout parse(ByteBuffer variable, ByteBuffer fixed, int longSize) throws IOException {
    int depth = variable.getInt(BITS_PER_PIXEL);
    if (depth != 16 && depth != 32) {
      throw new IOException(
          "it has "
              + depth
              + " bits a pixel; set 16 or 32 with video= on the kernel's command line");
    }
    Channel[] channels = new Channel[4];
    Arrays.setAll(
        channels,
        i ->
            new Channel(
                variable.getInt(RED + i * BITFIELD_SIZE),
                variable.getInt(RED + i * BITFIELD_SIZE + 4)));
    int lineLength = fixed.getInt(lineLengthOffset(longSize));
    int origin = variable.getInt(YOFFSET) * lineLength + variable.getInt(XOFFSET) * depth / 8;
    try {
      Size size = new Size(variable.getInt(XRES), variable.getInt(YRES));
      if (lineLength < size.width() * depth / 8) {
        throw new IOException("its lines of " + lineLength + " bytes are too short for " + size);
      }
      return new FrameLayout(
          size, depth, lineLength, origin, channels[0], channels[1], channels[2], channels[3]);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  int bytesNeeded() {
    return origin + (size.height() - 1) * lineLength + size.width() * bitsPerPixel / 8;
  }

  boolean isRgb565() {
    return bitsPerPixel == 16
        && pack((short) 0xF800) == 0xF800
        && pack((short) 0x07E0) == 0x07E0
        && pack((short) 0x001F) == 0x001F;
  }

  /** Converts a pixel. Any alpha bits are set to opaque. */
  int pack(short pixel) {
    int rgb = Rgb565.toRgb(pixel);
    return red.place(rgb >> 16)
        | green.place((rgb >> 8) & 0xFF)
        | blue.place(rgb & 0xFF)
        | alpha.place(0xFF);
  }
}
