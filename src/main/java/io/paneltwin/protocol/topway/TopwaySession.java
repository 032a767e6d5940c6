package io.paneltwin.protocol.topway;

import io.paneltwin.device.Link;
import io.paneltwin.pages.Variables;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Dispatcher;
import io.paneltwin.protocol.FrameLog;
import io.paneltwin.protocol.Reply;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;

/** One host's session: its packets are carried out, and then acknowledged. */
final class TopwaySession implements Firmware.Session, TopwayFramer.Listener {
  private static final byte[] DONE = {':', '>'};
  private static final byte[] FAILED = {'!', '>'};
  private static final byte[] TAKEN = {':', '@'};

  /** How long silence must last to prove that a tail within a packet's length was its end. */
  private static final long SHORT_WAIT = 50 * Timers.MILLISECOND;

  private static final long DATA_WAIT = 2 * Timers.SECOND;

  private final TopwayModule module;
  private final Host host;
  private final Diagnostics diagnostics;
  private final Dispatcher<Host> dispatcher;
  private final TopwayFramer framer;
  private final FrameLog log;
  private final Reply reply;
  private final Reply wire;
  private final Caller caller;
  private final Timers.Timer silence;

  /** That of this host's last good packet, which its replies and reports use too. */
  private Framing framing;

  private int bitmapAddress;
  private boolean packed;

  TopwaySession(
      TopwayModule module, CommandTable<Host> commands, Link link, Caller caller, Framing first) {
    this.caller = caller;
    framing = first;
    this.module = module;
    diagnostics = module.board.diagnostics();
    dispatcher =
        new Dispatcher<>(commands, diagnostics, module.board.timers().clock(), caller, "> ");
    // Real hosts send junk between packets, so it is no cause for a warning.
    log = new FrameLog(diagnostics, value -> {});
    framer = new TopwayFramer(commands, this, log);
    wire = new Reply(link, diagnostics);
    reply = new Reply(link, diagnostics, this::sendReply);
    host = new Host(module, this, link, reply);
    silence = module.board.timers().createInLane(framer::silence);
    module.reports.join(link, caller, first);
  }

  /** Takes the bytes after this packet as a bitmap. */
  void expectBitmap(int address, int length, boolean isPacked) {
    bitmapAddress = address;
    packed = isPacked;
    framer.expectRaw(length);
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    framer.feed(bytes, offset, offset + length);
    log.traceSkipped();
    silence.cancel();
    if (framer.isRaw() || framer.isInDoubt()) {
      silence.start(framer.isRaw() ? DATA_WAIT : SHORT_WAIT);
    }
  }

  @Override
  public void end() {
    silence.cancel();
    framer.end();
    module.reports.leave(host.link);
  }

  @Override
  public void packet(Framing used, byte[] bytes, int from, int to) {
    log.found();
    module.powerOnHold.hostSpoke();
    Framing before = framing;
    setFraming(used);
    // Asked first, as the packet may change the project.
    boolean acknowledges = module.acknowledges();
    String refusal = dispatcher.run(host, bytes, from, to);
    if (refusal != null) {
      log.reject(refusal);
    }
    if (refusal != null && used == Framing.TAIL) {
      // With no CRC to vouch for it, it may have been noise.
      setFraming(before);
    } else if (used != before) {
      diagnostics.trace("  framing " + used.word());
    }
    if (acknowledges) {
      reply.sendRaw(refusal == null ? DONE : FAILED, 0, 2);
    }
    if (host.nextBaud != 0) {
      module.board.uart().setBaud(host.nextBaud);
      host.nextBaud = 0;
    }
  }

  @Override
  public void raw(byte[] bytes, int length) {
    int room = Variables.GRAPHS - bitmapAddress;
    int size = packed ? RunLengthPacking.length(bytes, length) : length;
    if (size < 0 || size > room) {
      log.reject(
          size < 0
              ? "4C: the packed bitmap ends in 00 or FF, without the repeat count that must follow"
              : "4C: the bitmap unpacks to " + size + " bytes, and there is room for " + room);
      if (module.acknowledges()) {
        reply.sendRaw(FAILED, 0, 2);
      }
      return;
    }
    module.variables.write(
        bitmapAddress, packed ? RunLengthPacking.unpack(bytes, length) : bytes, 0, size);
    reply.sendRaw(TAKEN, 0, 2);
  }

  private void setFraming(Framing next) {
    if (next != framing) {
      framing = next;
      module.reports.join(host.link, caller, next);
    }
  }

  private void sendReply(byte[] body, int from, int to) {
    framing.send(wire, body, from, to);
  }
}
