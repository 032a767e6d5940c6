package io.paneltwin.device.linux;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.FakeMachine;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelBacklightTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"0, 0", "0.016, 1", "0.5, 16", "1, 31"})
  void theLevelIsScaledAndOnlyZeroIsOff(double level, String written) throws IOException {
    Machine machine =
        new FakeMachine(root)
            .file("/sys/class/backlight/dsi/max_brightness", "31\n")
            .file("/sys/class/backlight/dsi/brightness", "7")
            .machine();
    KernelBacklight.open(machine, warning -> {}).setBrightness(level);
    assertThat(machine.text("/sys/class/backlight/dsi/brightness")).isEqualTo(written);
  }
}
