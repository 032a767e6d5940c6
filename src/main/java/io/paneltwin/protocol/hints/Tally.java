package io.paneltwin.protocol.hints;

import io.paneltwin.protocol.Dialect;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the frames in one envelope, and how many of them each of its dialects takes. */
final class Tally {
  /** A gap of fewer bytes is not a lost frame. */
  private static final int SHORTEST = 5;

  /** With a smaller share understood, it is some other command set with the same frames. */
  private static final int LEAST_PERCENT = 40;

  /** So many frames are no accident, however much else lies around them. */
  private static final int MANY = 8;

  final Envelope envelope;
  private final List<Dialect> dialects;
  private final long[] understood;
  private long frames;
  private long damaged;
  private long known;
  private long knownBytes;

  /** The known frames that follow another, or the stream's start, without a gap. */
  private long chained;

  Tally(Envelope envelope, List<Dialect> all) {
    this.envelope = envelope;
    dialects =
        envelope.dialects().stream()
            .flatMap(name -> all.stream().filter(dialect -> dialect.name().equals(name)))
            .toList();
    understood = new long[dialects.size()];
  }

  boolean knows(byte[] bytes, int from, int to) {
    for (Dialect dialect : dialects) {
      if (takes(dialect, bytes, from, to)) {
        return true;
      }
    }
    return false;
  }

  void count(byte[] bytes, int from, int to, int length, long gap) {
    // A capture may start anywhere.
    boolean broken = gap > 0 && frames > 0;
    frames += broken && gap >= SHORTEST ? 2 : 1;
    boolean taken = false;
    for (int i = 0; i < understood.length; i++) {
      if (takes(dialects.get(i), bytes, from, to)) {
        understood[i]++;
        taken = true;
      }
    }
    damaged += (broken ? 1 : 0) + (taken ? 0 : 1);
    if (taken) {
      known++;
      knownBytes += length;
      chained += gap == 0 ? 1 : 0;
    }
  }

  long frames() {
    return frames;
  }

  /** Returns the most frames that one dialect takes. */
  long best() {
    return Arrays.stream(understood).max().orElse(0);
  }

  long understoodBy(String name) {
    int index = dialects.stream().map(Dialect::name).toList().indexOf(name);
    return index < 0 ? 0 : understood[index];
  }

  /**
   * Whether its frames are more than chance, in a stream of so many bytes.
   *
   * @param flush whether the last frame ends with the stream
   */
  boolean convinces(long length, boolean flush) {
    if (best() == 0 || 100 * best() < LEAST_PERCENT * frames) {
      return false;
    }
    if (envelope == Envelope.SILENCE) {
      // An AA and a likely opcode are all that such a frame has.
      return 4 * knownBytes >= 3 * length && 2 * chained > known;
    }
    boolean whole = flush && known == 1 && 4 * knownBytes >= length;
    return (known >= MANY || 100 * knownBytes >= length)
        && (!envelope.isFaint()
            || whole
            || (2 * chained >= known && 2 * knownBytes >= length)
            || (chained >= MANY && 2 * chained >= known));
  }

  /**
   * Returns the dialects that fit equally. Noise now and then turns a frame into one that only a
   * relative takes, so in a damaged stream a small lead counts for nothing.
   */
  Verdict verdict(int dgusHeader) {
    long least = best() - Math.min(damaged == 0 ? 0 : 1 + damaged / 2, best() / 4);
    List<String> names =
        IntStream.range(0, understood.length)
            .filter(i -> understood[i] >= least)
            .mapToObj(i -> dialects.get(i).name())
            .toList();
    return new Verdict(names, envelope, dgusHeader, understoodBy(names.get(0)), frames, damaged);
  }

  private static boolean takes(Dialect dialect, byte[] bytes, int from, int to) {
    return dialect.commands().accepts(bytes, from, to)
        && TextHabits.suit(dialect.name(), bytes, from, to);
  }
}
