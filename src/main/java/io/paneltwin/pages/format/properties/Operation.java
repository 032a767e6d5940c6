package io.paneltwin.pages.format.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumSet;
import java.util.List;
import org.apiguardian.api.API;

/** What a key does: the choices of its {@code do}. docs/connect/pages.md explains each. */
@API(status = INTERNAL)
public enum Operation {
  /** Stands for a key without {@code do}; a file cannot name it. */
  NONE,
  ASSIGN,
  ADD,
  SUBTRACT,
  ADD_WRAP,
  XOR,
  CONCATENATE,
  TO_BUFFER,
  FROM_BUFFER,
  KEYBOARD,
  KEYPAD,
  BACKLIGHT,
  CLOCK,
  MENU,
  APPEND,
  DELETE,
  LEFT,
  RIGHT,
  CAPS,
  ENTER,
  ESCAPE;

  static final List<Operation> IN_FILES = List.copyOf(EnumSet.complementOf(EnumSet.of(NONE)));

  /** Those that need nobody at the screen, so that a page can run them when it is entered. */
  public static final List<Operation> UNATTENDED =
      List.of(
          ASSIGN,
          ADD,
          SUBTRACT,
          ADD_WRAP,
          XOR,
          CONCATENATE,
          TO_BUFFER,
          FROM_BUFFER,
          APPEND,
          DELETE);

  public boolean needsVariable() {
    return switch (this) {
      case NONE, BACKLIGHT, CLOCK, MENU, APPEND, DELETE, LEFT, RIGHT, CAPS, ENTER, ESCAPE -> false;
      default -> true;
    };
  }
}
