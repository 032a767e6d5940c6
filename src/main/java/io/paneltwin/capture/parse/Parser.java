package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * Reads one form of file, a line at a time and once only. It throws {@link
 * IllegalArgumentException} with what is wrong with a line.
 */
@API(status = INTERNAL)
public interface Parser {
  void read(Line line, Pieces out);

  default void end(Pieces out) {}

  /** Says whether these lines can be read without a fault, and without leaving any out. */
  default boolean accepts(List<Line> lines) {
    Pieces out = new Pieces();
    try {
      lines.forEach(line -> read(line, out));
      return out.notes().isEmpty();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
