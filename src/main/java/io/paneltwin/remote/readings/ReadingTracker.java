package io.paneltwin.remote.readings;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.runtime.Timers;
import io.paneltwin.screentext.TextRun;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a reading's value is from one look at the screen after another. A look may catch a
 * number half drawn, which an energy meter's statistics would take for a new start from zero.
 */
@API(status = INTERNAL)
public final class ReadingTracker {
  /** Longer than a value that blinks stays away. */
  private static final long PATIENCE = 5 * Timers.SECOND;

  /** After so many looks that all differ, it is the value that is restless, not its drawing. */
  private static final int RESTLESS = 4;

  private final Reading reading;
  private @Nullable String value;
  private @Nullable String candidate;
  private int differing;
  private long missingSince = Timers.NEVER;

  public ReadingTracker(Reading reading) {
    this.reading = reading;
  }

  /** Returns null until it has been seen, and once its screen has gone without it for a while. */
  public @Nullable String value() {
    return value;
  }

  /** Whether the last look found something new, which the next must confirm. */
  public boolean isUnsure() {
    return candidate != null;
  }

  public void look(int picture, List<TextRun> screen, long now) {
    boolean expected = reading.belongsOn(picture, screen);
    String found = expected ? reading.find(screen) : null;
    missingSince = expected && found == null ? Math.min(missingSince, now) : Timers.NEVER;
    if (missingSince <= now - PATIENCE) {
      value = null;
    }
    if (found != null
        && candidate != null
        && (found.equals(candidate)
            || (++differing >= RESTLESS && found.length() == candidate.length()))) {
      value = found;
    }
    candidate = Objects.equals(found, value) ? null : found;
    differing = candidate == null ? 0 : differing;
  }
}
