package io.paneltwin.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import io.paneltwin.FakeMachine;
import io.paneltwin.Needs;
import io.paneltwin.device.Gpio;
import io.paneltwin.device.Pins;
import io.paneltwin.device.SparePins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Pi4jPinsTest {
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
  void aRunningChannelIsNeverStoppedForANewDuty() throws IOException {
    String channel = "/sys/class/pwm/pwmchip0/pwm0/";
    Machine machine =
        fake.pwmChip(0, "3f20c000.pwm")
            .file(channel + "period", "50000\n")
            .file(channel + "enable", "1\n")
            .machine();
    Pins.Pwm pwm = new Pi4jPins(machine, warnings::add).pwm(0, 20_000);
    fake.file(channel + "enable", "untouched");
    pwm.setDuty(0.1);
    assertThat(machine.text(channel + "duty_cycle")).isEqualTo("5000");
    assertThat(machine.text(channel + "enable")).isEqualTo("untouched");
    fake.file(channel + "enable", "1");
    pwm.setHertz(2700);
    pwm.setDuty(0.5);
    pwm.setDuty(1);
    assertThat(machine.text(channel + "duty_cycle"))
        .isEqualTo("370370")
        .isEqualTo(machine.text(channel + "period"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPwmDriverThatComesLateIsWaitedFor() throws IOException {
    Machine machine = fake.file("/sys/bus/platform/devices/3f20c000.pwm/uevent", "").machine();
    AtomicInteger pauses = new AtomicInteger();
    Path chip =
        PwmChip.await(
            machine,
            () -> {
              if (pauses.incrementAndGet() == 3) {
                assertThatCode(() -> fake.pwmChip(1, "3f20c000.pwm")).doesNotThrowAnyException();
              }
            });
    assertThat(chip).hasFileName("pwmchip1");
    assertThat(pauses).hasValue(3);
  }

  /** The names are those in the firmware's start.elf. Debian's kernel prints no revision code. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 Model A Plus Rev 1.0",
        "3 Model B Rev 1.2",
        "3 Model B Plus Rev 1.3",
        "Zero 2 W Rev 1.0",
        "4 Model B Rev 1.5",
        "Compute Module 3 Plus Rev 1.0",
        "Compute Module 4 Rev 1.1"
      })
  void pi4jIsGivenABoardThatItKnowsOnEveryPi(String model) throws Exception {
    Machine machine =
        fake.file("/proc/device-tree/model", "Raspberry Pi " + model + "\0")
            .file("/proc/cpuinfo", "CPU revision\t: 4\n")
            .machine();
    assertThat(BoardModel.getByBoardCode(Pi4jPins.standInRevision(machine)))
        .isEqualTo(BoardModel.ZERO_V2);
    fake.file("/proc/cpuinfo", "Revision\t: 9020e0\n");
    assertThat(Pi4jPins.standInRevision(machine)).isNull();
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
    Pi4jPins pins = mockedPins();
    Pins.Output output = pins.output(6, true);
    DigitalOutput pin = pins.digital().io("paneltwin-6");
    assertThat(pin.address()).isEqualTo(6);
    assertThat(pin.isHigh()).isTrue();
    output.set(false);
    assertThat(pin.isLow()).isTrue();
    assertThatThrownBy(() -> pins.output(6, true)).hasMessageContaining("cannot use GPIO6");
  }

  @Test
  void aSparePinTurnsFromAnInputIntoAnOutput() throws IOException {
    Pi4jPins pins = mockedPins();
    Gpio spare = new SparePins(pins, List.of(22, 23));
    assertThat(spare.isHigh(1)).isFalse();
    pins.digital().<MockDigitalInput>io("paneltwin-23").mockState(DigitalState.HIGH);
    assertThat(spare.isHigh(1)).isTrue();
    spare.set(1, true);
    spare.set(1, false);
    assertThat(pins.digital().<DigitalOutput>io("paneltwin-23").isLow()).isTrue();
    assertThatThrownBy(() -> spare.set(22, true)).hasMessageContaining("there is no pin 22");
    assertThat(pins.digital().registry().all()).containsOnlyKeys("paneltwin-23");
  }

  private Pi4jPins mockedPins() {
    return new Pi4jPins(
        fake.machine(),
        () ->
            List.of(
                MockDigitalOutputProvider.newInstance(), MockDigitalInputProvider.newInstance()),
        warnings::add);
  }
}
