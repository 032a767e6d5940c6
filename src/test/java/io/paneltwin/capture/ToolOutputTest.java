package io.paneltwin.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the real xxd, hexdump, od and sigrok-cli printed, each under a line with its command. */
class ToolOutputTest {
  private static final Path FILES = Path.of("src/test/resources/captures");

  /** It has rows to squeeze, an odd length, and text that looks like hex and like a comment. */
  private static final String DUMPED =
      "AA00CC33C33CAA72"
          + "00".repeat(72)
          + "CC33C33CAA5500800030"
          + "616220313220232040207C"
          + "CC33C33C6162636465663132";

  private static Stream<Arguments> sections(String file) throws IOException {
    return Stream.of(Files.readString(FILES.resolve(file)).split("(?m)^== ", -1))
        .skip(1)
        .map(section -> Arguments.of((Object[]) section.split("\n", 2)));
  }

  static Stream<Arguments> dumps() throws IOException {
    return sections("dumps.txt");
  }

  static Stream<Arguments> decodings() throws IOException {
    return sections("sigrok.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dumps")
  void aDumpGivesBackItsFile(String command, String output) throws Exception {
    Heard heard = Heard.of(output);
    assertThat(heard.host()).as(command).isEqualTo(DUMPED);
    assertThat(heard.notes).isEmpty();
  }

  /** The host sent at 0.1 ms and at 20 ms, and the module at 2 ms. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("decodings")
  void sigrokGivesBackTheLine(String command, String output) throws Exception {
    assertThat(Heard.of(output).story().replaceAll(" @2 ", " "))
        .isEqualTo(
            command.contains("--protocol-decoder")
                ? "AA00CC33C33C <AA004F4BCC33C33C @20 AA5500800030412C20CC33C33C"
                : "AA00CC33C33CAA5500800030412C20CC33C33C");
  }

  @Test
  void everyFormOfOneStreamHoweverItIsSaved() throws Exception {
    String expected = Files.readString(FILES.resolve("cases/expected.hex")).replaceAll("\\s", "");
    try (Stream<Path> files = Files.list(FILES.resolve("cases"))) {
      List<Path> all = files.toList();
      assertThat(all).hasSize(13);
      for (Path file : all) {
        byte[] bytes = Files.readAllBytes(file);
        assertThat(Heard.of(bytes).host()).as("%s", file).isEqualTo(expected);
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
          String saved = "\uFEFF" + new String(bytes, UTF_8).replace("\n", "\r\n");
          if (!file.endsWith("raw.bin")) {
            assertThat(Heard.of(saved.getBytes(charset)).host())
                .as("%s in %s", file, charset)
                .isEqualTo(expected);
          }
        }
      }
    }
  }
}
