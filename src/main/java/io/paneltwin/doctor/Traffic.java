package io.paneltwin.doctor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.hints.DialectJudge;
import io.paneltwin.protocol.hints.Verdict;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from a sample of a host's bytes what it speaks. */
public final class Traffic {
  /** What a sample that fits none of the dialects may look like. */
  private static final List<Map.Entry<String, Pattern>> OTHERS =
      List.of(
          Map.entry(
              "frames like DWIN's with other commands",
              Pattern.compile("(?s)\252.+?\314\063\303\074")),
          Map.entry("dgus", Pattern.compile("(?s)(\132\245|\245\132).[\200-\204]")),
          Map.entry("Nextion", Pattern.compile("[ -~]{4,}\377\377\377")));

  private Traffic() {}

  /**
   * Returns the name of one of the dialects, earlier ones first; a description of some other
   * protocol; or null if the bytes look like noise.
   */
  public static @Nullable String identify(byte[] sample, List<Dialect> dialects) {
    Verdict verdict = DialectJudge.of(dialects, sample);
    if (verdict != null) {
      return dialects.stream()
          .filter(dialect -> fitsAboutAsWell(dialect, sample, verdict))
          .map(Dialect::name)
          .findFirst()
          .orElse(verdict.dialect());
    }
    String text = new String(sample, ISO_8859_1);
    for (Map.Entry<String, Pattern> other : OTHERS) {
      if (other.getValue().matcher(text).find()) {
        return other.getKey();
      }
    }
    return isLengthFramed(sample) ? "c3" : null;
  }

  /** A stray frame or two is no reason to prefer a later dialect. */
  private static boolean fitsAboutAsWell(Dialect dialect, byte[] sample, Verdict best) {
    Verdict own = DialectJudge.of(List.of(dialect), sample);
    return own != null
        && own.envelope() == best.envelope()
        && own.understood() + best.frames() / 5 >= best.understood();
  }

  /** Whether most headers are followed by a length that leads to a C3. */
  private static boolean isLengthFramed(byte[] sample) {
    int headers = 0;
    int framed = 0;
    for (int at = 0; at + 3 < sample.length; at++) {
      if (sample[at] == (byte) 0xAA) {
        int end = at + 3 + (sample[at + 2] & 0xFF);
        headers++;
        framed += end < sample.length && sample[end] == (byte) 0xC3 ? 1 : 0;
      }
    }
    return 2 * framed > headers;
  }
}
