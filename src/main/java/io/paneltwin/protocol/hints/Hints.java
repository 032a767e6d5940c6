package io.paneltwin.protocol.hints;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Reply;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Timers;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user, once, which dialect a host seems to speak. A session gives it what it could not
 * use, and until then it does nothing. It never switches the dialect. Use it on the module's
 * thread.
 */
@API(status = INTERNAL)
public final class Hints {
  /** How long clues are gathered, as a host's first frames often fit several dialects. */
  private static final long PATIENCE = 200 * Timers.MILLISECOND;

  private final String dialect;
  private final Board board;
  private @Nullable Clues clues;
  private Timers.@Nullable Timer patience;
  private boolean usesPalette;

  /** Takes the name of the module's own dialect. */
  public Hints(String dialect, Board board) {
    this.dialect = dialect;
    this.board = board;
  }

  /** Takes a byte that lay outside any frame, or in one that was given up. */
  public void skipped(int value) {
    Clues gathered = clues();
    gathered.add(value);
    await(gathered);
  }

  /** Takes what followed an AA, and came to no proper end. */
  public void unframed(byte[] bytes, int from, int to) {
    skipped(Reply.HEADER);
    for (int at = from; at < to; at++) {
      skipped(bytes[at]);
    }
  }

  /**
   * Takes a frame that ended in the tail and was rejected: an opcode at {@code from}, and its data.
   */
  public void rejected(byte[] frame, int from, int to) {
    Clues gathered = clues();
    gathered.add(Clue.of(frame, from, to));
    await(gathered);
  }

  /** Notes that the host draws with a palette, which is a clue although that was carried out. */
  public void sawPalette() {
    usesPalette = true;
  }

  /** Decides now. Call it when the host has gone. */
  public void end() {
    if (clues == null || patience == null || clues.isEmpty()) {
      return;
    }
    patience.cancel();
    Clue verdict = clues.verdict();
    clues.clear();
    verdict = verdict == Clue.T5UIC1_OR_V3SE && usesPalette ? Clue.V3SE : verdict;
    if (verdict != null
        && !verdict.dialects().contains(dialect)
        && board.diagnostics().hint().isEmpty()) {
      board.diagnostics().hint(verdict.advice());
    }
  }

  private Clues clues() {
    if (clues == null) {
      clues = new Clues();
    }
    return clues;
  }

  private void await(Clues gathered) {
    if (!gathered.isEmpty()) {
      if (patience == null) {
        patience = board.timers().create(this::end);
      }
      if (!patience.isRunning()) {
        patience.start(PATIENCE);
      }
    }
  }
}
