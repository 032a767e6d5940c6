package io.paneltwin.runtime;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.Receiver;
import io.paneltwin.protocol.dwin.Ampire;
import io.paneltwin.protocol.dwin.Dwin;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BusyMeterTest {
  private final List<Boolean> changes = new ArrayList<>();
  private Receiver in;
  private Firmware.Session out;

  private BusyMeter meter(BufferMark mark) {
    BusyMeter meter = new BusyMeter(changes::add, mark);
    in = meter.arriving((bytes, offset, length) -> {});
    out =
        meter.handled(
            new Firmware.Session() {
              @Override
              public void receive(byte[] bytes, int offset, int length) {}

              @Override
              public void end() {}
            });
    return meter;
  }

  @Test
  void ampireIsBusyFrom32KilobytesOn() throws InterruptedException {
    meter(new Ampire().bufferMark()).setReady(true);
    in.receive(new byte[32767], 0, 32767);
    assertThat(changes).containsExactly(false);
    in.receive(new byte[1], 0, 1);
    assertThat(changes).containsExactly(false, true);
    out.receive(new byte[1], 0, 1);
    assertThat(changes).containsExactly(false, true, false);
  }

  @Test
  void dwinCountsFramesHoweverTheyAreCut() throws InterruptedException {
    meter(new Dwin().bufferMark()).setReady(true);
    byte[] frames = hex(frame("52").repeat(23));
    for (int at = 0; at < frames.length; at++) {
      assertThat(changes).containsExactly(false);
      in.receive(frames, at, 1);
    }
    out.receive(frames, 0, 5);
    assertThat(changes).containsExactly(false, true);
    out.receive(frames, 5, 1);
    assertThat(changes).containsExactly(false, true, false);
  }

  @Test
  void withoutAMarkItOnlySaysReady() throws InterruptedException {
    BusyMeter meter = meter(null);
    in.receive(new byte[9], 0, 9);
    assertThat(changes).isEmpty();
    meter.setReady(true);
    in.receive(new byte[99_999], 0, 99_999);
    assertThat(changes).containsExactly(false);
    meter.setReady(false);
    assertThat(changes).containsExactly(false, true);
  }
}
