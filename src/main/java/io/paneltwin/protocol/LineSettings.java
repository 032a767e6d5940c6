package io.paneltwin.protocol;

import io.paneltwin.settings.Setting;

/** Settings of the serial line that every dialect reads. */
public final class LineSettings {
  public static final Setting<Integer> BAUD =
      Setting.number(
          "baud",
          "The baud rate at start; any rate that the port can do",
          "from the store, else 115200",
          50,
          12_000_000);

  private LineSettings() {}
}
