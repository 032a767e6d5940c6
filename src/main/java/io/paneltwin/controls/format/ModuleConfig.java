package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HexFormat;
import org.apiguardian.api.API;

/**
 * A module's settings, as the bytes that the original keeps: registers R0 to RC on DGUS I, and the
 * CFG file on DGUS II. What a project leaves out has its default. A host may change some of them.
 */
@API(status = INTERNAL)
public final class ModuleConfig {
  public static final int USUAL_HEADER = 0x5AA5;
  public static final int USUAL_BAUD = 115_200;
  public static final int REGISTERS = 13;

  /** The rates of R1's codes. */
  private static final int[] BAUDS = {
    1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200, 28_800, 76_800, 62_500, 125_000,
    250_000, 230_400, 345_600, 691_200, 921_600
  };

  private static final int MIN_BAUD = 50;
  private static final int LENGTH = 0x30;
  private static final int VALID = 0x5A;
  private static final int WRITABLE_FLAGS = 0x1F;

  public final Generation generation;

  /** Whether the CFG file of a T5L says that it has a buzzer, and so plays no sounds. */
  public final boolean hasBuzzerOnly;

  private final byte[] bytes;

  /** Takes the registers or the CFG file, which may be of any length. */
  public ModuleConfig(Generation generation, byte[] given) {
    this.generation = generation;
    bytes = Arrays.copyOf(defaults(generation), LENGTH);
    System.arraycopy(given, 0, bytes, 0, Math.min(given.length, LENGTH));
    hasBuzzerOnly = generation == Generation.T5L && given.length > 0 && !flag(6);
  }

  public static byte[] defaults(Generation generation) {
    return HexFormat.of()
        .parseHex(
            switch (generation) {
              case DGUS1 -> "00070C5A00004040FF00A50000";
              case T5 -> "0000000000000000B8";
              case T5L -> "0000000000380000" + "20";
            });
  }

  /** Returns the rate that a T5L's divisor gives. */
  public static int t5lBaud(int divisor) {
    return divided(3_225_600, divisor);
  }

  /** Returns R0 to RC of DGUS I. */
  public int register(int number) {
    return u8(number);
  }

  public void setRegister(int number, int value) {
    bytes[number] = (byte) value;
  }

  /** Returns R2, or the CFG file's byte of flags. */
  public int flags() {
    return u8(pick(2, 8, 5));
  }

  /** Takes those flags of DGUS II that a host may change. */
  public void setFlags(int flags) {
    bytes[pick(2, 8, 5)] = (byte) ((flags() & ~WRITABLE_FLAGS) | (flags & WRITABLE_FLAGS));
  }

  public int baud() {
    return switch (generation) {
      case DGUS1 -> u8(1) < BAUDS.length ? BAUDS[u8(1)] : divided(6_250_000, (u8(5) << 8) | u8(9));
      case T5 -> divided(7_833_600, u16(0x09));
      case T5L -> t5lBaud(u16(0x0A));
    };
  }

  public int header() {
    return generation == Generation.DGUS1 ? (u8(3) << 8) | u8(0xA) : USUAL_HEADER;
  }

  public boolean hasCrc() {
    return generation == Generation.T5 ? (u8(0x2C) & 0x40) != 0 : flag(pick(4, 0, 7));
  }

  public boolean uploads() {
    return flag(pick(3, 7, 4));
  }

  public boolean loadsStartValues() {
    return flag(pick(2, 5, 5));
  }

  public boolean clicks() {
    return generation == Generation.DGUS1 ? (u8(0xC) & 0x20) == 0 && !flag(0) : flag(3);
  }

  public boolean hasStandby() {
    return flag(pick(5, 2, 2));
  }

  /** Whether a flat 14.bin has 128 controls a page. */
  public boolean hasWidePages() {
    return generation == Generation.DGUS1
        ? (u8(0xC) & 0x10) != 0
        : generation == Generation.T5 && flag(6);
  }

  /** Returns by how many quarters the original's panel is mounted turned. */
  public int quarters() {
    return generation == Generation.DGUS1 ? Integer.reverse(flags() << 24) & 3 : flags() & 3;
  }

  /** Returns how often the original draws its screen, which animations count in. */
  public int cycleMillis() {
    return pick(200 - 40 * (flags() & 3), 40, 20);
  }

  public int backlight() {
    return hasBacklight() ? u8(pick(6, 0x0C, 0x0C)) : generation.fullBacklight();
  }

  public int standbyBacklight() {
    return hasBacklight() ? u8(pick(7, 0x0D, 0x0D)) : generation.fullBacklight();
  }

  /** In {@link #standbyUnitMillis}. */
  public int standbyTime() {
    return generation == Generation.DGUS1 ? u8(8) : hasBacklight() ? u16(0x0E) : 0;
  }

  public int standbyUnitMillis() {
    return pick(1000, 5, 10);
  }

  public int firstPage() {
    return generation == Generation.T5 && u8(0x20) == VALID ? u16(0x21) : 0;
  }

  /** Returns the library of the variables' starting values. */
  public int startValuesLibrary() {
    return generation == Generation.T5L && u8(0x2E) == VALID
        ? u8(0x2F)
        : StoredProject.START_VALUES;
  }

  /** Returns the .ICL file that a T5L takes its pages from. */
  public int backgroundLibrary() {
    return u8(0x08);
  }

  private boolean hasBacklight() {
    return switch (generation) {
      case DGUS1 -> u8(6) != 0 || hasStandby();
      case T5 -> u8(0x0B) == VALID && (u8(0x0C) != 0 || u16(0x0E) != 0);
      case T5L -> u8(0x0C) != 0 || u16(0x0E) != 0;
    };
  }

  /** A divisor only comes close to most standard rates, and the host means the standard one. */
  private static int divided(int clock, int divisor) {
    int rate = divisor == 0 ? USUAL_BAUD : Math.max(clock / divisor, MIN_BAUD);
    for (int standard : BAUDS) {
      if (Math.abs(rate - standard) < standard / 100) {
        return standard;
      }
    }
    return rate;
  }

  private int pick(int dgus1, int t5, int t5l) {
    return generation == Generation.DGUS1 ? dgus1 : generation == Generation.T5 ? t5 : t5l;
  }

  private boolean flag(int bit) {
    return (flags() & (1 << bit)) != 0;
  }

  private int u8(int at) {
    return bytes[at] & 0xFF;
  }

  private int u16(int at) {
    return (u8(at) << 8) | u8(at + 1);
  }
}
