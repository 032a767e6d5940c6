package io.paneltwin.app.poweron;

import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Timers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Records a host's opening: what it sends after a silence, up to the next long one. It lives on the
 * module's thread.
 */
final class OpeningLearner implements Watcher {
  /** A host that was talking has been reset if it is silent for this long. */
  private static final long RESET = Timers.SECOND;

  /** Some hosts never fall silent. */
  private static final long LONGEST = 10 * Timers.SECOND;

  private static final int MOST_BYTES = 256 << 10;

  /** A pause this long lies between frames. */
  private static final long PAUSE = 10 * Timers.MILLISECOND;

  private final Timers timers;
  private final Timers.Timer silence;
  private final Consumer<List<Burst>> learnt;
  private final List<Burst> bursts = new ArrayList<>();
  private final long listeningFrom;
  private long quietUntil;
  private long start;
  private int length;
  private boolean done;

  /**
   * Starts listening. Bytes that arrived before now are from a host that was already running.
   *
   * @param hostHasSpoken whether there were others before those
   */
  OpeningLearner(Timers timers, boolean hostHasSpoken, Consumer<List<Burst>> learnt) {
    this.timers = timers;
    this.learnt = learnt;
    silence = timers.create(this::finish);
    listeningFrom = timers.clock().nanos();
    quietUntil = listeningFrom + (hostHasSpoken ? RESET : 0);
  }

  @Override
  public void received(Caller caller, byte[] bytes, int offset, int count) {
    long now = timers.now();
    if (done || !caller.isHost()) {
      return;
    }
    if (bursts.isEmpty() && now < quietUntil) {
      quietUntil = Math.max(now, listeningFrom) + RESET;
      return;
    }
    start = bursts.isEmpty() ? now : start;
    length += count;
    bursts.add(new Burst(now - start, Arrays.copyOfRange(bytes, offset, offset + count)));
    silence.start(Opening.SILENCE);
    if (now - start > LONGEST || length > MOST_BYTES) {
      cutAtLastPause();
      finish();
    }
  }

  /** Half a frame at the end would swallow the host's next one. */
  private void cutAtLastPause() {
    for (int i = bursts.size() - 1; i > 0; i--) {
      if (bursts.get(i).nanos() - bursts.get(i - 1).nanos() >= PAUSE) {
        bursts.subList(i, bursts.size()).clear();
        return;
      }
    }
  }

  private void finish() {
    done = true;
    silence.cancel();
    learnt.accept(List.copyOf(bursts));
    bursts.clear();
  }
}
