package io.paneltwin.device.linux;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Programs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SerialPortTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void lineErrorsAreReportedAsTheyRise() {
    int[] counts = {5, 0};
    LineErrors errors =
        new LineErrors(
            "tty",
            struct ->
                struct.putInt(LineErrors.FRAME, counts[0]).putInt(LineErrors.OVERRUN, counts[1])
                    != null,
            warnings::add);
    errors.check();
    assertThat(warnings).isEmpty();
    counts[0]++;
    errors.check();
    counts[1]++;
    errors.check();
    errors.check();
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("framing errors"),
            second -> assertThat(second).contains("overrun"));
  }

  @Test
  void thePortDropsLineErrorsAndWhatCameAtAWrongRate() throws Exception {
    Needs.linux();
    SerialPort host = SerialPort.newPty(warnings::add);
    SerialPort port = SerialPort.open(Path.of(host.path()), 115_200, warnings::add);
    host.write(new byte[] {1}, 0, 1, true);
    // Polling waits for the pty to pass the byte on, and leaves it unread.
    Programs.run("bash", "-c", "read -t 0 <$0", host.path());
    port.retune(9600);
    host.write(new byte[] {2}, 0, 1, true);
    port.retune(9600);
    CompletableFuture<Byte> first = new CompletableFuture<>();
    port.readInto((bytes, offset, length) -> first.complete(bytes[offset]));
    assertThat(first.get()).isEqualTo((byte) 2);
    assertThat(Programs.run("stty", "-a", "-F", host.path()).split("[\\s;]+", -1))
        .contains("9600", "ignbrk", "ignpar");
  }
}
