package io.paneltwin.project.dgus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.project.dwin.ConfigTxt;
import io.paneltwin.project.dwin.DwinSet;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** CONFIG.txt and the CFG files, to and from the bytes that {@link ModuleConfig} takes. */
final class ConfigFiles {
  /** The rest of a CFG file is padding. */
  private static final int KEPT = 256;

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?i)R([0-9A-C])\\s*=\\s*([^\\s;/#\\P{ASCII}]*).*", Pattern.DOTALL);

  /** Editors leave zeros and an end-of-file mark, but no others. */
  private static final Pattern CONTROL_CODES =
      Pattern.compile("[\\x01-\\x08\\x0E-\\x19\\x1C-\\x1F]");

  private static final int MAX_CONTROL_CODES = 2;

  private ConfigFiles() {}

  /** Returns the generation that a file is for, by its content or else its name; null for none. */
  static @Nullable Generation generationOf(ProjectFile file) throws IOException {
    String name = file.name().toUpperCase(Locale.ROOT);
    if (name.endsWith(".TXT")) {
      return Generation.DGUS1;
    }
    Generation named =
        name.startsWith("T5LCFG")
            ? Generation.T5L
            : name.startsWith("T5UID") ? Generation.T5 : null;
    Generation signed = signed(file.head(KEPT));
    return signed != null ? signed : named;
  }

  /** Reads a file. The registers that a CONFIG.txt leaves out keep their {@code present} values. */
  static byte[] read(ProjectFile file, Generation generation, byte[] present) throws IOException {
    if (generation == Generation.DGUS1) {
      return registers(
          ConfigTxt.text(file.head(DwinSet.MAX_TEXT)),
          present.length == 0 ? ModuleConfig.defaults(generation) : present.clone());
    }
    byte[] bytes = file.head(KEPT);
    if (signed(bytes) != generation) {
      throw new IOException(
          "it is cut short or damaged, as it does not start with "
              + (generation == Generation.T5 ? "T5D" : "T5LC"));
    }
    return bytes;
  }

  static String name(Generation generation) {
    return switch (generation) {
      case DGUS1 -> DgusFiles.CONFIG_TXT;
      case T5 -> "T5UID1.CFG";
      case T5L -> "T5LCFG.CFG";
    };
  }

  static byte[] write(Generation generation, byte[] bytes) {
    if (generation != Generation.DGUS1) {
      return bytes;
    }
    return IntStream.range(1, bytes.length)
        // On the original, R0 and R4 choose the panel, and RB would format it.
        .filter(number -> number != 4 && number != 0xB)
        .mapToObj(number -> String.format(Locale.ROOT, "R%X=%02X\r\n", number, bytes[number]))
        .collect(Collectors.joining())
        .getBytes(US_ASCII);
  }

  private static @Nullable Generation signed(byte[] head) {
    String start = new String(head, ISO_8859_1);
    return start.startsWith("T5LC")
        ? Generation.T5L
        : start.startsWith("T5D") ? Generation.T5 : null;
  }

  private static byte[] registers(String text, byte[] values) throws IOException {
    if (CONTROL_CODES.matcher(text).results().count() > MAX_CONTROL_CODES) {
      throw new IOException("it is not text, and seems to be damaged or encrypted");
    }
    List<String> lines = text.lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      Matcher assignment = ASSIGNMENT.matcher(lines.get(number - 1).strip());
      if (assignment.matches() && !assignment.group(2).isEmpty()) {
        values[Integer.parseInt(assignment.group(1), 16)] =
            (byte) ConfigTxt.value(number, "R" + assignment.group(1), assignment.group(2));
      }
    }
    return values;
  }
}
