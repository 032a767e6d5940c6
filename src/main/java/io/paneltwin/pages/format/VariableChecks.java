package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;

import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.Choices.VariableType;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.VariableProperties;
import java.util.HashMap;
import java.util.Map;

/**
 * Checks that named variables can have addresses, and that those given out suit the elements that
 * name them.
 */
final class VariableChecks {
  private static final int REGISTERS = 0xFFFF00;

  private VariableChecks() {}

  /** Takes an entry of {@code variables} whose values are of the right types. */
  static void checkEntry(Node entry, Checker checker) {
    VariableType held =
        VariableProperties.ADDRESS.isIn(entry)
            ? Addresses.typeAt(VariableProperties.ADDRESS.of(entry))
            : VariableProperties.TYPE.of(entry);
    checker.require(
        held == VariableType.NUMBER
            || !(VariableProperties.DEVICE_CLASS.isIn(entry)
                || VariableProperties.STATE_CLASS.isIn(entry)),
        entry,
        "only a number can have a deviceClass or a stateClass");
    if (!VariableProperties.ADDRESS.isIn(entry)) {
      checker.requireFormat(Format.SMOOTH, entry, "a variable without \"variable\", its address,");
      boolean number = VariableProperties.TYPE.of(entry) == VariableType.NUMBER;
      checker.require(
          !BITS.isIn(entry) || (number && BITS.of(entry) != Byte.SIZE),
          BITS.nodeIn(entry),
          "bits: only a number of 16, 32 or 64 bits can be given an address; leave out \"bits\", or write the address as \"variable\"");
      return;
    }
    int address = VariableProperties.ADDRESS.of(entry);
    VariableType type = Addresses.typeAt(address);
    if (type == VariableType.GRAPH || type == VariableType.BITMAP || address >= REGISTERS) {
      checker.requireFormat(
          Format.SMOOTH,
          VARIABLE.nodeIn(entry),
          "variable: expected the address of a number or string; a name for any other");
    }
    checker.require(
        VariableProperties.TYPE.orElse(entry, type) == type,
        VariableProperties.TYPE.nodeIn(entry),
        "type: the address " + VARIABLE.textIn(entry) + " holds a " + Choices.word(type));
  }

  /** Takes a project that has no other mistake. */
  static void checkGivenOut(Node project, Checker checker) {
    Map<String, VariableType> types = new HashMap<>();
    for (Addresses.Entry entry : Addresses.of(project)) {
      checker.require(
          entry.address() != Node.NONE,
          entry.declaration(),
          "there is no room for the "
              + entry.bytes()
              + " bytes of \""
              + entry.name()
              + "\"; write the addresses of this and other large variables yourself");
      if (entry.origin() != Addresses.Origin.WRITTEN) {
        types.put(entry.name(), VariableProperties.TYPE.of(entry.declaration()));
      }
    }
    for (Node page : ProjectProperties.PAGES.of(project)) {
      for (Node element : PageProperties.ELEMENTS.of(page)) {
        VariableType type = types.get(VARIABLE.textIn(element));
        VariableType needed = type == null ? null : needed(ElementType.TYPE.of(element), type);
        if (type != null && needed != null) {
          checker.require(
              type == needed,
              VARIABLE.nodeIn(element),
              "variable: \""
                  + VARIABLE.textIn(element)
                  + "\" is a "
                  + Choices.word(type)
                  + ", and this element needs a "
                  + Choices.word(needed)
                  + "; give its entry in \"variables\" \"type\": \""
                  + Choices.word(needed)
                  + "\"");
        }
      }
    }
  }

  private static VariableType needed(ElementType element, VariableType given) {
    return switch (element) {
      case STRING, QR -> VariableType.STRING;
      case GRAPH -> VariableType.GRAPH;
      case BITMAP -> VariableType.BITMAP;
      case KEY, VIRTUAL -> given;
      default -> given == VariableType.STRING ? VariableType.NUMBER : given;
    };
  }
}
