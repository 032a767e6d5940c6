package io.paneltwin.app.listen;

import io.paneltwin.app.options.Dialects;
import io.paneltwin.capture.Frames;
import io.paneltwin.device.Uart;
import io.paneltwin.protocol.hints.DialectJudge;
import io.paneltwin.runtime.Timers;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries rate after rate until frames come out. Silence proves nothing, since at a wrong rate a UART
 * may drop every byte. Times are in nanoseconds.
 */
final class BaudSearch {
  /** Every rate that a module offers, the likeliest first. */
  static final List<Integer> RATES =
      List.of(
          115200, 9600, 250000, 57600, 38400, 19200, 230400, 921600, 460800, 4800, 2400, 1200,
          28800, 76800, 62500, 125000, 345600, 691200, 500000, 1000000, 14400);

  /** How long a rate may be silent in the first round. A slow host is caught in a later one. */
  private static final long PATIENCE = 1100 * Timers.MILLISECOND;

  private static final int MOST_DOUBLINGS = 3;

  /** How long to go on after noise, besides the time of a few frames' bits. */
  private static final long AFTER_NOISE = 200 * Timers.MILLISECOND;

  private static final int FEW_FRAMES_BITS = 640;

  /** The same after bytes that start as a frame does, which may take several to be sure of. */
  private static final long AFTER_HEADER = 5 * Timers.SECOND;

  private static final int LONGEST_SAMPLE = 8192;
  private static final int TAILLESS_FRAMES = 4;

  private final Uart uart;
  private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
  private long tries;
  private long deadline;

  /** The port must be at the first rate. */
  BaudSearch(Uart uart, long now) {
    this.uart = uart;
    deadline = now + patience();
  }

  int rate() {
    return RATES.get((int) (tries % RATES.size()));
  }

  /** Takes the host's bytes, and says whether they prove the rate. */
  boolean hear(byte[] bytes, long now) {
    boolean first = sample.size() == 0;
    if (sample.size() >= LONGEST_SAMPLE) {
      deadline = now;
      return false;
    }
    sample.writeBytes(bytes);
    byte[] heard = sample.toByteArray();
    if (first) {
      long fewFrames = FEW_FRAMES_BITS * Timers.SECOND / rate();
      deadline = now + (Frames.mayStart(heard) ? AFTER_HEADER : AFTER_NOISE + fewFrames);
    }
    return Frames.prevail(heard) || hasTaillessFrames(heard);
  }

  /** Goes on to the next rate if this one has had its time, and says whether it did. */
  boolean moveOn(long now) {
    if (now < deadline) {
      return false;
    }
    tries++;
    sample.reset();
    deadline = now + patience();
    uart.setBaud(rate());
    return true;
  }

  /** The first rate is by far the commonest, so a host gets longer to start at that one. */
  private long patience() {
    long doublings = tries % RATES.size() == 0 ? MOST_DOUBLINGS : tries / RATES.size();
    return PATIENCE << Math.min(doublings, MOST_DOUBLINGS);
  }

  /** Ampire's frames have no outline, and are known only by their commands. */
  private static boolean hasTaillessFrames(byte[] heard) {
    return IntStream.range(0, heard.length).filter(at -> heard[at] == (byte) 0xAA).count()
            >= TAILLESS_FRAMES
        && DialectJudge.of(Dialects.ALL, heard) != null;
  }
}
