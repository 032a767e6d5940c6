package io.paneltwin.protocol;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A frame cannot hold the loop for long, here on a clock that each of its steps moves by 100 ms.
 */
class LongFrameTest {
  private final VirtualClock clock = new VirtualClock();
  private final List<String> log = new ArrayList<>();
  private final Diagnostics diagnostics = new Diagnostics(clock, log::add, false);

  private void slowStep() {
    clock.advanceTo(clock.nanos() + 100 * Timers.MILLISECOND);
  }

  @Test
  void aListOfItemsIsCutShortAndTheNextFrameHasItsOwnTime() {
    CommandTable<String> table = new CommandTable<>();
    table
        .command(0, "slow", "")
        .thenEach(Field.u8("item"))
        .runs(
            (unused, in) -> {
              while (in.more()) {
                in.u8();
                slowStep();
              }
            });
    Dispatcher<String> dispatcher = new Dispatcher<>(table, diagnostics, clock, Caller.HOST, "");
    assertThat(dispatcher.run("", new byte[4096], 0, 4096)).contains("held the module for 2 s");
    assertThat(clock.nanos()).isBetween(2 * Timers.SECOND, 4 * Timers.SECOND);
    assertThat(dispatcher.run("", new byte[20], 0, 20)).isNull();
  }

  @Test
  void soIsAListOfStoredCommands() throws Exception {
    Rig rig = new Rig();
    VirtualModule module =
        new VirtualModule(
            new VirtualModule.Parts(
                new Dwin(),
                rig.settings,
                new Size(8, 8),
                rig.flash,
                rig.video,
                (bytes, offset, length) -> slowStep(),
                clock,
                diagnostics));
    for (int entry = 0; entry < 255; entry++) {
      module.send(hex(frame("C0" + words(entry * 0x80) + "0100")));
    }
    module.send(hex(frame("C1 10 0000 FF")));
    assertThat(log).singleElement().asString().contains("run-list: it has held the module");
    assertThat(clock.nanos()).isBetween(2 * Timers.SECOND, 3 * Timers.SECOND);
  }
}
