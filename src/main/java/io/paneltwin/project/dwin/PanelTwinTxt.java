package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.Excerpts;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** PANELTWIN.TXT: the stored settings that a vendor's files have no place for. */
@API(status = INTERNAL)
public final class PanelTwinTxt {
  public static final String NAME = "PANELTWIN.TXT";

  private static final String VERSION = "version=1";

  /** What each value must look like. */
  private static final Map<String, String> FORMS =
      Map.of(
          StoredSettings.DIALECT,
          "[a-z0-9]+",
          StoredSettings.SIZE,
          "\\d+x\\d+",
          StoredProject.GENERATION,
          "dgus1|t5|t5l",
          StoredProject.ACK,
          "on|off",
          "key-codes",
          "\\d{1,3}( \\d{1,3}){63}",
          "calibration",
          "-?\\d{1,6}( -?\\d{1,6}){11}");

  private PanelTwinTxt() {}

  /** Returns the dialect that a folder's file names, or null. Its import reports a faulty one. */
  static @Nullable String dialectIn(Folder folder) {
    try {
      ProjectFile file = folder.filesByPath(0).get(NAME);
      return file == null ? null : parse(file.head(DwinSet.MAX_TEXT)).get(StoredSettings.DIALECT);
    } catch (IOException e) {
      return null;
    }
  }

  public static Map<String, String> parse(byte[] bytes) throws IOException {
    Map<String, String> values = new TreeMap<>();
    List<String> lines = SavedText.decode(bytes).lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      String line =
          lines
              .get(number - 1)
              .replaceAll("[#;].*", "")
              .strip()
              .replaceFirst("(?<!\\s)\\s*=\\s*", "=")
              .toLowerCase(Locale.ROOT);
      String[] parts = line.split("=", 2);
      String form = FORMS.get(parts[0]);
      if (parts.length == 2 && form != null && parts[1].matches(form)) {
        values.put(parts[0], parts[1]);
      } else if (!line.isEmpty() && !line.equals(VERSION)) {
        throw new IOException(
            "line "
                + number
                + ": this release does not understand \""
                + Excerpts.of(line)
                + "\"; correct the line, or update PanelTwin if a newer release wrote the file");
      }
    }
    return values;
  }

  public static String format(Map<String, String> stored) {
    StringBuilder text =
        new StringBuilder(
            "# For PanelTwin; an original module ignores this file.\r\n" + VERSION + "\r\n");
    stored.forEach(
        (key, value) -> text.append(FORMS.containsKey(key) ? key + "=" + value + "\r\n" : ""));
    return text.toString();
  }
}
