package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/** An icon's eight bytes in the table of an .ICO library. DGUS widens the sides to ten bits. */
@API(status = INTERNAL)
public record IcoEntry(int width, int height, long position, short key) {
  public static final int SIZE = 8;

  public static IcoEntry at(ByteBuffer table, int at) {
    int offset = table.getInt(at + 2);
    return new IcoEntry(
        (table.get(at) & 0xFF) | ((offset >>> 30) << 8),
        (table.get(at + 1) & 0xFF) | (((offset >>> 28) & 3) << 8),
        2L * (offset & 0x0FFFFFFF),
        table.getShort(at + 6));
  }

  /** Returns the bytes of its pixels; 0 if there is no icon. */
  public int length() {
    return 2 * width * height;
  }
}
