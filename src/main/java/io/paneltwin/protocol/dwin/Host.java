package io.paneltwin.protocol.dwin;

import io.paneltwin.device.Link;
import io.paneltwin.protocol.Dispatcher;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Reply;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import org.jspecify.annotations.Nullable;

/** One host's session: its bytes become frames, and handlers act on the module through it. */
final class Host implements Firmware.Session, DwinFramer.Listener {
  private static final int CHECKSUM_LENGTH = 2;

  /** How long silence must last to prove that the start of a tail was data. */
  private static final long SPLIT_TAIL_WAIT = 50 * Timers.MILLISECOND;

  final DwinModule module;
  final Display display;
  final Diagnostics diagnostics;
  final Pen pen;
  final Link link;
  final Caller caller;

  private final DwinFramer framer = new DwinFramer(this);
  private final Dispatcher<Host> dispatcher;
  private final Dispatcher<Host> storedDispatcher;
  private final Reply reply;
  private final Timers.Timer silence;
  private @Nullable Download download;
  private boolean runningStored;

  Host(DwinModule module, Link link, Caller caller) {
    this.module = module;
    this.caller = caller;
    pen = module.penOf(caller);
    this.link = link;
    display = module.display;
    diagnostics = module.board.diagnostics();
    dispatcher =
        new Dispatcher<>(
            module.dialect.commands(), diagnostics, module.board.timers().clock(), caller, "> ");
    storedDispatcher =
        new Dispatcher<>(
            module.dialect.commands(), diagnostics, module.board.timers().clock(), caller, "  > ");
    reply = new Reply(link, diagnostics);
    silence = module.board.timers().create(this::endFrameBySilence);
  }

  Canvas canvas() {
    return display.presenter.canvas();
  }

  Reply reply(int opcode) {
    return reply.start(opcode);
  }

  /** Takes this host's bytes as a file, from the end of the current frame. */
  void divert(Download target) {
    download = target;
  }

  void abandonDownload() {
    if (download != null) {
      download.abandon();
    }
  }

  /** Whether the current command comes from a stored list rather than the wire. */
  boolean isRunningStored() {
    return runningStored;
  }

  /** Runs a command from the temporary buffer. */
  void runListed(byte[] bytes, int from, int to) {
    runningStored = true;
    String refusal = storedDispatcher.run(this, bytes, from, to);
    runningStored = false;
    if (refusal != null) {
      diagnostics.warn("skipped a listed command: " + refusal);
    }
  }

  /** Runs a command of a looping group, which may itself start a list. */
  void runGrouped(byte[] bytes, int from, int to) {
    String refusal = dispatcher.run(this, bytes, from, to);
    if (refusal != null) {
      diagnostics.warn("skipped a command of a looping group: " + refusal);
    }
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    int at = offset;
    int end = offset + length;
    while (at < end && (download == null || !download.take(bytes, at, end))) {
      download = null;
      at = framer.feed(bytes, at, end);
    }
    if (module.frameGap > 0 && framer.isInFrame()) {
      silence.start(module.frameGap + (framer.mayBeInTail() ? SPLIT_TAIL_WAIT : 0));
    }
    display.presenter.schedule();
  }

  @Override
  public void end() {
    if (silence.isRunning()) {
      silence.cancel();
      endFrameBySilence();
    }
    if (download != null) {
      download.finish();
    }
    framer.end();
    module.disconnect(this);
  }

  @Override
  public void frame(byte[] bytes, int length) {
    diagnostics.countFrame();
    boolean checked = !module.registers.para2(Registers.NO_CHECKSUM);
    String refusal = checked ? checksumFault(bytes, length - CHECKSUM_LENGTH) : null;
    if (refusal == null) {
      refusal = dispatcher.run(this, bytes, 0, checked ? length - CHECKSUM_LENGTH : length);
    }
    if (refusal != null) {
      diagnostics.reject(refusal);
    }
  }

  @Override
  public void dropped(String reason) {
    diagnostics.countFrame();
    diagnostics.reject(reason);
  }

  @Override
  public void skipping(int firstByte) {
    diagnostics.warn("skipped bytes outside a frame, starting with %02X", firstByte);
  }

  private void endFrameBySilence() {
    framer.silence(module.dialect.commands());
    display.presenter.schedule();
  }

  private static @Nullable String checksumFault(byte[] bytes, int length) {
    if (length < 1) {
      return Hex.of(bytes[0]) + " has no checksum, which Para2 bit 1 asks for";
    }
    int sum = 0;
    for (int i = 0; i < length; i++) {
      sum += bytes[i] & 0xFF;
    }
    if (bytes[length] == (byte) (sum >> 8) && bytes[length + 1] == (byte) sum) {
      return null;
    }
    return Hex.of(bytes[0])
        + " ends in the checksum "
        + Hex.of(bytes, length, length + 2)
        + ", but its bytes add up to "
        + Hex.of(sum >> 8)
        + " "
        + Hex.of(sum);
  }
}
