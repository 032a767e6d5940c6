package io.paneltwin.protocol.dwin.buffer;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Refusal;
import java.util.Locale;
import org.apiguardian.api.API;

/** The module's RAM that hosts write and drawing commands read: 40K big-endian words. */
@API(status = INTERNAL)
public final class TempBuffer {
  public static final int WORDS = 0xA000;

  public final byte[] bytes = new byte[2 * WORDS];

  /** Refuses the frame unless that many words from the address on exist. */
  static void require(int address, long words) {
    if (address + words > WORDS) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "%d words from %04X run past the temporary buffer's end, 9FFF",
              words,
              address));
    }
  }

  int word(int address) {
    return ((bytes[2 * address] & 0xFF) << 8) | (bytes[2 * address + 1] & 0xFF);
  }

  short color(int address) {
    return (short) word(address);
  }

  /** Reads bit {@code index} of a layer, counting from the top bit of its first word. */
  boolean bit(int address, int index) {
    return (bytes[2 * address + (index >> 3)] & (0x80 >> (index & 7))) != 0;
  }

  void setBit(int address, int index, boolean value) {
    if (bit(address, index) != value) {
      bytes[2 * address + (index >> 3)] ^= (byte) (0x80 >> (index & 7));
    }
  }
}
