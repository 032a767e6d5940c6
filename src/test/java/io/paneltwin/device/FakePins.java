package io.paneltwin.device;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** A header with keys that join two pins, and inputs that may be tied low. */
public final class FakePins implements Pins {
  public final Map<Integer, Boolean> levels = new TreeMap<>();
  public final Map<Integer, String> channels = new TreeMap<>();
  public final Set<List<Integer>> joined = new HashSet<>();
  public boolean pwmMissing;

  @Override
  public Output output(int pin, boolean high) {
    levels.put(pin, high);
    return level -> levels.put(pin, level);
  }

  @Override
  public BooleanSupplier input(int pin) {
    return () -> isHigh(pin);
  }

  @Override
  public boolean isHigh(int pin) {
    return levels.getOrDefault(pin, true)
        && joined.stream().noneMatch(pair -> pair.get(1) == pin && !levels.get(pair.get(0)));
  }

  @Override
  public void release(int pin) {
    levels.remove(pin);
  }

  @Override
  public Pwm pwm(int channel, int hertz) throws IOException {
    if (pwmMissing) {
      throw new IOException("no chip");
    }
    return new Pwm() {
      private int frequency = hertz;

      @Override
      public void setDuty(double duty) {
        channels.put(channel, duty + " at " + frequency);
      }

      @Override
      public void setHertz(int newHertz) {
        frequency = newHertz;
      }
    };
  }
}
