package io.paneltwin.protocol.hints;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Dialect;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Says which dialect a host's bytes are in. It finds their frames in every envelope, and tries each
 * on the tables of the dialects that have that envelope. It needs no module, and its memory is
 * fixed.
 */
@API(status = INTERNAL)
public final class DialectJudge {
  private final Map<Envelope, Tally> tallies = new EnumMap<>(Envelope.class);
  private final FrameScanner scanner;
  private long length;

  public DialectJudge(List<Dialect> dialects) {
    for (Envelope envelope : Envelope.values()) {
      tallies.put(envelope, new Tally(envelope, dialects));
    }
    scanner =
        new FrameScanner(
            new FrameScanner.Listener() {
              @Override
              public boolean knows(Envelope envelope, byte[] bytes, int from, int to) {
                return tally(envelope).knows(bytes, from, to);
              }

              @Override
              public void frame(
                  Envelope envelope, byte[] bytes, int from, int to, int size, long gap) {
                tally(envelope).count(bytes, from, to, size, gap);
              }
            });
  }

  /** Judges a whole stream; null if it fits no dialect. */
  public static @Nullable Verdict of(List<Dialect> dialects, byte[] bytes) {
    DialectJudge judge = new DialectJudge(dialects);
    judge.add(bytes);
    return judge.verdict();
  }

  public void add(byte[] bytes) {
    length += bytes.length;
    scanner.add(bytes, 0, bytes.length);
  }

  /** The line has gone quiet. */
  public void pause() {
    scanner.pause();
  }

  public long length() {
    return length;
  }

  /** Returns how many frames ended in the tail, whether or not any dialect takes them. */
  public long tailedFrames() {
    return tally(Envelope.TAIL).frames();
  }

  /** Ends the stream. Returns null if it fits no dialect. */
  public @Nullable Verdict verdict() {
    scanner.pause();
    return tallies.values().stream()
        .filter(tally -> tally.convinces(length, scanner.trailing(tally.envelope) == 0))
        .max(Comparator.comparingDouble(this::weight))
        .map(tally -> tally.verdict(scanner.dgusHeader()))
        .orElse(null);
  }

  /**
   * A frame with a CRC often passes as one without, and any frame with a tail as one that needs
   * none. So the first counts for more, and the second for less.
   */
  private double weight(Tally tally) {
    return tally.best()
        * (tally.envelope.isChecked() ? 2.5 : tally.envelope == Envelope.SILENCE ? 0.7 : 1);
  }

  private Tally tally(Envelope envelope) {
    return requireNonNull(tallies.get(envelope));
  }
}
