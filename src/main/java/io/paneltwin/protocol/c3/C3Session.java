package io.paneltwin.protocol.c3;

import io.paneltwin.device.Link;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Dispatcher;
import io.paneltwin.protocol.FrameLog;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import org.jspecify.annotations.Nullable;

/**
 * One host's session: its packets are carried out, and then acknowledged if it has asked for that.
 */
final class C3Session implements Firmware.Session, C3Framer.Listener {
  static final int NOTICE = 0x10;
  static final int STARTED = 0x01;
  private static final int DONE = 0x02;
  private static final int FAILED = 0x03;

  private final C3Module module;
  private final Host host;
  private final Dispatcher<Host> dispatcher;
  private final C3Framer framer;
  private final FrameLog log;
  private final Timers.Timer timeout;

  C3Session(C3Module module, CommandTable<Host> commands, Link link, Caller caller) {
    this.module = module;
    host = new Host(module, link, caller);
    Diagnostics diagnostics = module.board.diagnostics();
    dispatcher =
        new Dispatcher<>(commands, diagnostics, module.board.timers().clock(), caller, "> ");
    log =
        new FrameLog(
            diagnostics,
            value -> diagnostics.warn("skipped bytes outside a packet, starting with %02X", value));
    framer = new C3Framer(commands, this, log);
    timeout =
        module
            .board
            .timers()
            .createInLane(() -> giveUp("the rest of a packet did not come before the time-out"));
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    framer.feed(bytes, offset, offset + length);
    log.traceSkipped();
    timeout.cancel();
    if (framer.isInPacket() && host.pen.timeoutSeconds > 0) {
      timeout.start(host.pen.timeoutSeconds * Timers.SECOND);
    }
    module.presenter.schedule();
  }

  @Override
  public void end() {
    timeout.cancel();
    giveUp("the input ended in the middle of a packet");
    module.audience.leave(host.link);
  }

  @Override
  public void packet(byte[] bytes, int from, int to) {
    log.found();
    conclude(dispatcher.run(host, bytes, from, to));
  }

  @Override
  public void failed(String reason) {
    log.found();
    conclude(reason);
  }

  private void conclude(@Nullable String refusal) {
    if (refusal != null) {
      log.reject(refusal);
    }
    if (host.pen.acknowledges && !host.restarted) {
      host.reply(NOTICE).u8(refusal == null ? DONE : FAILED).sendBare();
    }
    host.restarted = false;
  }

  private void giveUp(String why) {
    framer.giveUp(why);
    log.traceSkipped();
    module.presenter.schedule();
  }
}
