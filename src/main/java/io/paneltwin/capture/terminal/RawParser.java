package io.paneltwin.capture.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Format;
import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.capture.parse.TimeStamps;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The bytes themselves. A terminal may have put a time stamp after each line feed among them. */
@API(status = INTERNAL)
public final class RawParser implements Parser {
  /** U+FFFD in UTF-8, which a terminal puts for a byte that it cannot show. */
  private static final String LOST = "\357\277\275";

  private final @Nullable TimeStamps stamps;

  private RawParser(boolean stamped) {
    stamps = stamped ? new TimeStamps(TimeStamps.Kind.CLOCK) : null;
  }

  public static Format detect(List<Line> head, boolean framed) {
    if (!framed
        && head.stream().mapToInt(line -> line.text().split(LOST, -1).length - 1).sum() > 2) {
      throw new IllegalArgumentException(
          "it was saved as text, which has replaced the bytes above 7F; capture it again as"
              + " binary or as hex");
    }
    boolean stamped =
        head.stream()
            .filter(line -> !line.text().isEmpty())
            .limit(2)
            .anyMatch(line -> TimeStamps.Kind.CLOCK.starts(line.text()));
    return new Format(
        stamped ? "raw bytes with time stamps" : "raw bytes",
        null,
        () -> new RawParser(stamped),
        stamped
            ? List.of("a terminal that stamps raw bytes may also have changed or dropped some")
            : List.of());
  }

  @Override
  public void read(Line line, Pieces out) {
    String text = line.text();
    if (stamps != null && !line.continued()) {
      String rest = stamps.strip(text, out);
      text = rest.length() < text.length() ? rest.replaceFirst("^( -> |[ \t])", "") : text;
    }
    out.add(text.getBytes(ISO_8859_1));
  }
}
