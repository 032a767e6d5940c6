package io.paneltwin.remote.web;

import io.paneltwin.pages.format.Json;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.Messages;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The last frames in both directions, decoded. Decoding costs time and memory, so it goes on only
 * while a browser keeps asking or a recording needs the replies; rejections and warnings are always
 * kept.
 */
final class FrameTrace implements Watcher {
  private static final int KEPT = 2000;
  private static final int LONGEST = 600;
  private static final long POLL = 500 * Timers.MILLISECOND;
  private static final long LEASE = 10 * Timers.SECOND;

  /** {@code frame} is the number of the entry that a rejection concerns; 0 if none was decoded. */
  private record Entry(
      long number, long nanos, String kind, String source, String text, String hex, long frame) {}

  private final Diagnostics diagnostics;
  private final Supplier<Dialect> dialect;
  private final Clock clock;
  private final BooleanSupplier recording;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private @Nullable Dialect spoken;
  private Messages messages = new Messages();
  private long count;
  private long frame;
  private long asked;
  private volatile String source = "";

  FrameTrace(
      Diagnostics diagnostics, Supplier<Dialect> dialect, Clock clock, BooleanSupplier recording) {
    this.recording = recording;
    this.dialect = dialect;
    this.diagnostics = diagnostics;
    this.clock = clock;
  }

  /** Waits a moment for entries after that number, and returns those that are still kept. */
  Iterator<Map<String, Object>> after(long seen) throws InterruptedException {
    return await(seen).stream()
        .map(
            entry ->
                Json.object(
                    "number", entry.number,
                    "millis", entry.nanos / Timers.MILLISECOND,
                    "kind", entry.kind,
                    "source", entry.source,
                    "text", entry.text,
                    "hex", entry.hex,
                    "frame", entry.frame))
        .iterator();
  }

  @Override
  public void received(Caller caller, byte[] bytes, int offset, int length) {
    source = caller.name();
  }

  @Override
  public void resumed(Caller caller) {
    source = caller.name();
  }

  @Override
  public synchronized void frameSeen() {
    frame = 0;
  }

  @Override
  public synchronized void traced(String line) {
    if (line.startsWith("> ")) {
      add("in", line.substring(2));
      frame = count;
    } else {
      add(line.strip().startsWith("skipped") ? "skipped" : "effect", line.strip());
    }
  }

  @Override
  public synchronized void sent(String hex, byte[] message) {
    Dialect current = dialect.get();
    if (!current.equals(spoken)) {
      spoken = current;
      messages = current.messages();
    }
    add("out", messages.describe(message), hex);
  }

  @Override
  public synchronized void rejected(String reason) {
    add("rejected", reason);
    frame = 0;
  }

  @Override
  public synchronized void warned(String message) {
    add("warning", message);
  }

  private synchronized List<Entry> await(long seen) throws InterruptedException {
    asked = clock.nanos();
    diagnostics.setWatched(true);
    long deadline = asked + POLL;
    while (count == seen && clock.nanos() < deadline) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - clock.nanos());
    }
    // A number from the future is from before a restart.
    long from = seen > count ? 0 : seen;
    return entries.stream().filter(entry -> entry.number > from).toList();
  }

  private void add(String kind, String text) {
    add(kind, text, "");
  }

  private void add(String kind, String text, String hex) {
    if (clock.nanos() - asked > LEASE && !recording.getAsBoolean()) {
      diagnostics.setWatched(false);
    }
    if (entries.size() == KEPT) {
      entries.removeFirst();
    }
    boolean sourced = kind.equals("in") || kind.equals("rejected") || kind.equals("skipped");
    entries.addLast(
        new Entry(
            ++count,
            clock.nanos(),
            kind,
            sourced ? source : "",
            text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text,
            hex,
            kind.equals("rejected") && diagnostics.tracing() ? frame : 0));
    notifyAll();
  }
}
