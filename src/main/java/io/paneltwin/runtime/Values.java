package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A project's variables as text, by name or address. Use it on the module's thread. */
public interface Values {
  /** The most that {@link #read} returns. */
  int LIMIT = 1024;

  /**
   * A variable that the project has named.
   *
   * @param control whether home automation should offer to set it
   * @param step what its least digit is worth; null for a string
   */
  record Named(
      String name,
      String unit,
      boolean control,
      BigDecimal min,
      BigDecimal max,
      @Nullable BigDecimal step) {
    /** Whether it is a whole number from 0 to 1, and so means off or on. */
    @API(status = INTERNAL)
    public boolean isSwitch() {
      return step != null && step.scale() == 0 && min.signum() == 0 && max.compareTo(step) == 0;
    }
  }

  List<Named> named();

  /** Takes the name of one of {@link #named}. */
  @API(status = INTERNAL)
  default Meaning meaning(String name) {
    return Meaning.NONE;
  }

  /** Returns a number that changes whenever {@link #read} may. */
  long version();

  /** Returns the named variables, then those that an element shows or anybody has written. */
  Map<String, String> read();

  /**
   * Returns those of {@link #read} that have had no value since power-on: not from a host, a touch
   * or {@link #set}, nor an initial one from the project.
   */
  @API(status = INTERNAL)
  default Set<String> unwritten() {
    return Set.of();
  }

  /**
   * Throws {@link IllegalArgumentException} if there is no such variable, or the value does not
   * fit.
   */
  void set(String id, String value);
}
