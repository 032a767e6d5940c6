package io.paneltwin.protocol.dgus.system;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.Generation;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One register or system variable: where it lies, what it is for, and what it does. */
final class SystemEntry {
  /** Takes the machine, and the entry's first byte in its memory. */
  interface Action {
    void run(Machine machine, int at) throws IOException;
  }

  /** Puts the present value into memory. */
  interface Reading {
    void run(Machine machine, int at);
  }

  // Both in bytes.
  final int at;
  final int length;

  final String name;
  final String summary;

  Reading reading = (machine, address) -> {};
  Action action = (machine, address) -> {};
  @Nullable Generation only;
  boolean guarded;
  boolean afterAnswer;
  boolean followsClock;
  boolean hasHalves;

  SystemEntry(int at, int length, String name, String summary) {
    this.at = at;
    this.length = length;
    this.name = name;
    this.summary = summary;
  }

  /** Has it brought up to date before it is read or written. */
  SystemEntry reads(Reading newReading) {
    reading = newReading;
    return this;
  }

  /** Has something done once a write that touched it has been stored. */
  SystemEntry acts(Action newAction) {
    action = newAction;
    return this;
  }

  /**
   * Like {@link #acts}, but only if it starts with these one or two bytes, which are then cleared.
   */
  SystemEntry actsOn(int trigger, Action triggered) {
    int size = trigger > 0xFF ? 2 : 1;
    return acts(
        (machine, address) -> {
          Memory memory = machine.systemMemory();
          if (memory.unsigned(address, size) == trigger) {
            memory.set(address, size, 0);
            triggered.run(machine, address);
          }
        });
  }

  SystemEntry on(Generation generation) {
    only = generation;
    return this;
  }

  /** Keeps it from callers that may not write. */
  SystemEntry guarded() {
    guarded = true;
    return this;
  }

  /**
   * Has it act only once the write has been answered, as it changes the line or sends something.
   */
  SystemEntry afterAnswer() {
    afterAnswer = true;
    return this;
  }

  SystemEntry followsClock() {
    followsClock = true;
    return this;
  }

  /** Says that its second word may come just after a first that starts with 5A. */
  SystemEntry inHalves() {
    hasHalves = true;
    return this;
  }

  boolean overlaps(int address, int count) {
    return address < at + length && at < address + count;
  }
}
