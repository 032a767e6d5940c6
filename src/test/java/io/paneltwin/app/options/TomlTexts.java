package io.paneltwin.app.options;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.fuzz.Parser;
import io.paneltwin.fuzz.Scratch;
import io.paneltwin.fuzz.Share;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Settings files. Whatever the quick reader takes, the real parser must read alike. */
public final class TomlTexts {
  private static final Map<String, Setting<?>> SETTINGS = Flags.all();

  private TomlTexts() {}

  public static Parser parser() throws IOException {
    Stream<String> lines =
        Files.readAllLines(Path.of("deploy/image/boot/paneltwin.toml")).stream()
            .filter(line -> line.matches("#?[-a-z0-9]+ = .*"))
            .map(line -> line.replaceFirst("^#", ""));
    Stream<String> names = SETTINGS.keySet().stream().map(name -> name + " = \"1,2x3\"");
    Scratch file = new Scratch();
    return Parser.ofTexts(
        input -> check(input, file),
        Stream.of(Stream.of("baud = 9_600\r\n[a]\nb = [1, 'c']"), lines, names)
            .flatMap(each -> each)
            .toArray(String[]::new));
  }

  private static void check(byte[] input, Scratch file) throws IOException {
    String text = SavedText.decode(input);
    Map<String, String> plain = PlainToml.read(text);
    if (plain != null) {
      plain.forEach(TomlTexts::readValue);
    }
    if (plain != null && Share.oneIn(4)) {
      TomlParseResult toml = Toml.parse(text);
      Map<String, String> expected = new HashMap<>();
      toml.toMap().forEach((key, value) -> expected.put(key, value.toString()));
      assertThat(toml.errors()).isEmpty();
      assertThat(plain).isEqualTo(expected);
    }
    if (Share.oneIn(16)) {
      ConfigFile.read(file.write(input), new Settings());
    }
  }

  private static void readValue(String name, String text) {
    try {
      if (SETTINGS.containsKey(name)) {
        new Settings().set(SETTINGS.get(name), text);
      }
    } catch (IllegalArgumentException e) {
      Parser.requireCause(e);
    }
  }
}
