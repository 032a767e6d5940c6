package io.paneltwin.project.dwin.t5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/**
 * What T5UIC1.CFG sets.
 *
 * @param rotation the quarters by which the viewer sees the panel turned clockwise
 * @param startsDark whether the module starts black, with its backlight off
 */
@API(status = INTERNAL)
public record T5uic1Config(Size panel, int rotation, int baud, boolean crc, boolean startsDark) {
  public static final int SLOTS = 16;
  public static final int SLOT_BYTES = 32 << 10;

  /** A module that has no such file. */
  static final T5uic1Config DEFAULT =
      new T5uic1Config(new Size(480, 272), 0, 115_200, false, false);

  static final int LENGTH = 10;

  private static final String SIGNATURE = "T5C1";
  private static final int BAUD_CLOCK = 7_833_600;

  public static T5uic1Config stored(FlashStore flash) throws IOException {
    return flash.length(T5Files.T5UIC1_CONFIG) > 0
        ? parse(flash.read(T5Files.T5UIC1_CONFIG))
        : DEFAULT;
  }

  static T5uic1Config parse(byte[] file) throws IOException {
    if (!new String(file, ISO_8859_1).startsWith(SIGNATURE)) {
      throw new IOException(
          "it does not start with " + SIGNATURE + ", so it is not a T5UIC1 module's settings");
    }
    if (file.length < LENGTH) {
      throw new IOException(
          "it is cut short: it needs " + LENGTH + " bytes, and has " + file.length);
    }
    int flags = file[4];
    int divisor = ByteBuffer.wrap(file).getChar(8);
    return new T5uic1Config(
        panelOf(file[5]),
        flags & 0x03,
        divisor == 0 ? DEFAULT.baud : BAUD_CLOCK / divisor,
        (flags & 0x20) != 0,
        (flags & 0x40) != 0);
  }

  private static Size panelOf(int code) {
    return switch (code) {
      case 2 -> new Size(320, 240);
      case 4, 6 -> new Size(320, 480);
      case 1, 3, 5, 7, 8 -> new Size(240, 320);
      default -> DEFAULT.panel;
    };
  }
}
