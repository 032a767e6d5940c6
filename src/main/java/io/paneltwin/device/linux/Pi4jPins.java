package io.paneltwin.device.linux;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.pwm.PwmType;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import com.pi4j.plugin.linuxfs.provider.pwm.LinuxFsPwmProvider;
import com.pi4j.provider.Provider;
import io.paneltwin.device.Pins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The header through Pi4J. Providers are named here and never detected: on a board that it does not
 * know, Pi4J's detection hands out mocks that drive nothing.
 */
public final class Pi4jPins implements Pins {
  /** Makes the providers of digital inputs and outputs. */
  interface Providers {
    List<Provider<?, ?, ?>> get() throws IOException;
  }

  /** A Zero 2 W's revision code. All Pis up to the 4 have the same header for our purposes. */
  private static final String KNOWN_REVISION = "Revision : 902120\n";

  private final Machine machine;
  private final Providers providers;
  private final Consumer<String> warnings;
  private @Nullable Context digital;
  private @Nullable Context pulses;

  public Pi4jPins(Machine machine, Consumer<String> warnings) {
    this(machine, () -> gpiod(machine), warnings);
  }

  Pi4jPins(Machine machine, Providers providers, Consumer<String> warnings) {
    this.machine = machine;
    this.providers = providers;
    this.warnings = warnings;
  }

  @Override
  public Output output(int pin, boolean high) throws IOException {
    Context context = digital();
    DigitalOutput output =
        claim(
            "GPIO" + pin,
            () ->
                context.create(
                    DigitalOutput.newConfigBuilder(context)
                        .id(id(pin))
                        .address(pin)
                        .initial(DigitalState.getState(high))
                        .build()));
    return level -> {
      try {
        output.setState(level);
      } catch (RuntimeException e) {
        warnings.accept("cannot set GPIO" + pin + ": " + rootCause(e));
      }
    };
  }

  @Override
  public BooleanSupplier input(int pin) throws IOException {
    Context context = digital();
    DigitalInput input =
        claim(
            "GPIO" + pin,
            () ->
                context.create(
                    DigitalInput.newConfigBuilder(context)
                        .id(id(pin))
                        .address(pin)
                        .pull(PullResistance.PULL_UP)
                        .build()));
    return input::isHigh;
  }

  /** Worth doing, as Pi4J polls every open input a hundred times a second. */
  @Override
  public void release(int pin) throws IOException {
    Context context = digital();
    claim("GPIO" + pin, () -> context.shutdown(id(pin)));
  }

  @Override
  public Pwm pwm(int channel, int hertz) throws IOException {
    Path chip = PwmChip.find(machine);
    PwmChip.export(chip, channel);
    if (pulses == null) {
      prepare(machine);
      pulses =
          context(
              List.of(
                  LinuxFsPwmProvider.newInstance(
                      String.valueOf(chip.getParent()), PwmChip.number(chip))));
    }
    Context context = pulses;
    com.pi4j.io.pwm.Pwm pwm =
        claim(
            "PWM channel " + channel,
            () ->
                context.create(
                    com.pi4j.io.pwm.Pwm.newConfigBuilder(context)
                        .id("pwm" + channel)
                        .address(channel)
                        .pwmType(PwmType.HARDWARE)
                        .frequency(hertz)
                        .build()));
    return new Pwm() {
      private double last = -1;

      @Override
      public void setDuty(double duty) {
        try {
          // Pi4J stops the channel for every change, which shows as a flicker.
          if (duty != last) {
            last = duty;
            pwm.dutyCycle(100 * duty).on();
          }
        } catch (RuntimeException e) {
          warnings.accept("cannot set PWM channel " + channel + ": " + rootCause(e));
        }
      }

      @Override
      public void setHertz(int frequency) {
        last = frequency == pwm.frequency() ? last : -1;
        pwm.frequency(frequency);
      }
    };
  }

  /** Goes through as much of Pi4J as needs no pin, so that its classes can be archived. */
  public static void loadClasses() throws IOException {
    prepare(Machine.THIS);
    Context context = context(List.of(LinuxFsPwmProvider.newInstance(0)));
    DigitalOutput.newConfigBuilder(context).address(0).initial(DigitalState.LOW).build();
    com.pi4j.io.pwm.Pwm.newConfigBuilder(context).address(0).pwmType(PwmType.HARDWARE).build();
  }

  Context digital() throws IOException {
    if (digital == null) {
      digital = context(providers.get());
    }
    return digital;
  }

  private static List<Provider<?, ?, ?>> gpiod(Machine machine) throws IOException {
    if (!machine.isRaspberryPi()) {
      throw new IOException("this machine is not a Raspberry Pi");
    }
    prepare(machine);
    if (!BoardInfoHelper.runningOnRaspberryPi()) {
      throw new IOException("Pi4J does not know the " + machine.model());
    }
    return List.of(
        GpioDDigitalOutputProvider.newInstance(), GpioDDigitalInputProvider.newInstance());
  }

  /** Debian's kernel gives no revision code, and by name Pi4J does not know the Zero 2 W. */
  private static synchronized void prepare(Machine machine) throws IOException {
    if (machine.model().contains("Zero 2") && !machine.text("/proc/cpuinfo").contains("Revision")) {
      Path cpuinfo =
          Files.writeString(Files.createTempFile("paneltwin", ".cpuinfo"), KNOWN_REVISION);
      CpuInfoReader.setCpuInfoFilePath(cpuinfo.toString());
      BoardInfoHelper.current();
      Files.delete(cpuinfo);
    }
  }

  private static Context context(List<Provider<?, ?, ?>> all) throws IOException {
    return claim(
        "Pi4J",
        () ->
            Pi4J.newContextBuilder()
                .noAutoDetect()
                .disableShutdownHook()
                .add(all.toArray(new Provider<?, ?, ?>[0]))
                .build());
  }

  private static <T> T claim(String what, Supplier<T> action) throws IOException {
    try {
      return action.get();
    } catch (RuntimeException | LinkageError e) {
      throw new IOException("cannot use " + what + ": " + rootCause(e), e);
    }
  }

  private static String id(int pin) {
    return "paneltwin-" + pin;
  }

  private static String rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? String.valueOf(failure.getMessage()) : rootCause(cause);
  }
}
