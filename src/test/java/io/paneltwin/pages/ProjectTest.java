package io.paneltwin.pages;

import static io.paneltwin.Bytes.frame;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Rig;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.PageExporter;
import io.paneltwin.protocol.topway.Topway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
  @TempDir Path folder;

  @Test
  void everyMistakeIsNamedWithItsLineAndTheOldProjectStays() throws IOException {
    Rig rig = Pages.project(folder, "'pages': [{'id': 0, 'color': '#FF0000'}]");
    Files.writeString(
        folder.resolve("pages.json"),
        """
        {"format": 1, "size": [100, 60], // a comment
         "pages": [{"id": 0, "colour": "#FF0000",
          "elements": [{"type": "icon", "at": [0, 0, 2], "picture": "none.png"},
           {"type": "key", "at": [0, 0, 2, 2], "page": 4, "font": "comic"},
           {"type": "icon", "at": [0, 0, 2, 2], "picture": "../red.png"},
           {"type": "progress", "at": [0, 0, 2, 2], "min": 100},
           {"type": "dial"}]},
          {"id": 0}]}
        """);
    assertThatThrownBy(() -> rig.load(folder))
        .hasMessageContainingAll(
            "pages.json, line 2: \"colour\" is not a property",
            "line 3: at: expected a list of 4",
            "line 3: there is no file none.png",
            "line 4: page: there is no page 4",
            "line 4: font: there is no font",
            "line 5: picture: expected a file in the project's folder",
            "line 6: this progress element needs \"variable\"",
            "line 6: min must lie below max",
            "line 7: type: expected one of box",
            "line 8: there is another page 0");
    assertThat(rig.screen().at(0, 0)).isEqualTo(0xF800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "``; empty",
        "[]; expected an object",
        "{'format': 1,\\n'size' [1, 1]}; line 2",
        "{'format': 3}; from 1 to 2, not 3",
        "{'size': 1, 'size': 2}; Duplicate",
        "{'pages': [; line 1"
      })
  void aBrokenFileIsExplained(String json, String cause) throws IOException {
    Files.writeString(folder.resolve("pages.json"), json.replace('\'', '"').replace("\\n", "\n"));
    assertThatThrownBy(() -> new Rig().load(folder)).hasMessageContainingAll("pages.json, ", cause);
  }

  @ParameterizedTest
  @CsvSource({"0x00080000, ./img/red.png", "0x80000, img\\\\red.png", "level, img/red.png"})
  void addressesPathsAndColoursMayBeWrittenInSeveralWays(String variable, String path)
      throws IOException {
    Pages.elements(Files.createDirectory(folder.resolve("img")), "");
    Rig rig =
        Pages.project(
            folder,
            "'variables': [{'name': 'level', 'variable': '0X00080000'}], 'initial': [{'variable': '"
                + variable
                + "', 'value': 5}],"
                + "'pages': [{'id': 0, 'color': 'Blue', 'elements': [{'type': 'indexed', 'at': [0, 0, 2, 2], 'min': 5, 'variable': '"
                + variable
                + "', 'pictures': ['"
                + path
                + "']}]}]");
    assertThat(rig.screen().text(0, 0, 3, 2)).isEqualTo("#rb\nrrb\n");
    assertThat(Pages.get(rig)).isEqualTo(5);
  }

  @Test
  void aFileThatIsTooDeepOrTooLargeIsNamed() throws IOException {
    Files.writeString(folder.resolve("pages.json"), "[".repeat(1001) + "]".repeat(1001));
    assertThatThrownBy(() -> new Rig().load(folder))
        .hasMessageContaining("pages.json, line 1: it is nested too deeply");
    Files.write(folder.resolve("pages.json"), new byte[(16 << 20) + 1]);
    assertThatThrownBy(() -> new Rig().load(folder))
        .hasMessageContaining("pages.json is larger than 16 MB");
  }

  @Test
  void aNumberThatJsonLacksIsRefusedWithoutTheParsersOptions() throws IOException {
    for (String number : new String[] {"NaN", "Infinity", "+1"}) {
      Files.writeString(folder.resolve("pages.json"), "{\"format\": " + number + "}");
      assertThatThrownBy(() -> new Rig().load(folder))
          .hasMessageStartingWith("pages.json, line 1: ")
          .hasMessageNotContaining("JsonReadFeature");
    }
  }

  @Test
  void theHostChoosesUnlocksAndFormatsProjects() throws IOException {
    Files.writeString(
        folder.resolve("pages03.json"),
        "{\"format\": 1, \"size\": [100, 60], \"acknowledge\": false, \"pages\": [{\"id\": 5, \"color\": \"#00FF00\"}]}");
    Files.writeString(folder.resolve("USR.BIN"), "ab");
    Rig rig = Pages.project(folder, "'password': 'pw', 'pages': [{'id': 0}]");
    rig.tracing = true;
    assertThat(
            rig.send("E1 03", "93 00000001 0002", "90 00000000 0001 07", "E3 7000")
                .screen()
                .at(0, 0))
        .isEqualTo(0x07E0);
    assertThat(rig.replies()).containsExactly(frame("93 62FF"));
    assertThat(rig.log).contains("  USB drive: LOCK").doesNotContain("  USB drive: UNLOCK");
    assertThat(rig.send("E3 707700").log).contains("  USB drive: UNLOCK");
    assertThat(rig.send("E2 55AA5AA5").screen().at(0, 0)).isZero();
    assertThat(rig.log).contains("  USB drive: ERASE");
    assertThat(rig.flash.names("")).containsExactlyInAnyOrder("settings", "user-flash");
    assertThat(new StoredSettings(rig.send("9C 1A0C14000000").flash).get(StoredSettings.PROJECT))
        .isEmpty();
  }

  @Test
  void aLegacyCodePageIsRefusedAndUtf16IsRead() throws IOException {
    String json = "{\"format\": 1, \"size\": [9, 9],\n\"pages\": [{\"id\": 0}]} // Größe";
    Files.writeString(folder.resolve("pages.json"), json, ISO_8859_1);
    assertThatThrownBy(() -> new Rig().load(folder))
        .hasMessageContaining("line 2: this is not UTF-8");
    Files.writeString(folder.resolve("pages.json"), "\uFEFF" + json, UTF_16LE);
    assertThat(new Rig().load(folder)).contains("loaded pages.json: 1 page");
  }

  @Test
  void anExportCarriesTheHostsFlash(@TempDir Path out) throws IOException {
    Rig rig = Pages.elements(folder, "").send("90 00000002 0001 07");
    new PageExporter(rig.flash, file -> {}).write(out);
    Rig copy = new Rig(new Topway(), 100, 60);
    copy.load(out);
    assertThat(copy.send("90 00000004 0001 08", "91 00000001 0004").replies())
        .containsExactly(frame("91 FF07FF08"));
  }

  @Test
  void aLaterDwinProjectTakesTheDialectBack(@TempDir Path dwin) throws IOException {
    Rig rig = Pages.elements(folder, "");
    assertThat(new StoredSettings(rig.flash).get(StoredSettings.DIALECT)).isEqualTo("topway");
    Files.writeString(dwin.resolve("CONFIG.TXT"), "R1=03");
    rig.load(dwin);
    assertThat(new StoredSettings(rig.flash).get(StoredSettings.DIALECT)).isNull();
    assertThat(rig.flash.names("pages")).isEmpty();
  }
}
