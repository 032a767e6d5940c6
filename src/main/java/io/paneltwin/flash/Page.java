package io.paneltwin.flash;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** A buffer for one page: a payload, then a label that says what it is, then a checksum. */
final class Page {
  static final int PAYLOAD = FlashChip.PAGE_SIZE - 16;

  static final int DATA = 1;
  static final int JOURNAL = 2;
  static final int ANCHOR = 3;

  private static final int CHECKSUM = FlashChip.PAGE_SIZE - 4;
  private static final int CRC32C_POLYNOMIAL = 0x82F63B78;

  final byte[] bytes = new byte[FlashChip.PAGE_SIZE];

  private final ByteBuffer fields = ByteBuffer.wrap(bytes);
  private final CRC32C crc = new CRC32C();

  /** Blanks the payload and returns a buffer over it. */
  ByteBuffer blank() {
    Arrays.fill(bytes, (byte) 0xFF);
    return payload();
  }

  ByteBuffer payload() {
    return ByteBuffer.wrap(bytes, 0, PAYLOAD);
  }

  /** Labels the page as number {@code index} of an owner, and checksums it. */
  Page seal(int kind, int owner, int index) {
    fields.putInt(PAYLOAD, kind).putInt(PAYLOAD + 4, owner).putInt(PAYLOAD + 8, index);
    fields.putInt(CHECKSUM, checksum());
    return this;
  }

  boolean is(int kind, int owner, int index) {
    return owner() == owner && fields.getInt(PAYLOAD + 8) == index && is(kind);
  }

  /** The same for a page that lies in a buffer, whose position and limit it changes. */
  boolean isAt(ByteBuffer pages, int at, int kind, int owner, int index) {
    crc.reset();
    crc.update(pages.clear().position(at).limit(at + CHECKSUM));
    pages.clear();
    return pages.getInt(at + PAYLOAD) == kind
        && pages.getInt(at + PAYLOAD + 4) == owner
        && pages.getInt(at + PAYLOAD + 8) == index
        && pages.getInt(at + CHECKSUM) == (int) crc.getValue();
  }

  boolean is(int kind) {
    return fields.getInt(PAYLOAD) == kind && fields.getInt(CHECKSUM) == checksum();
  }

  int owner() {
    return fields.getInt(PAYLOAD + 4);
  }

  /**
   * Mends one flipped bit, as a NAND controller's ECC would, and says whether it did. A CRC is
   * linear, so the difference between the stored and the computed one tells which bit it is.
   */
  boolean correct() {
    int syndrome = fields.getInt(CHECKSUM) ^ checksum();
    if (Integer.bitCount(syndrome) == 1) {
      fields.putInt(CHECKSUM, checksum());
      return true;
    }
    int effect = 1;
    for (int bit = 8 * CHECKSUM - 1; bit >= 0; bit--) {
      effect = (effect >>> 1) ^ ((effect & 1) * CRC32C_POLYNOMIAL);
      if (effect == syndrome) {
        bytes[bit >> 3] ^= (byte) (1 << (bit & 7));
        return true;
      }
    }
    return false;
  }

  private int checksum() {
    crc.reset();
    crc.update(bytes, 0, CHECKSUM);
    return (int) crc.getValue();
  }
}
