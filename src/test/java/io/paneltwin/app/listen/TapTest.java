package io.paneltwin.app.listen;

import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.capture.Heard;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.runtime.Timers;
import java.io.ByteArrayOutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TapTest {
  private final VirtualClock clock = new VirtualClock();
  private final List<String> script = new ArrayList<>();
  private int tuned;
  private int found;

  private Tap tap(@Nullable Integer baud) {
    script.clear();
    tuned = BaudSearch.RATES.get(0);
    found = 0;
    return new Tap(
        rate -> tuned = rate,
        baud,
        clock,
        new Tap.Output(
            script::add, rate -> found = rate, () -> LocalDateTime.of(2026, 12, 20, 10, 30)));
  }

  private void pass(Tap tap, int millis) {
    for (int i = 0; i < millis; i += 20) {
      clock.advanceTo(clock.nanos() + 20 * Timers.MILLISECOND);
      tap.tick();
    }
  }

  /** Repeats a burst until the rate is found, for at most ten minutes. */
  private void talk(Tap tap, SimulatedLine line, int period, boolean dropErrors) {
    Map<Integer, byte[]> received = new HashMap<>();
    for (int time = 0; time < 600_000 && tap.isSearching(); time += period) {
      pass(tap, period);
      byte[] bytes =
          received.computeIfAbsent(
              tuned,
              rate -> {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                line.receive(rate, dropErrors, out::write);
                return out.toByteArray();
              });
      for (int at = 0; at < bytes.length; at += 8) {
        tap.hear(true, bytes, at, Math.min(8, bytes.length - at));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DWIN, 500, AA550080003048656C6C6FCC33C33CAA7001CC33C33C",
    "a slow host, 7000, AA00CC33C33C",
    "DGUS, 500, 5AA505821000002A5AA5078200845A010001",
    "C3, 500, AA31040001005AC3AA3203000301C3",
    "Topway with a CRC, 500, AA00093E00080000CC333017",
    "Ampire without tails, 500, AA7001"
  })
  void everyRateIsFoundAndNothingHeardAtAnotherIsRecorded(String host, int period, String burst)
      throws Exception {
    for (int baud : BaudSearch.RATES) {
      for (boolean dropErrors : new boolean[] {true, false}) {
        // The host's own clock is 1 % off.
        talk(tap(null), new SimulatedLine(hex(burst), baud * 101 / 100), period, dropErrors);
        assertThat(found).as("%s, dropping errors: %s", host, dropErrors).isEqualTo(baud);
        assertThat(Heard.of(String.join("\n", script)).host()).matches("(" + burst + ")+");
      }
    }
  }

  @Test
  void noiseProvesNoRate() {
    byte[] noise = new byte[300];
    new Random(17).nextBytes(noise);
    Tap tap = tap(null);
    talk(tap, new SimulatedLine(noise, 57_600), 2000, false);
    assertThat(tap.isSearching()).isTrue();
    assertThat(tap.discarded()).isPositive();
    assertThat(script).isEmpty();
  }

  @Test
  void bothSidesAreWrittenWithTheirTimes() throws Exception {
    Tap tap = tap(9600);
    pass(tap, 5000);
    tap.hear(true, hex("01 02"), 0, 2);
    pass(tap, 40);
    tap.hear(false, hex("AA 78 00 01"), 0, 4);
    pass(tap, 20);
    tap.hear(true, hex("03"), 0, 1);
    assertThat(script)
        .containsExactly(
            "@time 2026-12-20T10:30", "01 02", "@wait 40", "# < AA 78 00 01", "@wait 20", "03");
    assertThat(Heard.of(String.join("\n", script)).story()).isEqualTo("0102 @40 <AA780001 @60 03");
  }
}
