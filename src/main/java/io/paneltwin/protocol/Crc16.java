package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** CRC-16/MODBUS: the reflected polynomial A001, from FFFF, with no final XOR. */
@API(status = INTERNAL)
public final class Crc16 {
  public static final int START = 0xFFFF;

  private static final int POLYNOMIAL = 0xA001;
  private static final char[] TABLE = new char[256];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      int crc = i;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc >> 1) ^ ((crc & 1) * POLYNOMIAL);
      }
      TABLE[i] = (char) crc;
    }
  }

  private Crc16() {}

  /** Returns the CRC after one more byte, which is the lowest of {@code value}. */
  public static int next(int crc, int value) {
    return (crc >> 8) ^ TABLE[(crc ^ value) & 0xFF];
  }

  public static int next(int before, byte[] bytes, int from, int to) {
    int crc = before;
    for (int at = from; at < to; at++) {
      crc = next(crc, bytes[at]);
    }
    return crc;
  }

  public static int of(byte[] bytes, int from, int to) {
    return next(START, bytes, from, to);
  }
}
