package io.paneltwin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.Flags;
import io.paneltwin.pages.format.properties.FormatPages;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.dgus.system.SystemTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables in the docs equal the declarations. {@code -Dupdate-docs} rewrites them. */
class ReferencePagesTest {
  private static final String MARK = "<!-- generated -->\n";

  private static void holdEqual(String page, String table) throws IOException {
    Path file = Path.of("docs", page + ".md");
    String[] parts = Files.readString(file).split(MARK, -1);
    String expected = parts[0] + MARK + "\n" + table + "\n" + MARK + parts[2];
    if (System.getProperty("update-docs") != null) {
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file))
        .as("%s; mvn test -Dupdate-docs rewrites it", file)
        .isEqualTo(expected);
  }

  @Test
  void everyDialectsPageAndTheSettings() throws IOException {
    for (Dialect dialect : Dialects.ALL) {
      holdEqual("dialects/" + dialect.name(), dialect.commands().markdown());
    }
    holdEqual("dialects/dgus-system", SystemTable.markdown());
    holdEqual("build/settings", Help.markdown());
    holdEqual("connect/pages", FormatPages.markdown());
    if (System.getProperty("update-docs") != null) {
      Files.writeString(Path.of("docs/pages.schema.json"), FormatPages.schema());
    }
    assertThat(Files.readString(Path.of("docs/pages.schema.json"))).isEqualTo(FormatPages.schema());
  }

  @Test
  void aSettingsFileMayHoldEveryFlag() {
    assertThat(Flags.all()).containsOnlyKeys(Help.allSettings().keySet());
  }

  /** The commands that each manual's index lists. */
  @ParameterizedTest
  @CsvSource({
    "dwin, 00 30 32 33 40 41 42 43 44 45 50 51 52 53 54 55 56 57 5704 59 5A 5B 5C 5D 5E 5F 60 61 62 63 64 69 6E 6F 70 71 72 73 74 75 76 78 79 7A 7B"
        + " 7C00 7C01 7C02 7F 90 91 97 98 99 9A 9B00 9BFF 9B5A 9B5B 9C 9D 9E B001 B002 B003 B004 C0 C101 C102 C103 C104 C105 C106 C107 C108 C110 C2 D0 E0 E2 E3 E4 E5 E7 E9 F2",
    "synlink, 00 40 41 42 43 44 45 50 51 52 53 56 57 5704 59 5A 5B 5C 5D 5E 5F 60 61 62 63 64 69 70 71 72 74 75 76 78 79 7B 90 91 98 99 9A 9B00 9BFF 9B5A"
        + " 9C 9D B002 B003 C0 C101 C102 C103 C104 C105 C106 C107 C108 C110 C2 D0 E0 E2 E4 E5 E7 F2",
    "topway, 30 31 32 3B 3C 3D 3E 3F 42 43 44 45 46 47 48 49 4A 4B 4C 4D 4E 5E 5F 70 79 7A 7E 7F 82 83 90 91 93 9B 9C E0 E1 E2 E3 E4 E7 E8",
    "c3, 00 01 02 03 04 05 06 07 08 0A 0C 0D 0E 0F 11 12 13 14 15 16 17 1A 1C 1D 1E 20 21 22 23 24 25 26 27 28 29 2A 2B 2C 30 31 32 33 58 5A 5C 5F",
    "ampire, 00 40 41 42 43 44 50 51 52 53 54 55 56 57 59 5A 5B 5C 5D 5E 5F 60 61 62 63 69 6E 6F 70 71 72 74 98 E0 E2 E4"
  })
  void aTableHasItsManualsCommandsAndNoOthers(String dialect, String commands) throws IOException {
    Stream<String> declared =
        Dialects.named(dialect)
            .commands()
            .markdown()
            .lines()
            .skip(2)
            .filter(row -> row.startsWith("|"))
            .map(
                row ->
                    row.replaceFirst(
                        "\\| (57|7C|9B|B0|C1) \\| [^|]*\\| `([0-9A-F]{2})\\b.*|\\| (..) .*",
                        "$1$2$3"));
    assertThat(declared.distinct()).containsExactlyInAnyOrder(commands.split(" ", -1));
  }
}
