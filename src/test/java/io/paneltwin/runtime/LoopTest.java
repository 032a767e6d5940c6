package io.paneltwin.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Threads;
import io.paneltwin.replay.VirtualClock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class LoopTest {
  private final VirtualClock clock = new VirtualClock();
  private final Loop loop = new Loop(clock);
  private final List<String> handled = new ArrayList<>();

  private Port port(String name, int capacity) {
    return loop.inbox()
        .open(
            capacity,
            Absent.LINK,
            link ->
                new Firmware.Session() {
                  @Override
                  public void receive(byte[] bytes, int offset, int length) {
                    handled.add(name + " " + length + " at " + loop.timers().now());
                  }

                  @Override
                  public void end() {
                    handled.add(name + " ended");
                  }
                });
  }

  @Test
  void aLateLoopSeesEverythingInOrderAndAtItsOwnTime() throws InterruptedException {
    Port serial = port("serial", 100);
    Port tcp = port("tcp", 100);
    loop.timers().create(() -> handled.add("timer at " + loop.timers().now())).start(25);
    clock.advanceTo(10);
    tcp.receive(new byte[1], 0, 1);
    clock.advanceTo(20);
    loop.inbox().post(() -> handled.add("touch"));
    clock.advanceTo(30);
    serial.receive(new byte[2], 0, 2);
    clock.advanceTo(1000);
    tcp.end();
    while (loop.step()) {
      assertThat(loop.timers().now()).isLessThanOrEqualTo(1000);
    }
    assertThat(handled)
        .containsExactly("tcp 1 at 10", "touch", "timer at 25", "serial 2 at 30", "tcp ended");
  }

  @Test
  void aFullLaneHoldsItsReaderBackAndLosesNothing() throws InterruptedException {
    Port port = port("host", 5000);
    Thread reader =
        Threads.start(
            "reader",
            () -> {
              port.receive(new byte[100 * Port.CHUNK], 0, 100 * Port.CHUNK);
              port.end();
            });
    while (reader.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    while (!handled.contains("host ended")) {
      loop.step();
    }
    assertThat(handled).filteredOn(line -> line.startsWith("host 4096")).hasSize(100);
  }

  @Test
  void eventsAreBounded() {
    assertThat(IntStream.range(0, 1000).filter(i -> loop.inbox().post(() -> {})).count())
        .isEqualTo(256);
  }

  @Test
  void repeatsAreCountedAndNoiseIsRationed() {
    Diagnostics diagnostics = new Diagnostics(clock, handled::add, false);
    for (int i = 0; i < 1000; i++) {
      diagnostics.warn("picture %d is missing", 5);
      diagnostics.reject("noise " + i);
    }
    assertThat(handled).hasSize(200).containsOnlyOnce("warning: picture 5 is missing");
    clock.advanceTo(Timers.SECOND);
    diagnostics.warn("later");
    diagnostics.summarize();
    assertThat(handled)
        .endsWith(
            "warning: later",
            "1000 times: warning: picture 5 is missing",
            "801 more messages were only counted; --trace shows them all",
            "frames=0 rejected=1000 warnings=1001");
  }
}
