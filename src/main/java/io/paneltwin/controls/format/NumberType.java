package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** How a number lies in variable memory, in the order of the codes that records use. */
@API(status = INTERNAL)
public enum NumberType {
  INT16(0, 2, true),
  INT32(0, 4, true),
  HIGH_BYTE(0, 1, false),
  LOW_BYTE(1, 1, false),
  INT64(0, 8, true),
  UINT16(0, 2, false),
  UINT32(0, 4, false),
  FLOAT(0, 4, true),
  DOUBLE(0, 8, true);

  /** The most digits that always fit a long. */
  public static final int MAX_DIGITS = 18;

  private static final List<NumberType> BY_CODE = List.of(values());

  /** From the VP's first byte. */
  public final int offset;

  public final int bytes;
  public final boolean signed;

  NumberType(int offset, int bytes, boolean signed) {
    this.offset = offset;
    this.bytes = bytes;
    this.signed = signed;
  }

  public static NumberType of(int code) {
    return code < BY_CODE.size() ? BY_CODE.get(code) : INT16;
  }

  /** Takes 1 for a word's high byte, 2 for its low byte, and anything else for all of it. */
  public static NumberType ofPart(int part) {
    return part == 1 ? HIGH_BYTE : part == 2 ? LOW_BYTE : INT16;
  }

  public static long powerOfTen(int exponent) {
    long power = 1;
    for (int i = 0; i < Math.min(exponent, MAX_DIGITS); i++) {
      power *= 10;
    }
    return power;
  }

  public int words() {
    return (bytes + 1) / 2;
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }
}
