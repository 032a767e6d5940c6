package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.Excerpts;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The registers in a classic CONFIG.TXT. DGUS I has other registers, but writes them alike. */
@API(status = INTERNAL)
public final class ConfigTxt {
  static final String NAME = "CONFIG.TXT";
  static final List<String> REGISTERS =
      List.of("R0", "R1", "R2", "R3", "R5", "R6", "R7", "R8", "R9");

  private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+)\\s*=\\s*(.*)");
  private static final Pattern BYTE = Pattern.compile("(?i)(?:0x)?([0-9a-f]{1,2})h?");

  /** What starts a comment. Text that is not ASCII can only be one, whatever its encoding. */
  private static final Pattern COMMENT =
      Pattern.compile("(;|//|#|[^\\x00-\\x7F]).*", Pattern.DOTALL);

  private static final int CUSTOM_BAUD = 0x11;
  private static final int MAX_LISTED = 30;

  private ConfigTxt() {}

  /** Returns each register's value as two hex digits. The {@code stored} ones stay unless set. */
  static Map<String, String> parse(
      byte[] bytes, Map<String, String> stored, Consumer<String> ignored) throws IOException {
    Map<String, String> values = new TreeMap<>();
    List<String> lines = text(bytes).lines().toList();
    int strangers = 0;
    for (int number = 1; number <= lines.size(); number++) {
      String line = COMMENT.matcher(lines.get(number - 1)).replaceFirst("").trim();
      Matcher assignment = ASSIGNMENT.matcher(line);
      String name = assignment.matches() ? assignment.group(1).toUpperCase(Locale.ROOT) : "";
      if (REGISTERS.contains(name)) {
        values.put(
            name, String.format(Locale.ROOT, "%02X", value(number, name, assignment.group(2))));
      } else if (!line.isEmpty() && ++strangers <= MAX_LISTED) {
        ignored.accept(
            "line "
                + number
                + ", \""
                + Excerpts.of(line)
                + "\", was ignored, as it is not a setting of this module");
      }
    }
    if (strangers > MAX_LISTED) {
      ignored.accept((strangers - MAX_LISTED) + " more lines were ignored");
    }
    Map<String, String> all = new TreeMap<>(stored);
    all.putAll(values);
    checkBaud(all);
    return values;
  }

  /** Decodes the file, with plain spaces and equals signs for those of a Chinese keyboard. */
  public static String text(byte[] bytes) {
    return SavedText.decode(bytes).replace('\u00A0', ' ').replace('\u3000', ' ').replace('＝', '=');
  }

  /** Reads the value that a line gives a register. */
  public static int value(int line, String register, String text) throws IOException {
    Matcher value = BYTE.matcher(text);
    if (!value.matches()) {
      throw new IOException(
          "line "
              + line
              + ": "
              + register
              + " must be two hex digits, such as 07, not \""
              + Excerpts.of(text)
              + "\"");
    }
    return Integer.parseInt(value.group(1), 16);
  }

  private static void checkBaud(Map<String, String> values) throws IOException {
    int code = Integer.parseInt(values.getOrDefault("R1", "00"), 16);
    if (code > CUSTOM_BAUD) {
      throw new IOException(
          "R1="
              + values.get("R1")
              + " is not a baud rate code; the codes run from 00 to 11 in hex, and 07 is 115200 baud");
    }
    if (code == CUSTOM_BAUD
        && (values.getOrDefault("R5", "00") + values.getOrDefault("R9", "00")).equals("0000")) {
      throw new IOException(
          "R1=11 selects a custom baud rate, but R5 and R9 give none; divide 6250000 by the baud rate, and put the high byte in R5 and the low byte in R9");
    }
  }
}
