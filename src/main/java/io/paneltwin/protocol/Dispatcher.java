package io.paneltwin.protocol;

import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Diagnostics;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Checks a frame against the table, traces it, and runs its handler. Not re-entrant. */
public final class Dispatcher<C> {
  private static final int TRACED_BYTES = 32;

  private final CommandTable<C> table;
  private final Diagnostics diagnostics;
  private final Caller caller;
  private final String tracePrefix;
  private final Args args;

  public Dispatcher(
      CommandTable<C> table,
      Diagnostics diagnostics,
      Clock clock,
      Caller caller,
      String tracePrefix) {
    this.caller = caller;
    this.table = table;
    args = new Args(clock);
    this.diagnostics = diagnostics;
    this.tracePrefix = tracePrefix;
  }

  /**
   * Runs a frame: an opcode at {@code from}, then its data.
   *
   * @return null if it was carried out, else the reason why not
   */
  public @Nullable String run(C context, byte[] frame, int from, int to) {
    int opcode = frame[from] & 0xFF;
    int data = from + 1;
    Command<C> command = table.find(opcode, frame, data, to);
    if (command == null) {
      diagnostics.trace(tracePrefix + Hex.brief(frame, from, to, TRACED_BYTES));
      return table.explainMiss(opcode, frame, data, to);
    }
    Layout layout = command.layout;
    int end = to - layout.remainder(to - data);
    boolean wideId = layout.hasWideId(to - data);
    try {
      if (diagnostics.tracing()) {
        StringBuilder line = new StringBuilder(tracePrefix).append(command);
        layout.trace(args.reset(frame, data, end, wideId), line);
        diagnostics.trace(line.toString());
      }
      if (!caller.mayWrite() && table.isGuarded(command)) {
        throw Refusal.remote();
      }
      layout.check(args.reset(frame, data, end, wideId));
      command.handler.run(context, args.reset(frame, data + layout.preamble, end, wideId));
    } catch (Refusal | IOException e) {
      return command + ": " + e.getMessage();
    } catch (RuntimeException e) {
      // A machine's only display must outlive a fault in one handler.
      return command + ": internal error, please report it: " + e;
    }
    if (end < to) {
      diagnostics.warn(
          "%02X: ignored %d bytes after the last whole item of its list", opcode, to - end);
    }
    return null;
  }
}
