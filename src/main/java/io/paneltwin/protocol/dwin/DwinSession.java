package io.paneltwin.protocol.dwin;

import io.paneltwin.protocol.FrameLog;
import io.paneltwin.protocol.Hex;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import org.jspecify.annotations.Nullable;

/** One host's stream of bytes: cuts it into frames, checks their checksums, and has them run. */
final class DwinSession implements Firmware.Session, DwinFramer.Listener {
  private static final int CHECKSUM_LENGTH = 2;

  /** Where frames end on silence, this much ends even one that is cut short. */
  private static final long LONG_SILENCE = 100 * Timers.MILLISECOND;

  private final DwinModule module;
  private final Host host;
  private final DwinFramer framer;
  private final FrameLog log;
  private final Timers.Timer gap;
  private final Timers.Timer silence;

  DwinSession(Host host) {
    this.host = host;
    module = host.module;
    log =
        new FrameLog(
            host.diagnostics,
            value ->
                host.diagnostics.warn("skipped bytes outside a frame, starting with %02X", value));
    framer = new DwinFramer(module.dialect.commands(), this, log);
    gap = module.board.timers().createInLane(this::endFrameByGap);
    silence = module.board.timers().createInLane(this::endFrameBySilence);
  }

  @Override
  public void receive(byte[] bytes, int offset, int length) {
    int at = offset;
    int end = offset + length;
    while (at < end && !host.takeDownload(bytes, at, end)) {
      at = framer.feed(bytes, at, end);
    }
    log.traceSkipped();
    stopTimers();
    if (module.frameGap > 0 && framer.isInFrame()) {
      gap.start(module.frameGap);
      silence.start(Math.max(module.frameGap, LONG_SILENCE));
    }
    module.display.endBurst();
  }

  @Override
  public void end() {
    if (silence.isRunning() && framer.isWhole()) {
      endFrameBySilence();
    }
    stopTimers();
    host.finishDownload();
    framer.end();
    module.disconnect(host);
  }

  @Override
  public void frame(byte[] bytes, int length) {
    log.traceSkipped();
    // A caller that does not hear the combination has no reason to wait for it.
    if ((module.isSendingCombination() || module.waiting.isRunning())
        && host.caller.hearsReports()) {
      module.waiting.add(this, bytes, length);
    } else {
      run(bytes, length);
    }
  }

  /** Checks and carries out an opcode and its data, from the array's start. */
  void run(byte[] bytes, int length) {
    log.found();
    FrameCrc crc = module.platform.crc();
    boolean checked = crc != null || !module.registers.para2(Registers.NO_CHECKSUM);
    String refusal =
        crc != null
            ? crc.check(host, bytes, length - CHECKSUM_LENGTH)
            : checked ? checksumFault(bytes, length - CHECKSUM_LENGTH) : null;
    if (refusal == null) {
      refusal = host.run(bytes, checked ? length - CHECKSUM_LENGTH : length);
    }
    if (refusal != null) {
      log.reject(refusal);
    }
  }

  private void stopTimers() {
    gap.cancel();
    silence.cancel();
  }

  private void endFrameByGap() {
    framer.gap();
    module.display.presenter.schedule();
  }

  private void endFrameBySilence() {
    framer.silence();
    module.display.presenter.schedule();
  }

  private static @Nullable String checksumFault(byte[] bytes, int length) {
    if (length < 1) {
      return Hex.of(bytes[0])
          + " is too short to hold a checksum; frames need one while bit 1 of Para2 is 0";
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
