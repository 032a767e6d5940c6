package io.paneltwin.app.board;

import static java.util.Objects.requireNonNull;

import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.poweron.StartFile;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Backlight;
import io.paneltwin.device.BusyLine;
import io.paneltwin.device.Buzzer;
import io.paneltwin.device.Gpio;
import io.paneltwin.device.InputListener;
import io.paneltwin.device.KeyMatrix;
import io.paneltwin.device.Pins;
import io.paneltwin.device.PwmBuzzer;
import io.paneltwin.device.SparePins;
import io.paneltwin.device.Uart;
import io.paneltwin.device.linux.KernelBacklight;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.device.linux.PwmChip;
import io.paneltwin.doctor.PinChecks;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.runtime.BufferMark;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The pins and lights, opened as the settings say. One that cannot be had is reported and left out,
 * since a panel without a buzzer is better than none.
 */
final class Wiring {
  private static final int BACKLIGHT_CHANNEL = 0;
  private static final int BUZZER_CHANNEL = 1;
  private static final int IO0_BAUD = 921_600;

  private interface Opener<T> {
    T open() throws IOException;
  }

  private final Settings settings;
  private final Machine machine;
  private final Pins pins;
  private final Consumer<String> faults;

  /** The settings whose pins something else has too. Driving those could short two outputs. */
  private final Set<String> clashing = new HashSet<>();

  private @Nullable Boolean io0High;

  Wiring(Settings settings, Machine machine, Pins pins, Consumer<String> faults) {
    this.settings = settings;
    this.machine = machine;
    this.pins = pins;
    this.faults = faults;
    for (PinChecks.Clash clash :
        PinChecks.clashes(BoardFlags.pinUses(settings, machine), Map.of())) {
      faults.accept(clash + "; neither is driven");
      clashing.addAll(clash.users());
    }
  }

  /** Claims /BUSY, and sets it to busy. */
  BusyLine busyLine() {
    boolean invert = settings.isOn(BoardFlags.BUSY_INVERT);
    return open(
        BoardFlags.drivesBusy(settings),
        BoardFlags.BUSY_PIN,
        Absent.BUSY_LINE,
        () -> {
          Pins.Output pin =
              pins.output(settings.get(BoardFlags.BUSY_PIN, BoardFlags.DEFAULT_BUSY_PIN), invert);
          return busy -> pin.set(busy == invert);
        });
  }

  @Nullable BufferMark busyMark(Dialect dialect) {
    return settings.get(BoardFlags.BUSY, "buffer").equals("buffer") ? dialect.bufferMark() : null;
  }

  /** Opens the backlight and turns it on, so that messages can be read. */
  Backlight backlight(Consumer<String> warnings) {
    String kind = BoardFlags.backlight(settings, machine);
    Backlight light =
        open(
            !kind.equals("off"),
            BoardFlags.BACKLIGHT,
            Absent.BACKLIGHT,
            () -> kind.equals("pwm") ? pwmBacklight() : KernelBacklight.open(machine, warnings));
    light.setBrightness(1);
    return light;
  }

  /** Returns how the next boot's first program is to light the panel. */
  StartFile.Light startLight() {
    boolean pwm = BoardFlags.backlight(settings, machine).equals("pwm");
    int period = pwm ? PwmChip.period(BoardFlags.backlightHertz(settings)) : 0;
    return new StartFile.Light(period, settings.isOn(BoardFlags.BACKLIGHT_INVERT) ? 0 : period);
  }

  Buzzer buzzer() {
    String kind = BoardFlags.buzzer(settings);
    if (kind.equals("pin")) {
      return open(
          true,
          BoardFlags.BUZZER_PIN,
          Absent.BUZZER,
          () ->
              pins.output(settings.get(BoardFlags.BUZZER_PIN, BoardFlags.DEFAULT_BUZZER_PIN), false)
                  ::set);
    }
    return open(
        kind.equals("pwm"),
        BoardFlags.BUZZER,
        Absent.BUZZER,
        () -> {
          int usual = settings.get(BoardFlags.BUZZER_HERTZ, 2700);
          return new PwmBuzzer(pins.pwm(BUZZER_CHANNEL, usual), usual);
        });
  }

  /** Returns the line as it is, or held at 921600 baud if I/O0 is low. */
  Uart uart(Uart line) {
    return isIo0High() ? line : baud -> line.setBaud(IO0_BAUD);
  }

  /** Returns the rate that the line will have when the module asks for one. */
  int baud(int asked) {
    return isIo0High() ? asked : IO0_BAUD;
  }

  /** Reads the pin once, as a module does at its start. */
  private synchronized boolean isIo0High() {
    if (io0High == null) {
      Integer pin = settings.isOn(Flags.NO_GPIO) ? null : settings.find(BoardFlags.IO0_PIN);
      io0High = open(pin != null, BoardFlags.IO0_PIN, true, () -> pins.isHigh(requireNonNull(pin)));
    }
    return io0High;
  }

  Gpio gpio() {
    boolean usable =
        !settings.isOn(Flags.NO_GPIO) && !clashing.contains(LineSettings.GPIO_PINS.name());
    return usable
        ? new SparePins(pins, settings.get(LineSettings.GPIO_PINS, List.of()))
        : Absent.GPIO;
  }

  void startKeyMatrix(InputListener listener) {
    List<Integer> rows = settings.get(BoardFlags.KEY_ROWS, List.of());
    List<Integer> columns = settings.get(BoardFlags.KEY_COLUMNS, List.of());
    if (rows.isEmpty() != columns.isEmpty()) {
      faults.accept("a key matrix needs both key-rows and key-columns");
    }
    boolean wanted =
        !settings.isOn(Flags.NO_GPIO)
            && !rows.isEmpty()
            && !columns.isEmpty()
            && !clashing.contains(BoardFlags.KEY_COLUMNS.name());
    open(
            wanted,
            BoardFlags.KEY_ROWS,
            Optional.<KeyMatrix>empty(),
            () -> Optional.of(new KeyMatrix(pins, rows, columns, listener)))
        .ifPresent(KeyMatrix::start);
  }

  private Backlight pwmBacklight() throws IOException {
    Pins.Pwm pwm = pins.pwm(BACKLIGHT_CHANNEL, BoardFlags.backlightHertz(settings));
    boolean invert = settings.isOn(BoardFlags.BACKLIGHT_INVERT);
    return level -> pwm.setDuty(invert ? 1 - level : level);
  }

  private <T> T open(boolean wanted, Setting<?> setting, T absent, Opener<T> opener) {
    try {
      return wanted && !clashing.contains(setting.name()) ? opener.open() : absent;
    } catch (IOException e) {
      faults.accept(setting.name() + " is not driven: " + Causes.of(e) + "; see paneltwin doctor");
      return absent;
    }
  }
}
