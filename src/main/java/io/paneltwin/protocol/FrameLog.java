package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.runtime.Diagnostics;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;

/**
 * Counts what a framer finds and drops. The trace also shows the bytes that it skips, which is how
 * a wrong baud rate is recognised.
 */
@API(status = INTERNAL)
public final class FrameLog {
  private static final int SHOWN = 32;

  private final Diagnostics diagnostics;
  private final IntConsumer warning;
  private final byte[] skipped = new byte[SHOWN];
  private int count;

  /** {@code warning} takes the first byte of each stretch that is skipped. */
  public FrameLog(Diagnostics diagnostics, IntConsumer warning) {
    this.diagnostics = diagnostics;
    this.warning = warning;
  }

  /** Takes a byte outside any frame, and whether a stretch of them begins with it. */
  public void skip(int value, boolean first) {
    if (count < SHOWN) {
      skipped[count] = (byte) value;
    }
    count++;
    if (first) {
      warning.accept(value);
    }
  }

  /** Counts a frame that is about to be run. */
  public void found() {
    traceSkipped();
    diagnostics.countFrame();
  }

  /** Counts a frame that began, but is of no use. */
  public void drop(String reason) {
    found();
    reject(reason);
  }

  /** Says why a frame that has been counted was not carried out. */
  public void reject(String reason) {
    diagnostics.reject(reason);
  }

  /** Traces what was skipped since the last frame. Call it after each burst. */
  public void traceSkipped() {
    if (count > 0 && diagnostics.tracing()) {
      diagnostics.trace("  skipped " + Hex.brief(skipped, 0, count, SHOWN));
    }
    count = 0;
  }
}
