package io.paneltwin.protocol;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.util.List;

/** Settings for the wires to the host, which dialects and boards both read. */
public final class LineSettings {
  public static final Setting<Integer> BAUD =
      Setting.number(
          "baud",
          "The baud rate at start; any rate that the port can do",
          "from the store, else 115200",
          50,
          12_000_000);

  public static final Setting<String> ACK =
      Setting.choice(
          "ack",
          "Topway, C3 and DGUS: acknowledge each command",
          "from the project, else on for Topway and DGUS II, and off for the others",
          List.of("on", "off"));

  public static final Setting<List<Integer>> GPIO_PINS =
      Setting.pins(
          "gpio-pins",
          "C3: the GPIOs behind the host's pins 0, 1 and so on, for commands 0E and 0F. sim and replay only simulate them",
          16);

  private LineSettings() {}

  /** Returns the rate at which a module with these pages starts. */
  public static int baud(Settings settings, Node project) {
    return settings.get(BAUD, ProjectProperties.BAUD.of(project));
  }

  public static boolean acknowledges(Settings settings, Node project, boolean usually) {
    String asked = settings.find(ACK);
    return asked == null
        ? ProjectProperties.ACKNOWLEDGE.orElse(project, usually)
        : asked.equals("on");
  }
}
