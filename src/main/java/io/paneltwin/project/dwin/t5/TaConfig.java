package io.paneltwin.project.dwin.t5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a TA module's T5LCFG*.CFG sets.
 *
 * @param flags the file's byte 5, which the handshake reports
 * @param pictureSlot the slot of the ICL that holds the pictures
 * @param brightness the backlight's level at power-on
 * @param panel null if the file gives no size
 */
@API(status = INTERNAL)
public record TaConfig(int flags, int pictureSlot, int baud, int brightness, @Nullable Size panel) {
  public static final int SLOTS = 64;
  public static final int SLOT_BYTES = 256 << 10;
  public static final int TOUCH_SLOT = 13;
  public static final int FULL_BRIGHTNESS = 0x40;

  // The flags. The two lowest bits are the rotation.
  public static final int CRC = 0x80;
  public static final int TOUCH_FILE = 0x40;
  public static final int NO_REPEAT = 0x20;
  public static final int TEXT_RESTORES = 0x10;
  public static final int NO_PRESS_REPORT = 0x08;

  /** The stored setting that holds the commonest size among the pictures. */
  public static final String PICTURE_SIZE = "picture-size";

  /** A module that has no such file. */
  static final TaConfig DEFAULT = new TaConfig(0, 32, 115_200, FULL_BRIGHTNESS, null);

  /** All that is read of the file: up to the end of the panel's height. */
  static final int LENGTH = 0x1D;

  private static final int LEAST_LENGTH = 0x0D;
  private static final String SIGNATURE = "T5LC1";
  private static final int BAUD_CLOCK = 3_225_600;

  public static TaConfig stored(FlashStore flash) throws IOException {
    return flash.length(T5Files.TA_CONFIG) > 0 ? parse(flash.read(T5Files.TA_CONFIG)) : DEFAULT;
  }

  static TaConfig parse(byte[] file) throws IOException {
    if (!new String(file, ISO_8859_1).startsWith(SIGNATURE)) {
      throw new IOException(
          "it does not start with " + SIGNATURE + ", so it is not a T5L module's settings");
    }
    if (file.length < LEAST_LENGTH) {
      throw new IOException(
          "it is cut short: it needs " + LEAST_LENGTH + " bytes, and has " + file.length);
    }
    ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(file, LENGTH));
    int slot = file[0x08] & 0xFF;
    int divisor = bytes.getChar(0x0A);
    return new TaConfig(
        file[0x05] & 0xFF,
        slot == 0 || slot >= SLOTS ? DEFAULT.pictureSlot : slot,
        divisor == 0 ? DEFAULT.baud : BAUD_CLOCK / divisor,
        Math.min(file[0x0C] & 0xFF, FULL_BRIGHTNESS),
        bytes.getChar(0x10) == 0x5AA5 ? panelOf(bytes.getChar(0x16), bytes.getChar(0x1B)) : null);
  }

  public boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /**
   * Returns the quarters by which the viewer sees a panel turned clockwise. Pictures are stored as
   * the viewer sees them, so they overrule a rotation that would leave them lying across the
   * screen.
   */
  public int rotation(Size onPanel, @Nullable Size pictures) {
    int rotation = flags & 0x03;
    Size viewed = viewed(onPanel, rotation);
    return !viewed.equals(pictures) && viewed.turned().equals(pictures) ? rotation ^ 1 : rotation;
  }

  /** Returns a size as it is after so many quarter turns. */
  public static Size viewed(Size size, int rotation) {
    return rotation % 2 == 0 ? size : size.turned();
  }

  private static @Nullable Size panelOf(int width, int height) {
    return Math.min(width, height) > 0 && Math.max(width, height) <= Size.MAX_SIDE
        ? new Size(width, height)
        : null;
  }
}
