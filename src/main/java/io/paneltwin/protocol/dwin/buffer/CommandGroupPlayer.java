package io.paneltwin.protocol.dwin.buffer;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Link;
import io.paneltwin.flash.Libraries;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Runs a group of file 1C in a loop: up to 64 commands, each followed by its delay. */
@API(status = INTERNAL)
public final class CommandGroupPlayer {
  private static final int FILE = 0x1C;
  private static final int ENTRIES = 64;
  private static final int ENTRY_LENGTH = 128;
  private static final long TICK = 8 * Timers.MILLISECOND;

  private final Libraries libraries;
  private final Presenter presenter;
  private final Diagnostics diagnostics;
  private final Link link;
  private final Timers.Timer timer;
  private @Nullable Host host;
  private ByteBuffer file = ByteBuffer.allocate(0);
  private int group;
  private int entry;
  private boolean delayed;

  /** The sender of the group's command that is being carried out. */
  private @Nullable Host executing;

  public CommandGroupPlayer(Board board, Libraries libraries, Presenter presenter, Link link) {
    this.libraries = libraries;
    this.presenter = presenter;
    this.link = link;
    diagnostics = board.diagnostics();
    timer = board.timers().create(this::step);
  }

  void start(Host starter, int newGroup) throws IOException {
    if (isExecuting(starter) && newGroup == group) {
      throw new Refusal("a command group cannot start itself");
    }
    file = libraries.table(FILE);
    group = newGroup;
    entry = next(0);
    delayed = false;
    if (host == null || !host.caller.name().equals(starter.caller.name())) {
      host = new Host(starter.module, link, starter.caller);
    }
    if (entry == ENTRIES) {
      timer.cancel();
      diagnostics.warn("group %d of file 1C is empty, so there are no commands to loop", group);
    } else {
      // Groups that start each other must let time pass too.
      timer.pace(isExecuting(starter) ? TICK : 0);
    }
  }

  public void stop() {
    timer.cancel();
  }

  /** Whether a sender's current command comes from a group. */
  public boolean isExecuting(Host sender) {
    return sender.equals(executing);
  }

  private void step() {
    int at = offset(entry);
    long delay = (file.get(at) & 0xFF) * TICK;
    delayed |= delay > 0;
    entry = next(entry + 1);
    if (entry == ENTRIES) {
      entry = next(0);
      delay = delayed ? delay : TICK;
      delayed = false;
    }
    // Set first, so that the command may stop the group or start another.
    timer.pace(delay);
    executing = host;
    requireNonNull(host).runGrouped(file.array(), at + 2, at + 2 + file.get(at + 1));
    executing = null;
    presenter.schedule();
  }

  /** Returns the first entry from here on that holds a command, or {@link #ENTRIES}. */
  private int next(int from) {
    int index = from;
    while (index < ENTRIES && !holdsCommand(offset(index))) {
      index++;
    }
    return index;
  }

  private boolean holdsCommand(int at) {
    int length = at + 2 < file.limit() ? file.get(at + 1) : 0;
    return length > 0 && length <= ENTRY_LENGTH - 2 && at + 2 + length <= file.limit();
  }

  private int offset(int index) {
    return (group * ENTRIES + index) * ENTRY_LENGTH;
  }
}
