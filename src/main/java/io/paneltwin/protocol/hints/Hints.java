package io.paneltwin.protocol.hints;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Dialect;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user which dialect a host seems to speak, when a module cannot use its bytes. It keeps
 * a sample of the latest ones, and has them judged only if a frame was rejected or none was found.
 * It never switches the dialect. Use it on the module's thread.
 */
@API(status = INTERNAL)
public final class Hints {
  /** How long bytes are gathered, as a host's first frames often fit several dialects. */
  private static final long PATIENCE = 200 * Timers.MILLISECOND;

  /** A host that keeps making mistakes of its own is judged ever more seldom, down to this. */
  private static final long LONGEST_REST = 30 * Timers.SECOND;

  private static final int SAMPLE = 8192;

  /**
   * Where the work is done.
   *
   * @param judge runs the judging, which may take long, as it declares every dialect's commands
   * @param module gets back to the module's thread
   */
  public record Means(List<Dialect> dialects, Executor judge, Executor module) {}

  /** Shows the hint somewhere else than in the log. */
  public interface Display {
    /** The host's bytes are still being rejected, and this is the advice. */
    default void troubled(String advice) {}

    /** Its latest frames were all carried out. */
    default void calm() {}
  }

  private final String dialect;
  private final Timers timers;
  private final Diagnostics diagnostics;
  private final Means means;
  private final Display display;
  private final Timers.Timer patience;
  private final byte[] sample = new byte[SAMPLE];
  private int length;

  // The counts when the bytes that are being gathered began.
  private long frames;
  private long rejected;

  private boolean fresh;

  /** Whether the sample holds bytes that could not be used, and whether they await a verdict. */
  private boolean suspect;

  private boolean due;
  private long rest = PATIENCE;
  private long notBefore = Long.MIN_VALUE;
  private @Nullable Verdict said;

  /** Takes the name of the module's own dialect. */
  public Hints(
      String dialect, Timers timers, Diagnostics diagnostics, Means means, Display display) {
    this.dialect = dialect;
    this.timers = timers;
    this.diagnostics = diagnostics;
    this.means = means;
    this.display = display;
    patience = timers.create(this::review);
  }

  /** Takes a burst of bytes, before the module does. */
  public void received(byte[] bytes, int offset, int count) {
    if (!fresh) {
      fresh = true;
      frames = diagnostics.frames();
      rejected = diagnostics.rejected();
      patience.start(PATIENCE);
    } else if (length + count > SAMPLE && !due && !isTroubled()) {
      length = 0;
    }
    int kept = Math.min(count, SAMPLE - length);
    System.arraycopy(bytes, offset, sample, length, kept);
    length += kept;
  }

  private boolean isTroubled() {
    return diagnostics.rejected() > rejected || diagnostics.frames() == frames;
  }

  private void review() {
    if (fresh && isTroubled()) {
      suspect = true;
      due = said == null || said.dialects().size() > 1;
      if (said != null) {
        display.troubled(said.advice());
      }
    } else if (fresh) {
      display.calm();
    }
    fresh = false;
    if (due && timers.now() < notBefore) {
      patience.start(notBefore - timers.now());
    } else if (due) {
      due = false;
      notBefore = timers.now() + rest;
      rest = Math.min(2 * rest, LONGEST_REST);
      byte[] bytes = Arrays.copyOf(sample, length);
      boolean deaf = diagnostics.frames() == diagnostics.rejected();
      means.judge.execute(() -> judge(bytes, deaf));
    }
    if (!due && (!suspect || length > SAMPLE / 2)) {
      suspect = false;
      length = 0;
    }
  }

  /** On the judge's thread. A module is deaf if it has not carried out a single frame. */
  private void judge(byte[] bytes, boolean deaf) {
    List<Dialect> all = means.dialects;
    Verdict own =
        DialectJudge.of(all.stream().filter(each -> each.name().equals(dialect)).toList(), bytes);
    Verdict verdict = own != null && own.percent() == 100 ? own : DialectJudge.of(all, bytes);
    if (verdict != null
        && (!verdict.dialects().contains(dialect) || (deaf && !verdict.framingFlags().isEmpty()))) {
      means.module.execute(() -> say(verdict));
    }
  }

  /** A later verdict is said only if it rules out the dialect that was named first. */
  private void say(Verdict verdict) {
    if (said == null
        || (said.dialects().containsAll(verdict.dialects())
            && !verdict.dialects().contains(said.dialect()))) {
      said = verdict;
      diagnostics.hint(verdict.advice());
      display.troubled(verdict.advice());
    }
  }
}
