package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** Takes what a {@link Parser} finds. A channel and a time hold until the next are set. */
@API(status = INTERNAL)
public final class Pieces {
  public static final String SKIPPED = "skipped text that holds no bytes";

  private static final byte[] NONE = {};

  private record Remark(int firstLine, long more) {}

  public final Deque<Piece> found = new ArrayDeque<>();
  public String channel = "";
  public long nanos = Piece.UNTIMED;

  private final Map<String, Remark> remarks = new LinkedHashMap<>();

  public void add(byte[] bytes) {
    add(bytes, 1);
  }

  public void add(byte[] bytes, long repeats) {
    if (bytes.length > 0) {
      found.add(new Piece(channel, nanos, bytes, repeats, null));
    }
  }

  public void act(Piece.Action action) {
    found.add(new Piece(channel, nanos, NONE, 0, action));
  }

  /** Lets a time count even if nothing follows it. */
  public void waitUntil(long time) {
    nanos = time;
    found.add(new Piece(channel, nanos, NONE, 0, null));
  }

  /** The text must be one of a few, as each is kept. */
  public void note(Line line, String text) {
    remarks.merge(
        text, new Remark(line.number(), 0), (old, next) -> new Remark(old.firstLine, old.more + 1));
  }

  public List<String> notes() {
    return remarks.entrySet().stream()
        .map(
            each ->
                "line "
                    + each.getValue().firstLine
                    + (each.getValue().more > 0 ? " and " + each.getValue().more + " more" : "")
                    + ": "
                    + each.getKey())
        .toList();
  }
}
