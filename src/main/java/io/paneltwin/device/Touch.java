package io.paneltwin.device;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a finger did. */
public enum Touch {
  DOWN,
  MOVE,
  UP;

  /** How many fingers are told apart. */
  public static final int FINGERS = 16;

  /** Returns the one of that name in lower case, or null. */
  public static @Nullable Touch named(String name) {
    return Map.of("down", DOWN, "move", MOVE, "up", UP).get(name);
  }
}
