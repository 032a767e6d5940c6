package io.paneltwin.app.poweron;

import io.paneltwin.runtime.Timers;
import java.util.Arrays;
import java.util.List;

/**
 * One stream from a learnt opening and what the boot caught. Where the catch begins inside the
 * opening, the opening is played only up to there, so that no byte comes twice.
 *
 * @param remembered the part that comes from the opening, at times just before the catch
 * @param resumesNanos when that part is over
 */
record Backlog(List<Burst> remembered, List<Burst> caught, long resumesNanos) {
  static final Backlog NONE = new Backlog(List.of(), List.of(), 0);

  /** Between an opening and a catch that does not continue it. It ends any frame. */
  private static final long GAP = 200 * Timers.MILLISECOND;

  /** A UART that is opened in the middle of a byte garbles the first few. */
  private static final int MOST_GARBLED = 3;

  private static final int CONVINCING_BYTES = 16;

  static Backlog of(List<Burst> opening, List<Burst> caught, long now) {
    if (opening.isEmpty()) {
      return new Backlog(opening, caught, 0);
    }
    byte[] known = Burst.joined(opening);
    byte[] heard = Burst.joined(caught);
    boolean stillTalking = !caught.isEmpty() && now - Burst.lastNanos(caught) < Opening.SILENCE;
    int garbled = 0;
    int joint = joint(known, heard, stillTalking);
    for (int skip = 1; skip <= MOST_GARBLED && skip + CONVINCING_BYTES <= heard.length; skip++) {
      int at = joint(known, Arrays.copyOfRange(heard, skip, heard.length), stillTalking);
      if (at < joint && at + CONVINCING_BYTES <= known.length) {
        joint = at;
        garbled = skip;
      }
    }
    List<Burst> rest = Burst.slice(caught, garbled, heard.length, 0);
    long jointNanos =
        joint < known.length
            ? Burst.slice(opening, joint, joint + 1, 0).get(0).nanos()
            : Burst.lastNanos(opening) + GAP;
    long resumes = rest.isEmpty() ? now : rest.get(0).nanos();
    return new Backlog(Burst.slice(opening, 0, joint, resumes - jointNanos), rest, resumes);
  }

  boolean isEmpty() {
    return remembered.isEmpty() && caught.isEmpty();
  }

  long firstNanos() {
    return (remembered.isEmpty() ? caught : remembered).get(0).nanos();
  }

  /**
   * Returns the first place from which the opening reads as the catch does, by Knuth, Morris and
   * Pratt; its length if there is none. The catch may end first only while the host is talking.
   */
  private static int joint(byte[] known, byte[] heard, boolean stillTalking) {
    int[] border = new int[Math.min(heard.length, known.length) + 1];
    for (int i = 2; i < border.length; i++) {
      border[i] = extend(heard, border, border[i - 1], heard[i - 1]);
    }
    int matched = 0;
    for (int i = 0; i < known.length && heard.length > 0; i++) {
      matched = extend(heard, border, matched, known[i]);
      if (matched == heard.length && stillTalking) {
        return i + 1 - matched;
      }
    }
    return known.length - matched;
  }

  private static int extend(byte[] heard, int[] border, int matched, byte next) {
    while (matched == heard.length || heard[matched] != next) {
      if (matched == 0) {
        return 0;
      }
      matched = border[matched];
    }
    return matched + 1;
  }
}
