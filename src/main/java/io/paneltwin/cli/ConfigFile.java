package io.paneltwin.cli;

import io.paneltwin.project.Causes;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** Reads settings from TOML. One file may serve every subcommand; each uses what it knows. */
final class ConfigFile {
  private ConfigFile() {}

  /** Throws with a line for each mistake. A relative path is taken from the file's folder. */
  static void read(Path file, Settings settings) throws IOException {
    TomlParseResult toml;
    try {
      toml = Toml.parse(SavedText.decode(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + Causes.of(e), e);
    }
    List<String> mistakes = new ArrayList<>();
    for (TomlParseError error : toml.errors()) {
      mistakes.add(file + ", line " + error.position().line() + ": " + error.getMessage());
    }
    Map<String, Setting<?>> known = Help.allSettings();
    for (String key : toml.hasErrors() ? Set.<String>of() : toml.keySet()) {
      try {
        apply(known.get(key.replace('_', '-')), toml.get(List.of(key)), file, settings);
      } catch (IllegalArgumentException e) {
        TomlPosition position = toml.inputPositionOf(List.of(key));
        mistakes.add(
            file
                + (position == null ? "" : ", line " + position.line())
                + ": "
                + key
                + ": "
                + e.getMessage());
      }
    }
    if (!mistakes.isEmpty()) {
      throw new IOException(String.join("\n", mistakes));
    }
  }

  private static void apply(
      @Nullable Setting<?> setting, @Nullable Object value, Path file, Settings settings) {
    if (setting == null || setting.name().equals(Flags.CONFIG.name())) {
      throw new IllegalArgumentException("there is no such setting");
    }
    if (!(value instanceof String || value instanceof Long || value instanceof Boolean)) {
      throw new IllegalArgumentException("expected text in quotes, a whole number, true or false");
    }
    String text = value.toString();
    settings.set(
        setting,
        setting.parser().apply(text) instanceof Path path
            ? file.resolveSibling(path).toString()
            : text);
  }
}
