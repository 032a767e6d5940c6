package io.paneltwin.doctor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.protocol.Dialect;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from a sample of a host's bytes what it speaks. */
public final class Traffic {
  private static final String HEADER = "\252";
  private static final String TAIL = "\314\063\303\074";

  /** Protocols that are told by their looks alone. */
  private static final List<Map.Entry<String, Pattern>> OTHERS =
      List.of(
          Map.entry("dgus", Pattern.compile("(?s)(\132\245|\245\132).[\200-\204]")),
          Map.entry("Nextion", Pattern.compile("[ -~]{4,}\377\377\377")));

  private Traffic() {}

  /**
   * Returns the name of one of the dialects, earlier ones first; a description of some other
   * protocol; or null if the bytes look like noise.
   */
  public static @Nullable String identify(byte[] sample, List<Dialect> dialects) {
    String text = new String(sample, ISO_8859_1);
    List<String> tailed =
        Pattern.compile("(?s)" + HEADER + "(.+?)" + TAIL)
            .matcher(text)
            .results()
            .map(match -> match.group(1))
            .toList();
    if (tailed.isEmpty()) {
      for (Map.Entry<String, Pattern> other : OTHERS) {
        if (other.getValue().matcher(text).find()) {
          return other.getKey();
        }
      }
      if (isLengthFramed(sample)) {
        return "c3";
      }
    }
    List<String> frames =
        tailed.isEmpty()
            ? Stream.of(text.split(HEADER, -1)).skip(1).filter(frame -> !frame.isEmpty()).toList()
            : tailed;
    Dialect best = null;
    long most = 0;
    for (Dialect dialect : dialects) {
      long known =
          frames.stream()
              .map(frame -> frame.getBytes(ISO_8859_1))
              .filter(dialect.commands()::knows)
              .count();
      // A stray frame or two is no reason to prefer a later dialect.
      if ((!tailed.isEmpty() || dialect.endsFramesOnSilence())
          && known > most + (best == null ? 0 : frames.size() / 5)) {
        best = dialect;
        most = known;
      }
    }
    if (best != null && 2 * most > frames.size()) {
      return best.name();
    }
    return tailed.isEmpty() ? null : "frames like DWIN's with other commands";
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
