package io.paneltwin.fuzz;

import java.util.zip.CRC32C;

/**
 * Chooses the inputs that go on from a parser to a stage that costs far more, such as an import and
 * a new module. An input's checksum decides, so that a finding can be repeated. Outside the fuzzer,
 * every input is chosen.
 */
public final class Share {
  /** A refusal is worth little there, except for the words that the later stage puts around it. */
  private static final int REFUSED = 512;

  private static long lot;
  private static boolean leftOut;

  private Share() {}

  /** Whether the current input is among one in so many, which is a power of two. */
  public static boolean oneIn(int count) {
    boolean chosen = lot % count == 0;
    leftOut |= !chosen;
    return chosen;
  }

  /** Gives every input to the parser, and one in so many of those it accepts to the later stage. */
  public static Parser.Check staged(Parser.Check parser, int count, Parser.Check later) {
    return input -> {
      if (oneIn(Parser.mayRefuse(parser, input) ? count : REFUSED)) {
        later.check(input);
      }
    };
  }

  static long checksum(byte[] input) {
    CRC32C crc = new CRC32C();
    crc.update(input);
    return crc.getValue();
  }

  /** Takes the next input's checksum; 0 chooses it for every stage, and 1 for none. */
  static void draw(long checksum) {
    lot = checksum;
  }

  static boolean hasLeftAnyOut() {
    return leftOut;
  }
}
