package io.paneltwin.protocol.dgus;

import io.paneltwin.device.Link;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Dispatcher;
import io.paneltwin.protocol.FrameLog;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dgus.system.AddressSpace;
import io.paneltwin.protocol.dgus.system.Machine;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import java.io.IOException;

/** One host's session: its frames are carried out, and answered at once. */
final class DgusSession implements Firmware.Session, DgusFramer.Listener {
  private final DgusModule module;
  private final Link link;
  private final Caller caller;
  private final Diagnostics diagnostics;
  private final Dispatcher<DgusSession> dispatcher;
  private final DgusFramer framer;
  private final FrameLog log;
  private final Reply reply;
  private final Timers.Timer silence;

  DgusSession(DgusModule module, CommandTable<DgusSession> commands, Link link, Caller caller) {
    this.module = module;
    this.link = link;
    this.caller = caller;
    Timers timers = module.board.timers();
    diagnostics = module.board.diagnostics();
    dispatcher = new Dispatcher<>(commands, diagnostics, timers.clock(), caller, "> ");
    log =
        new FrameLog(
            diagnostics,
            value ->
                diagnostics.warn(
                    "skipped bytes outside a frame, starting with %02X; frames start with %04X",
                    value, module.framing.header));
    framer = new DgusFramer(module.framing, this, log);
    reply = new Reply(link, diagnostics, new FrameSender(module.framing, link, diagnostics));
    silence = timers.createInLane(this::endFrame);
  }

  Machine machine() {
    return module.machine;
  }

  Reply reply(int opcode) {
    return reply.start(opcode);
  }

  void acknowledge(int opcode) {
    if (module.acknowledges) {
      reply(opcode).ok().send();
    }
  }

  /**
   * Writes the rest of a frame to an address, in bytes. What must be stored is safe before the
   * answer.
   */
  void write(int opcode, AddressSpace space, int address, Args in) throws IOException {
    int length = Math.min(in.remaining(), space.end(address) - address);
    space.trace(address, length);
    space.write(
        address,
        in.bytes(),
        in.position(),
        length,
        caller.mayWrite() ? AddressSpace.Writer.HOST : AddressSpace.Writer.REMOTE);
    acknowledge(opcode);
    space.afterAnswer(address, length);
    if (length < in.remaining()) {
      diagnostics.warn(
          "%02X: ignored %d bytes past the end of memory", opcode, in.remaining() - length);
    }
  }

  /** Answers with a place, which takes so many bytes, a count of units, and their bytes. */
  void read(Reply answer, AddressSpace space, int placeBytes, int place, int asked, int unit) {
    space.trace(place * unit, asked * unit);
    space.refresh(place * unit, asked * unit);
    module.send(answer, space.memory, placeBytes, place, asked, unit);
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    framer.feed(bytes, offset, offset + length);
    log.traceSkipped();
    silence.cancel();
    if (framer.isInFrame()) {
      silence.start(module.timeout);
    }
  }

  @Override
  public void end() {
    silence.cancel();
    endFrame();
    module.audience.leave(link);
  }

  @Override
  public void frame(byte[] bytes, int from, int to) {
    log.found();
    String refusal = dispatcher.run(this, bytes, from, to);
    if (refusal != null) {
      log.reject(refusal);
    }
    module.restartIfAsked();
  }

  private void endFrame() {
    framer.silence();
    log.traceSkipped();
  }
}
