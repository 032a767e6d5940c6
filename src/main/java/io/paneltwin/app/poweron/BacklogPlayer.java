package io.paneltwin.app.poweron;

import static java.util.Objects.requireNonNull;

import io.paneltwin.device.Link;
import io.paneltwin.flash.Transaction;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Loop;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Plays a backlog to a module at the times when it arrived, without waiting, and then carries the
 * host's live bytes. Only the last frame is answered, as a host can be waiting for no other.
 */
final class BacklogPlayer implements Firmware.Session, Link {
  /** The module is switched on this long before the first byte, to be past its own start. */
  private static final long LEAD = Timers.SECOND;

  private Backlog backlog;
  private final Loop loop;
  private final Board board;
  private final Muting muting;
  private final Link host;
  private final List<byte[]> lastReplies = new ArrayList<>();
  private final List<byte[]> newReplies = new ArrayList<>();
  private Firmware.@Nullable Session session;
  private boolean holding;
  private long frames;

  /** Live bytes from before this time were taken at a rate that the host had left. */
  private long validFrom;

  /** Turns the module's time back. The module must then be switched on with {@link #board}. */
  BacklogPlayer(Backlog backlog, Loop loop, Board board, Link host) {
    this.backlog = backlog;
    this.loop = loop;
    this.board = board;
    this.host = host;
    muting = new Muting(board);
    loop.timers().turnBack(Math.max(backlog.firstNanos() - LEAD, 0));
  }

  Board board() {
    return muting.board();
  }

  /**
   * Plays it all, and lets time pass up to {@code until}. Returns false if the host changed the
   * baud rate, which makes nonsense of all that was caught after that.
   */
  boolean play(Function<Link, Firmware.Session> connector, long until) throws IOException {
    // What a module says by itself at its start, a host may be waiting for.
    session = connector.apply(this);
    holding = true;
    playRemembered();
    boolean whole = playCaught(until);
    // This session lives on, and a catch can be megabytes.
    backlog = Backlog.NONE;
    holding = false;
    muting.end();
    if (whole) {
      lastReplies.forEach(reply -> host.send(reply, 0, reply.length));
    } else {
      validFrom = loop.timers().clock().nanos();
    }
    return whole;
  }

  @Override
  public void send(byte[] bytes, int offset, int length) {
    if (holding) {
      newReplies.add(Arrays.copyOfRange(bytes, offset, offset + length));
    } else {
      host.send(bytes, offset, length);
    }
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    if (loop.timers().now() >= validFrom) {
      requireNonNull(session).receive(bytes, offset, length);
    }
  }

  @Override
  public void end() {
    requireNonNull(session).end();
  }

  /** Its writes were carried out when it was learnt. Holding the one transaction refuses them. */
  private void playRemembered() throws IOException {
    if (backlog.remembered().isEmpty()) {
      return;
    }
    muting.setRemembering(true);
    Transaction lock = board.flash().begin();
    try {
      for (Burst burst : backlog.remembered()) {
        loop.advanceTo(burst.nanos());
        receive(burst.bytes(), 0, burst.bytes().length);
      }
      // A last frame that only silence ends belongs to the opening too.
      loop.advanceTo(backlog.resumesNanos());
    } finally {
      lock.close();
      muting.setRemembering(false);
      newReplies.clear();
    }
  }

  private boolean playCaught(long until) {
    if (!backlog.caught().isEmpty()) {
      loop.advanceTo(backlog.caught().get(0).nanos());
    }
    int rate = muting.baud();
    frames = board.diagnostics().frames();
    newReplies.clear();
    for (Burst burst : backlog.caught()) {
      advanceTo(burst.nanos());
      // Byte by byte, to tell which replies belong to which frame.
      for (int i = 0; i < burst.bytes().length && muting.baud() == rate; i++) {
        receive(burst.bytes(), i, 1);
        sortReplies(true);
      }
    }
    advanceTo(until);
    return backlog.caught().isEmpty() || muting.baud() == rate;
  }

  private void advanceTo(long time) {
    loop.advanceTo(time);
    sortReplies(false);
  }

  /** What a timer sends is a stale report, unless the timer has ended a frame. */
  private void sortReplies(boolean afterByte) {
    long before = frames;
    frames = board.diagnostics().frames();
    if (frames != before) {
      lastReplies.clear();
    }
    if (frames != before || afterByte) {
      lastReplies.addAll(newReplies);
    }
    newReplies.clear();
  }
}
