package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Binary-coded decimal: two digits in one byte, as clock chips hold them. */
@API(status = INTERNAL)
public final class Bcd {
  private Bcd() {}

  /** Takes 0 to 99. */
  public static int encode(int value) {
    return ((value / 10) << 4) | (value % 10);
  }

  public static int decode(int bcd) {
    return 10 * (bcd >> 4) + (bcd & 0xF);
  }
}
