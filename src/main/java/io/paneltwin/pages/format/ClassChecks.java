package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.VariableProperties.CONTROL;
import static io.paneltwin.pages.format.properties.VariableProperties.DEVICE_CLASS;
import static io.paneltwin.pages.format.properties.VariableProperties.STATE_CLASS;
import static io.paneltwin.pages.format.properties.VariableProperties.UNIT;

import io.paneltwin.pages.format.properties.ElementProperties;
import io.paneltwin.pages.format.properties.ElementType;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Refuses the classes and units for which Home Assistant would drop an entity, or complain. */
final class ClassChecks {
  private ClassChecks() {}

  /** Takes a variable, a reading, or with {@code element} a C3 object. */
  static void check(Node entry, @Nullable ElementType element, Checker checker) {
    String name = DEVICE_CLASS.of(entry);
    boolean control = CONTROL.of(entry);
    boolean onOff =
        element == ElementType.SYMBOL
            || element == ElementType.BUTTON
            || (ElementProperties.MIN.orElse(entry, -1L) == 0
                && ElementProperties.MAX.orElse(entry, -1L) == 1
                && ElementProperties.DECIMALS.of(entry) <= 0);
    checker.require(
        !STATE_CLASS.isIn(entry) || !(onOff || control),
        STATE_CLASS.nodeIn(entry),
        "stateClass: Home Assistant keeps statistics only of a number that it cannot set");
    if (name.isEmpty()) {
      return;
    }
    DeviceClasses.Quantity quantity = DeviceClasses.quantity(name);
    if (onOff) {
      List<String> known = DeviceClasses.ofOnOff(control);
      checker.require(
          known.contains(name),
          DEVICE_CLASS.nodeIn(entry),
          "deviceClass: for a value that is on or off, expected one of "
              + String.join(", ", known));
    } else if (quantity == null) {
      checker.add(
          DEVICE_CLASS.nodeIn(entry),
          "deviceClass: for a number, expected one of "
              + DeviceClasses.QUANTITIES.stream()
                  .map(DeviceClasses.Quantity::name)
                  .collect(Collectors.joining(", ")));
    } else {
      checker.require(
          quantity.takes(UNIT.of(entry)),
          DEVICE_CLASS.nodeIn(entry),
          "unit: for "
              + name
              + ", Home Assistant expects "
              + quantity.units().stream()
                  .map(unit -> unit.isEmpty() ? "no unit" : unit)
                  .collect(Collectors.joining(", ")));
      String stateClass = STATE_CLASS.orElse(entry, DeviceClasses.NO_STATISTICS);
      checker.require(
          stateClass.equals(DeviceClasses.NO_STATISTICS)
              || quantity.stateClasses().contains(stateClass),
          STATE_CLASS.nodeIn(entry),
          "stateClass: for "
              + name
              + ", Home Assistant expects "
              + String.join(", ", quantity.stateClasses())
              + " or none");
    }
  }
}
