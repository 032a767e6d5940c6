package io.paneltwin.doctor;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.FakeMachine;
import io.paneltwin.Needs;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.dwin.Ampire;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.Synlink;
import io.paneltwin.protocol.topway.Topway;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
  @TempDir Path root;

  private final List<String> faults = new ArrayList<>();
  private final List<String> fine = new ArrayList<>();
  private final Findings findings =
      new Findings() {
        @Override
        public void ok(String text) {
          fine.add(text);
        }

        @Override
        public void fault(String text, String cure) {
          faults.add(text + " => " + cure);
        }
      };
  private FakeMachine pi;

  @BeforeEach
  void makePi() throws IOException {
    Needs.linux();
    pi =
        new FakeMachine(root)
            .file("/proc/device-tree/model", "Raspberry Pi 4 Model B\0")
            .file("/dev/gpiochip0", "")
            .file("/dev/ttyS0", "")
            .file("/dev/ttyAMA0", "");
  }

  private void checkSerial(String name) {
    SerialChecks.check(pi.machine(), root.resolve("dev/" + name), findings);
  }

  @Test
  void aConsoleOnTheUart() throws IOException {
    pi.file("/proc/consoles", "tty1   -WU (EC p )  4:1\nttyAMA0   -W- (E  p a)  204:64\n")
        .file("/run/systemd/units/invocation:serial-getty@ttyAMA0.service", "");
    checkSerial("ttyS0");
    assertThat(faults).isEmpty();
    checkSerial("ttyAMA0");
    assertThat(faults)
        .satisfiesExactly(
            first -> assertThat(first).contains("cmdline.txt"),
            second -> assertThat(second).contains("mask --now serial-getty@ttyAMA0"));
  }

  @Test
  void theMiniUartAndAMissingPort() throws IOException {
    pi.link(
        "/sys/class/tty/ttyS0",
        "/sys/devices/platform/soc/fe215040.serial/fe215040.serial:0/tty/ttyS0");
    checkSerial("ttyS0");
    checkSerial("serial0");
    assertThat(faults)
        .satisfiesExactly(
            first -> assertThat(first).contains("mini UART", "disable-bt"),
            second -> assertThat(second).contains("there is no", "enable_uart"));
  }

  @Test
  void aMissingPwmOverlay() {
    PinChecks.check(pi.machine(), List.of(new PinUse(12, "backlight", true)), findings);
    assertThat(faults)
        .singleElement()
        .asString()
        .contains("overlay is missing", "dtoverlay=pwm-2chan");
  }

  @Test
  void aPinThatAnEnabledDeviceHas() throws IOException {
    pi.pwmChip(0, "fe20c000.pwm")
        .cells("gpio/a/phandle", 1)
        .cells("gpio/a/brcm,pins", 5, 6)
        .cells("gpio/b/phandle", 2)
        .cells("gpio/b/brcm,pins", 12)
        .cells("dpi@1/pinctrl-0", 1)
        .cells("pwm@2/pinctrl-0", 2)
        .cells("spi@3/pinctrl-0", 2)
        .file("/proc/device-tree/spi@3/status", "disabled\0");
    for (String device : List.of("dpi@1", "pwm@2", "spi@3")) {
      pi.file("/proc/device-tree/" + device + "/pinctrl-names", "default\0");
    }
    PinChecks.check(
        pi.machine(),
        List.of(new PinUse(6, "busy-pin", false), new PinUse(12, "backlight", true)),
        findings);
    assertThat(faults)
        .singleElement()
        .asString()
        .startsWith("GPIO6 is used by both dpi@1 and busy-pin");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 115200, heard nothing",
    "AA52CC33C33C AA7001CC33C33C, 9600, set baud = 9600",
    "AA52CC33C33C AA7001CC33C33C, 12345, no commands at any common rate",
    "AA52 AA7001 AA40F800001F AA52, 115200, set dialect = \"ampire\"",
    "5AA5 05 82 1000 0001, 115200, set dialect = \"dgus\"",
    "AA0400C3 AA020300AAFFC3 AA0D024142C3, 115200, c3",
    "AA0009 3E00080000 CC33 3017, 115200, set dialect = \"topway\"",
    "AA0FCC33C33C AA0FCC33C33C, 115200, frames like DWIN's with other commands",
    "706167652031 FFFFFF, 115200, Nextion"
  })
  void whatIsHeardIsNamed(String sent, int rate, String verdict) throws InterruptedException {
    Listening.check(
        (baud, seconds) -> hex(baud == rate || sent.isEmpty() ? sent : "00 80 F8 78 00 E0"),
        115_200,
        List.of(new Dwin(), new Synlink(), new Ampire(), new Topway(), new Dgus()),
        findings);
    assertThat(faults).singleElement().asString().contains(verdict);
  }

  @Test
  void theRightHostIsNoFault() throws InterruptedException {
    Listening.check(
        (baud, seconds) -> hex("C33C" + frame("52") + frame("70 01") + "AA40"),
        115_200,
        List.of(new Dwin(), new Synlink(), new Ampire()),
        findings);
    assertThat(faults).isEmpty();
    assertThat(fine).containsExactly("heard 17 bytes of dwin at 115200 baud");
  }

  /** Ampire's manual has no command C2. */
  @ParameterizedTest
  @CsvSource({"9, ampire", "2, dwin"})
  void aStrayFrameOfAnotherDialectIsForgiven(int shared, String dialect) {
    byte[] sample = hex(frame("70 01").repeat(shared) + frame("C2 0000 0001"));
    assertThat(Traffic.identify(sample, List.of(new Ampire(), new Dwin()))).isEqualTo(dialect);
  }
}
