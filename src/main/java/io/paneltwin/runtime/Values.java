package io.paneltwin.runtime;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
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
      @Nullable BigDecimal step) {}

  List<Named> named();

  /** Returns a number that changes whenever {@link #read} may. */
  long version();

  /** Returns the named variables, then those that an element shows or anybody has written. */
  Map<String, String> read();

  /**
   * Throws {@link IllegalArgumentException} if there is no such variable, or the value does not
   * fit.
   */
  void set(String id, String value);
}
