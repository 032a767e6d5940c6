package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Counts frames and explains what went wrong. A message is logged once; its repeats are counted and
 * allocate nothing. Thread-safe.
 */
public final class Diagnostics {
  private static final int REMEMBERED = 256;

  /** Noise makes every message new, so logging slows to one a second after a burst of this many. */
  private static final int BURST = 200;

  /** Hears of each thing as it happens, on whatever thread that is. */
  public interface Listener {
    /** Only while {@link #tracing}: a frame is about to be decoded. */
    default void frameSeen() {}

    /** Only while {@link #tracing}. */
    default void traced(String line) {}

    /** Only while {@link #tracing}: a message to a host, and its first bytes in hex. */
    default void sent(String hex, byte[] message) {}

    default void rejected(String reason) {}

    /** See {@link Diagnostics#pressed}. */
    @API(status = INTERNAL)
    default void buttonPressed(int page, int id, int code, int variable) {}

    /** Repeats may be left out unless {@link #tracing}. */
    default void warned(String message) {}
  }

  private volatile List<Listener> listeners = List.of();
  private volatile boolean watched;
  private volatile boolean timed;
  private final Clock clock;
  private final RateLimiter limiter;
  private final Consumer<String> log;
  private final boolean tracing;
  private final long[] keys = new long[REMEMBERED];
  private final long[] counts = new long[REMEMBERED];
  private final String[] messages = new String[REMEMBERED];
  private long distinct;
  private long unlogged;
  private long frames;
  private long rejected;
  private long warnings;
  private String hint = "";

  /** With {@code tracing}, every frame and every repeat is logged too. */
  public Diagnostics(Clock clock, Consumer<String> log, boolean tracing) {
    this.clock = clock;
    limiter = new RateLimiter(clock, BURST, Timers.SECOND);
    this.log = log;
    this.tracing = tracing;
  }

  /** Check this before building a line for {@link #trace}. */
  public boolean tracing() {
    return tracing || watched;
  }

  public synchronized void listen(Listener listener) {
    listeners = Stream.concat(listeners.stream(), Stream.of(listener)).toList();
  }

  /** Has frames decoded for the listeners, whether or not they are logged. */
  public void setWatched(boolean on) {
    watched = on;
  }

  /** Starts each line of the logged trace with the clock's time, in seconds. */
  @API(status = INTERNAL)
  public void setTimed(boolean on) {
    timed = on;
  }

  public void trace(String line) {
    if (tracing) {
      log.accept(stamped(line));
    }
    if (tracing()) {
      tell(Listener::traced, line);
    }
  }

  public void traceSent(String hex, byte[] message) {
    if (tracing) {
      log.accept(stamped("< " + hex));
    }
    listeners.forEach(listener -> listener.sent(hex, message));
  }

  /**
   * Tells the listeners that a finger has pressed and released a button, other than to type.
   *
   * @param id tells it from the page's other buttons
   * @param code what it sends to the host, or -1
   * @param variable the address that it writes that to, or -1
   */
  @API(status = INTERNAL)
  public void pressed(int page, int id, int code, int variable) {
    List<Listener> all = listeners;
    for (int i = 0; i < all.size(); i++) {
      all.get(i).buttonPressed(page, id, code, variable);
    }
  }

  public synchronized void countFrame() {
    frames++;
    if (tracing()) {
      listeners.forEach(Listener::frameSeen);
    }
  }

  /** Counts a frame, already seen, as not carried out. */
  public synchronized void reject(String reason) {
    rejected++;
    report(reason.hashCode(), "rejected: ", reason);
    tell(Listener::rejected, reason);
  }

  /** Counts a lesser matter. The message is taken as it is. */
  public synchronized void warn(String message) {
    warnings++;
    report(message.hashCode(), "warning: ", message);
    tell(Listener::warned, message);
  }

  /** Counts a lesser matter, formatting the message only if it will be logged. */
  public void warn(String format, long value) {
    warn(format, value, 0);
  }

  public synchronized void warn(String format, long first, long second) {
    warnings++;
    long key = (format.hashCode() * 0x9E3779B97F4A7C15L + first) * 0x9E3779B97F4A7C15L + second;
    if (tracing() || indexOf(key) < 0) {
      String message = String.format(Locale.ROOT, format, first, second);
      report(key, "warning: ", message);
      tell(Listener::warned, message);
    } else {
      counts[indexOf(key)]++;
    }
  }

  /**
   * Logs that the host seems to speak another dialect; empty takes that back. It is not counted.
   */
  @API(status = INTERNAL)
  public synchronized void hint(String message) {
    hint = message;
    if (!message.isEmpty()) {
      log.accept("hint: " + message);
      tell(Listener::warned, message);
    }
  }

  /** Returns what was said of the host's dialect; empty if nothing was. */
  @API(status = INTERNAL)
  public synchronized String hint() {
    return hint;
  }

  public synchronized long frames() {
    return frames;
  }

  public synchronized long rejected() {
    return rejected;
  }

  public synchronized long warnings() {
    return warnings;
  }

  /** Logs how often messages were repeated, then the totals. */
  public synchronized void summarize() {
    for (int i = 0; i < Math.min(distinct, REMEMBERED); i++) {
      if (counts[i] > 1) {
        log.accept(counts[i] + " times: " + messages[i]);
      }
    }
    if (unlogged > 0) {
      log.accept(unlogged + " more messages were only counted; --trace shows them all");
    }
    log.accept("frames=" + frames + " rejected=" + rejected + " warnings=" + warnings);
  }

  private String stamped(String line) {
    return timed
        ? String.format(Locale.ROOT, "%9.3f %s", clock.nanos() / (double) Timers.SECOND, line)
        : line;
  }

  private void tell(BiConsumer<Listener, String> news, String text) {
    List<Listener> all = listeners;
    for (int i = 0; i < all.size(); i++) {
      news.accept(all.get(i), text);
    }
  }

  private void report(long key, String kind, String text) {
    int at = indexOf(key);
    boolean fresh = at < 0;
    if (fresh && !tracing && !limiter.tryPass()) {
      unlogged++;
      return;
    }
    if (fresh) {
      at = (int) (distinct++ % REMEMBERED);
      keys[at] = key;
      counts[at] = 0;
      messages[at] = kind + text;
    }
    counts[at]++;
    if (fresh || tracing) {
      log.accept(stamped(messages[at]));
    }
  }

  private int indexOf(long key) {
    for (int i = 0; i < Math.min(distinct, REMEMBERED); i++) {
      if (keys[i] == key) {
        return i;
      }
    }
    return -1;
  }
}
