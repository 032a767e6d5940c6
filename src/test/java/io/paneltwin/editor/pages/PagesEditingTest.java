package io.paneltwin.editor.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.editor.Desk;
import io.paneltwin.editor.files.ConflictException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Editing a pages.json, beside a text editor and with mistakes in it. */
class PagesEditingTest {
  private static final int RED = 0xF800;
  private static final String MOVE =
      "{'op':'set','path':['pages',0,'elements',0,'at',0],'value':%d}";
  private static final String FILE =
      """
      {"format": 2, "size": [64, 48], "pages": [{"id": 0, "elements": [ // größe
        {"type": "box", "at": [0, 0, 8, 8], "background": "red"}
      ]}]}
      """;

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("pages.json");
  }

  private Desk open(String text) throws IOException {
    Files.writeString(file(), text);
    return new Desk(folder, "topway", 64, 48);
  }

  @Test
  void aTextEditorsChangeSurvivesAnEditAndAnUndo() throws Exception {
    Desk desk = open(FILE);
    desk.edit(MOVE.formatted(1));
    long seen = desk.revision();
    // Of the same length and time, so that only the content tells.
    String theirs = FILE.replace("[0,", "[5,");
    FileTime time = Files.getLastModifiedTime(file());
    Files.setLastModifiedTime(Files.writeString(file(), theirs), time);
    assertThatThrownBy(() -> desk.session.edit(seen, Desk.edits(MOVE.formatted(2)), ""))
        .isInstanceOf(ConflictException.class);
    desk.undo();
    assertThat(file()).content(UTF_8).isEqualTo(theirs);
    assertThat(desk.module().screen().at(12, 0)).isEqualTo(RED);
  }

  @Test
  void aNewCommentAloneIsNotUndoneEither() throws Exception {
    Desk desk = open(FILE);
    desk.edit(MOVE.formatted(1));
    Files.writeString(file(), "// mine\n" + Files.readString(file()));
    desk.session.refresh();
    desk.undo();
    assertThat(file()).content(UTF_8).isEqualTo("// mine\n" + FILE.replace("[0,", "[1,"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false"})
  void theEncodingStaysAndAGestureIsUndoneAsOne(String charset, boolean marked) throws Exception {
    String text = (marked ? "\uFEFF" : "") + FILE.replace("\n", "\r\n");
    Files.write(file(), text.getBytes(charset));
    Desk desk = new Desk(folder, "topway", 64, 48);
    for (int x = 1; x <= 3; x++) {
      desk.session.edit(desk.revision(), Desk.edits(MOVE.formatted(x)), "nudge");
    }
    assertThat(file()).hasBinaryContent(text.replace("[0,", "[3,").getBytes(charset));
    desk.undo();
    assertThat(file()).hasBinaryContent(text.getBytes(charset));
  }

  @Test
  void mistakesPointAtTheirValuesAndAllElseStillShows() throws Exception {
    Files.writeString(folder.resolve("bad.png"), "not a picture");
    Desk desk =
        open(
            FILE.replace(
                "\"red\"}",
                "\"red\", \"radius\": -1}, {\"type\": \"number\", \"at\": [0, 0, 9, 9]},"
                    + "{\"type\": \"icon\", \"at\": [0, 0, 9, 9], \"picture\": \"bad.png\"}"));
    assertThat(desk.mistakes().stream().map(line -> line.substring(0, line.indexOf(' '))))
        .containsExactly(
            "/pages/0/elements/0/radius", "/pages/0/elements/1", "/pages/0/elements/2/picture");
    assertThat(desk.module().screen().count(RED)).isEqualTo(64);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"format\": 2,", "[]", "{\"format\": 3, \"pages\": []}", "{\"é\": 1}"})
  void aFileThatCannotBeUnderstoodIsLeftAlone(String text) throws Exception {
    Files.writeString(file(), text, ISO_8859_1);
    Desk desk = new Desk(folder, "topway", 64, 48);
    assertThat(desk.mistakes()).isNotEmpty();
    assertThatThrownBy(() -> desk.edit("{'op':'set','path':['pages'],'value':[]}"))
        .hasMessage("mend pages.json in a text editor first");
    assertThat(file()).content(ISO_8859_1).isEqualTo(text);
  }

  @Test
  void aDraftShowsAndIsNotSaved() throws Exception {
    Desk desk = open(FILE);
    desk.session.draft(desk.revision(), Desk.edits(MOVE.formatted(40)));
    assertThat(desk.module().screen().at(47, 0)).isEqualTo(RED);
    assertThat(file()).content(UTF_8).isEqualTo(FILE);
  }

  @Test
  void aTimeoutTurnsThePageOnlyWhileTrying() throws Exception {
    Desk desk =
        open(FILE.replace("]}]}", "], \"timeout\": {\"seconds\": 1, \"page\": 1}}, {\"id\": 1}]}"));
    assertThat(desk.module().pass(2000).screen().count(RED)).isEqualTo(64);
    desk.session.show(0, true);
    assertThat(desk.module().pass(2000).screen().count(RED)).isZero();
  }

  @Test
  void aDroppedFileIsNamedByItsContentOrRefused() throws Exception {
    Desk desk = open(FILE);
    byte[] bmp = Desk.picture(4, 4, RED, "bmp");
    assertThat(desk.session.take("../..\\<b> größe?.png", 0, bmp)).isEqualTo("b-größe.bmp");
    assertThat(desk.session.take("pages.json", 0, bmp)).isEqualTo("pages.bmp");
    assertThatThrownBy(() -> desk.session.take("a.ttf", 0, FILE.getBytes(UTF_8)))
        .hasMessageStartingWith("a.ttf: it is not a PNG");
    assertThatThrownBy(() -> desk.session.take("cut.bmp", 0, Arrays.copyOf(bmp, 60)))
        .hasMessageStartingWith("cut.bmp: ");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aFolderOfPicturesGetsANewProject() throws IOException {
    Files.write(folder.resolve("1.png"), Desk.picture(4, 4, RED, "png"));
    assertThat(new Desk(folder, "c3", 64, 48).mistakes()).isEmpty();
    assertThat(file()).content().contains("\"size\": [64, 48]", "\"dialect\": \"c3\"");
  }

  @Test
  void aFolderOfOtherFilesGetsNoProject() throws IOException {
    Files.writeString(folder.resolve("main.c"), "");
    assertThatThrownBy(() -> new Desk(folder, "topway", 64, 48))
        .hasMessageContaining("other files such as main.c");
    assertThat(file()).doesNotExist();
  }
}
