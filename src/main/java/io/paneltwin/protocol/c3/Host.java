package io.paneltwin.protocol.c3;

import io.paneltwin.device.Link;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Dispatcher;
import io.paneltwin.protocol.Reply;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import org.jspecify.annotations.Nullable;

/**
 * One host's session: its packets are carried out, and then acknowledged if it has asked for that.
 */
final class Host implements Firmware.Session, C3Framer.Listener {
  static final int NOTICE = 0x10;
  static final int STARTED = 0x01;
  private static final int DONE = 0x02;
  private static final int FAILED = 0x03;

  final C3Module module;
  final Pen pen;
  final Link link;

  /** Set by a packet whose only answer is the notice of a start. */
  boolean restarted;

  private final Diagnostics diagnostics;
  private final Dispatcher<Host> dispatcher;
  private final C3Framer framer;
  private final Reply reply;
  private final Timers.Timer timeout;

  Host(C3Module module, CommandTable<Host> commands, Link link, Caller caller) {
    this.module = module;
    this.link = link;
    pen = module.penOf(caller);
    diagnostics = module.board.diagnostics();
    dispatcher =
        new Dispatcher<>(commands, diagnostics, module.board.timers().clock(), caller, "> ");
    framer = new C3Framer(commands, this);
    reply = new Reply(link, diagnostics);
    timeout = module.board.timers().create(() -> giveUp("the time-out passed inside a packet"));
  }

  /**
   * Returns the canvas with the frame's changes so far on it, so that they do not undo later
   * drawing.
   */
  Canvas canvas() {
    module.engine.settle();
    return module.presenter.canvas();
  }

  Reply reply(int header) {
    return reply.startBare(header);
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    framer.feed(bytes, offset, offset + length);
    timeout.cancel();
    if (framer.isInPacket() && pen.timeoutSeconds > 0) {
      timeout.start(pen.timeoutSeconds * Timers.SECOND);
    }
    module.presenter.schedule();
  }

  @Override
  public void end() {
    timeout.cancel();
    giveUp("the bytes ended inside a packet");
    module.audience.leave(link);
  }

  @Override
  public void packet(byte[] bytes, int from, int to) {
    diagnostics.countFrame();
    conclude(dispatcher.run(this, bytes, from, to));
  }

  @Override
  public void failed(String reason) {
    diagnostics.countFrame();
    conclude(reason);
  }

  @Override
  public void skipping(int firstByte) {
    diagnostics.warn("skipped bytes outside a packet, starting with %02X", firstByte);
  }

  private void conclude(@Nullable String refusal) {
    if (refusal != null) {
      diagnostics.reject(refusal);
    }
    if (pen.acknowledges && !restarted) {
      reply(NOTICE).u8(refusal == null ? DONE : FAILED).sendBare();
    }
    restarted = false;
  }

  private void giveUp(String why) {
    framer.giveUp(why);
    module.presenter.schedule();
  }
}
