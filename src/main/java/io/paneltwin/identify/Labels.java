package io.paneltwin.identify;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Variable;
import java.util.Locale;
import org.apiguardian.api.API;

/** What a page, a variable or a button is called, both in a summary and on a stand-in. */
@API(status = INTERNAL)
public final class Labels {
  private Labels() {}

  /** Returns what a dialect calls a whole screen. */
  public static String pageWord(String dialect) {
    return dialect.equals("c3") ? "frame" : dialect.matches("topway|dgus") ? "page" : "picture";
  }

  public static String address(String dialect, int address) {
    return String.format(Locale.ROOT, dialect.equals("dgus") ? "0x%04X" : "0x%06X", address);
  }

  public static String of(String dialect, Variable variable) {
    if (variable.isObject()) {
      return variable.kind().word() + " " + variable.address();
    }
    if (dialect.equals("dgus") && variable.kind() == Variable.Kind.GRAPH) {
      return "curve " + variable.address();
    }
    return address(dialect, variable.address());
  }

  public static String of(String dialect, Button button) {
    String sets =
        button.address == Button.NONE
            ? ""
            : address(dialect, button.address).substring(2) + "=" + button.valueText();
    return switch (button.kind) {
      case CODE ->
          dialect.equals("topway")
              ? "key " + button.code
              : dialect.equals("c3")
                  ? "button " + button.code
                  : String.format(Locale.ROOT, "%04X", button.code);
      case VALUE, POLLED -> sets;
      case SWITCH -> "switch " + button.code;
      case JUMP -> "to frame " + button.code;
      case PLACE -> (button.code >>> 16) + "," + (button.code & 0xFFFF);
    };
  }
}
