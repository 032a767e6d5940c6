package io.paneltwin.protocol.dgus.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.runtime.Diagnostics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The variables or the registers, with the system's entries among them. They are memory first: a
 * write is stored whole, and only then do the entries that it touched act. Addresses count bytes.
 */
@API(status = INTERNAL)
public final class AddressSpace {
  /** Who writes. */
  public enum Writer {
    HOST,
    /** Somebody on the network who may not store, configure or make the module speak. */
    REMOTE,
    /** A touch control, or the module when it copies from flash. */
    MODULE
  }

  /** What an entry writes may set off others, but not without end. */
  private static final int MAX_DEPTH = 2;

  private static final int TRIGGER = 0x5A;

  public final Memory memory;

  private final Machine machine;
  private final SystemTable table;
  private final List<SystemEntry> entries = new ArrayList<>();
  private final int bankLength;
  private final Diagnostics diagnostics;

  /** Counted for each thread, as other callers go on while a write waits for flash on its own. */
  @SuppressWarnings("ThreadLocalUsage") // Each space counts for itself.
  private final ThreadLocal<int[]> depths = ThreadLocal.withInitial(() -> new int[1]);

  /** No entry lies at or beyond this. */
  private int limit;

  private Writer writer = Writer.HOST;

  // For entries in halves: the one whose second word came last, and the one that awaits it.
  private @Nullable SystemEntry primed;
  private @Nullable SystemEntry waiting;
  private long waitsUntil;

  /** A write stops at the end of its bank, which has so many bytes. */
  AddressSpace(Machine machine, Memory memory, SystemTable table, int bankLength) {
    this.machine = machine;
    this.memory = memory;
    this.table = table;
    this.bankLength = bankLength;
    diagnostics = machine.stage.board.diagnostics();
    for (SystemEntry entry : table.entries) {
      if (entry.only == null || entry.only == machine.stage.config.generation) {
        entries.add(entry);
        limit = Math.max(limit, entry.at + entry.length);
      }
    }
  }

  /** Returns where a write from this address must end. */
  public int end(int address) {
    return address - address % bankLength + bankLength;
  }

  /** Brings the entries in a range up to date, and says whether one of them follows the clock. */
  public boolean refresh(int address, int length) {
    boolean ticks = false;
    for (int i = 0; address < limit && i < entries.size(); i++) {
      SystemEntry entry = entries.get(i);
      if (entry.overlaps(address, length)) {
        entry.reading.run(machine, entry.at);
        ticks |= entry.followsClock;
      }
    }
    return ticks;
  }

  /** Names the entries in a range in the trace. */
  public void trace(int address, int length) {
    for (int i = 0; diagnostics.tracing() && i < entries.size(); i++) {
      if (entries.get(i).overlaps(address, length)) {
        diagnostics.trace("  " + table.address(entries.get(i)) + " " + entries.get(i).name);
      }
    }
  }

  /** Stores bytes, and has their entries act. Call {@link #afterAnswer} next. */
  public void write(int address, byte[] bytes, int offset, int length, Writer by)
      throws IOException {
    for (int i = 0; by == Writer.REMOTE && i < entries.size(); i++) {
      if (entries.get(i).guarded && entries.get(i).overlaps(address, length)) {
        throw Refusal.remote();
      }
    }
    refresh(address, length);
    memory.write(address, bytes, offset, length);
    act(address, length, by, false);
  }

  /** Has those entries of a write act that had to wait for its answer. */
  public void afterAnswer(int address, int length) throws IOException {
    act(address, length, Writer.HOST, true);
  }

  /** Has all entries act in bytes that the module has stored itself. */
  void written(int address, int length) {
    try {
      trace(address, length);
      act(address, length, Writer.MODULE, false);
      act(address, length, Writer.MODULE, true);
    } catch (IOException | Refusal e) {
      diagnostics.warn(
          "a system variable that the module has written could not act: " + e.getMessage());
    }
  }

  /** Returns who has written the entry that is acting. */
  Writer writer() {
    return writer;
  }

  private void act(int address, int length, Writer by, boolean answered) throws IOException {
    if (address >= limit) {
      return;
    }
    int[] depth = depths.get();
    if (depth[0] == MAX_DEPTH) {
      return;
    }
    depth[0]++;
    try {
      for (int i = 0; i < entries.size(); i++) {
        SystemEntry entry = entries.get(i);
        if (entry.afterAnswer == answered && entry.overlaps(address, length)) {
          if (entry.hasHalves) {
            joinHalves(entry, address, length);
          }
          writer = by;
          entry.action.run(machine, entry.at);
        }
      }
    } finally {
      depth[0]--;
    }
  }

  /**
   * The original looks at its triggers once a cycle, so a host can send one before the word that it
   * is meant for. We have acted by then, and act again.
   */
  private void joinHalves(SystemEntry entry, int address, int length) {
    boolean first = address <= entry.at;
    boolean second = address + length > entry.at + 2;
    long now = machine.stage.now();
    boolean completes = !first && entry.equals(waiting) && now <= waitsUntil;
    if (completes) {
      memory.set(entry.at, 1, TRIGGER);
    }
    waiting = !second && !entry.equals(primed) && memory.u8(entry.at) == TRIGGER ? entry : null;
    waitsUntil = now + machine.stage.cycle();
    primed = first || completes ? null : entry;
  }
}
