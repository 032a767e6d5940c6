package io.paneltwin.protocol.dwin;

import io.paneltwin.protocol.Hex;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Inbox;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** The hosts' frames that came while a combination of file 1A was being sent. */
final class WaitingFrames {
  /** In bytes of memory. */
  private static final int CAPACITY = Inbox.SERIAL_LANE;

  /** About what keeping a frame costs besides its bytes. */
  private static final int OVERHEAD = 40;

  @SuppressWarnings("ArrayRecordComponent") // A private copy, and never compared.
  private record Frame(DwinSession session, byte[] bytes) {}

  private final Queue<Frame> frames = new ArrayDeque<>();
  private final Diagnostics diagnostics;
  private int size;
  private boolean running;

  WaitingFrames(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Keeps a copy. When there is no more room, frames run early rather than being lost. */
  void add(DwinSession session, byte[] bytes, int length) {
    if (running && size > CAPACITY) {
      reject(bytes, "found no room behind the frames that a combination of file 1A has held up");
      return;
    }
    frames.add(new Frame(session, Arrays.copyOf(bytes, length)));
    size += length + OVERHEAD;
    if (size > CAPACITY && !running) {
      diagnostics.warn(
          "too many frames came while a combination of file 1A was being sent, so they did not wait for its end");
      runAll();
    }
  }

  /** Whether one of them is waiting for flash, so that new frames must still queue behind it. */
  boolean isRunning() {
    return running;
  }

  void runAll() {
    if (running) {
      return;
    }
    running = true;
    while (!frames.isEmpty()) {
      Frame frame = frames.remove();
      size -= frame.bytes.length + OVERHEAD;
      frame.session.run(frame.bytes, frame.bytes.length);
    }
    running = false;
  }

  void abandon() {
    for (Frame frame : frames) {
      reject(
          frame.bytes,
          "was still waiting for the end of a combination of file 1A when the module stopped");
    }
    frames.clear();
  }

  private void reject(byte[] frame, String why) {
    diagnostics.countFrame();
    diagnostics.reject(Hex.of(frame[0]) + " " + why);
  }
}
