package io.paneltwin.protocol;

import static io.paneltwin.Bytes.hex;

/** CRC-16/MODBUS worked out bit by bit, to hold the modules' against. */
public final class PlainCrc {
  private PlainCrc() {}

  /** Returns some hex with its CRC behind it, low byte first. */
  public static String appended(String bytes) {
    int crc = 0xFFFF;
    for (byte value : hex(bytes)) {
      crc ^= value & 0xFF;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc % 2 == 1 ? (crc >> 1) ^ 0xA001 : crc >> 1;
      }
    }
    return bytes + "%02X%02X".formatted(crc & 0xFF, crc >> 8);
  }
}
