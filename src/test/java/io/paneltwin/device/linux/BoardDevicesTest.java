package io.paneltwin.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.FakeMachine;
import io.paneltwin.Needs;
import io.paneltwin.device.Gpio;
import io.paneltwin.device.Pins;
import io.paneltwin.device.SparePins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoardDevicesTest {
  @TempDir Path root;

  private final List<String> warnings = new ArrayList<>();
  private FakeMachine fake;

  @BeforeEach
  void makeMachine() {
    Needs.linux();
    fake = new FakeMachine(root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fe20c000.pwm", "3f20c000.pwm", "1f00098000.pwm"})
  void pwmGoesToTheHeadersChipWhateverItsNumber(String device) throws IOException {
    Machine machine = fake.pwmChip(0, "fe20c800.pwm").pwmChip(2, device).machine();
    new Pi4jPins(machine, warnings::add).pwm(1, 20_000).setDuty(0.25);
    assertThat(
            Stream.of("period", "duty_cycle", "enable")
                .map(name -> machine.text("/sys/class/pwm/pwmchip2/pwm1/" + name)))
        .containsExactly("50000", "12500", "1");
    assertThat(machine.text("/sys/class/pwm/pwmchip0/pwm1/enable")).isEqualTo("0");
    assertThat(warnings).isEmpty();
  }

  @Test
  void theAudioJacksChipIsNotTaken() throws IOException {
    Pins pins = new Pi4jPins(fake.pwmChip(0, "fe20c800.pwm").machine(), warnings::add);
    assertThatThrownBy(() -> pins.pwm(0, 1000)).hasMessageContaining("overlay is missing");
  }

  @Test
  void thereIsNoSilentMockThoughOneIsOnTheClassPath() {
    assertThatThrownBy(() -> new Pi4jPins(fake.machine(), warnings::add).output(6, false))
        .hasMessageContaining("not a Raspberry Pi");
  }

  @Test
  void anOutputStartsAtItsLevelAndIsClaimedOnce() throws IOException {
    Pi4jPins pins =
        new Pi4jPins(
            fake.machine(),
            () ->
                List.of(
                    com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider
                        .newInstance()),
            warnings::add);
    Pins.Output output = pins.output(6, true);
    com.pi4j.io.gpio.digital.DigitalOutput pin = pins.digital().io("paneltwin-6");
    assertThat(pin.address()).isEqualTo(6);
    assertThat(pin.isHigh()).isTrue();
    output.set(false);
    assertThat(pin.isLow()).isTrue();
    assertThatThrownBy(() -> pins.output(6, true)).hasMessageContaining("cannot use GPIO6");
  }

  @Test
  void aSparePinTurnsFromAnInputIntoAnOutput() throws IOException {
    Pi4jPins pins =
        new Pi4jPins(
            fake.machine(),
            () ->
                List.of(
                    com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider
                        .newInstance(),
                    com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProvider
                        .newInstance()),
            warnings::add);
    Gpio spare = new SparePins(pins, List.of(22, 23));
    assertThat(spare.isHigh(1)).isFalse();
    pins.digital()
        .<com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput>io("paneltwin-23")
        .mockState(com.pi4j.io.gpio.digital.DigitalState.HIGH);
    assertThat(spare.isHigh(1)).isTrue();
    spare.set(1, true);
    spare.set(1, false);
    assertThat(pins.digital().<com.pi4j.io.gpio.digital.DigitalOutput>io("paneltwin-23").isLow())
        .isTrue();
    assertThatThrownBy(() -> spare.set(22, true)).hasMessageContaining("there is no pin 22");
    assertThat(pins.digital().registry().all()).containsOnlyKeys("paneltwin-23");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.016, 1", "0.5, 16", "1, 31"})
  void aKernelBacklightIsScaledAndOnlyZeroIsOff(double level, String written) throws IOException {
    Machine machine =
        fake.file("/sys/class/backlight/dsi/max_brightness", "31\n")
            .file("/sys/class/backlight/dsi/brightness", "7")
            .machine();
    KernelBacklight.open(machine, warnings::add).setBrightness(level);
    assertThat(machine.text("/sys/class/backlight/dsi/brightness")).isEqualTo(written);
  }
}
