package io.paneltwin.capture.script;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Piece;
import io.paneltwin.protocol.Hex;
import io.paneltwin.runtime.Timers;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Writes down a link as a script. The module's side goes into comments, so that it cannot fail a
 * replay, but which {@code Capture} reads back. Not thread-safe.
 */
@API(status = INTERNAL)
public final class ScriptWriter {
  private static final int LINE_BYTES = 32;

  private final Consumer<String> lines;
  private long written;

  /** The script's time starts at {@code nanos}, when the calendar shows {@code now}. */
  public ScriptWriter(Consumer<String> lines, long nanos, LocalDateTime now) {
    this.lines = lines;
    written = nanos;
    // A board without a network may not know the year.
    if (now.getYear() / 100 == 20) {
      lines.accept("@time " + now.withNano(0));
    }
  }

  /** Writes a wait of whole milliseconds, and keeps the rest for the next. */
  public void timeIs(long nanos) {
    long millis = Math.min((nanos - written) / Timers.MILLISECOND, Integer.MAX_VALUE);
    if (millis > 0) {
      written += millis * Timers.MILLISECOND;
      lines.accept("@wait " + millis);
    }
  }

  public void host(byte[] bytes, int offset, int length) {
    write("", bytes, offset, offset + length);
  }

  public void module(byte[] bytes, int offset, int length) {
    write(Piece.RECORDED + " ", bytes, offset, offset + length);
  }

  private void write(String mark, byte[] bytes, int from, int to) {
    for (int at = from; at < to; at += LINE_BYTES) {
      lines.accept(mark + Hex.of(bytes, at, Math.min(at + LINE_BYTES, to)));
    }
  }
}
