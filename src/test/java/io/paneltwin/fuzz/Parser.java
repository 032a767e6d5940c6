package io.paneltwin.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A parser under test, and the well-formed inputs from which the fuzzer starts. */
public interface Parser {
  /** Throws if an input leads to anything but a result or a refusal with its cause. */
  interface Check {
    void check(byte[] input) throws Exception;
  }

  void check(byte[] input) throws Exception;

  List<byte[]> seeds();

  static Parser of(Check check, List<byte[]> seeds) {
    return new Parser() {
      @Override
      public void check(byte[] input) throws Exception {
        check.check(input);
      }

      @Override
      public List<byte[]> seeds() {
        return seeds;
      }
    };
  }

  static Parser ofTexts(Check check, String... seeds) {
    return of(check, Stream.of(seeds).map(seed -> seed.getBytes(UTF_8)).toList());
  }

  /** Joins parsers into one. An input's first byte chooses which of them gets the rest. */
  static Parser anyOf(List<Parser> parsers) {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < parsers.size(); i++) {
      for (byte[] seed : parsers.get(i).seeds()) {
        seeds.add(ByteBuffer.allocate(1 + seed.length).put((byte) i).put(seed).array());
      }
    }
    return of(
        input -> {
          if (input.length > 0) {
            parsers
                .get((input[0] & 0xFF) % parsers.size())
                .check(Arrays.copyOfRange(input, 1, input.length));
          }
        },
        seeds);
  }

  /** Says whether a parser takes an input. If not, it must have named a cause. */
  static boolean mayRefuse(Check parser, byte[] input) throws Exception {
    try {
      parser.check(input);
      return true;
    } catch (IOException e) {
      requireCause(e);
      return false;
    }
  }

  /** Holds a refusal to have words of its own. AssertJ would cost more than most parsers. */
  static void requireCause(Exception refusal) {
    String message = refusal.getMessage();
    if (message == null || message.isBlank() || message.endsWith(": null")) {
      throw new AssertionError("a refusal names no cause", refusal);
    }
  }

  /** The same where the JDK's exceptions are of the kind that we refuse with. */
  static void requireOwnWords(IllegalArgumentException refusal) {
    if (refusal.getClass() != IllegalArgumentException.class) {
      throw new AssertionError("a refusal is in the JDK's words", refusal);
    }
    requireCause(refusal);
  }
}
