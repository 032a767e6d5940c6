package io.paneltwin.editor.dwin;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Needs;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.editor.Desk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Editing DGUS's touch controls. The records are laid out as in DWIN's development guide. */
class ControlEditingTest {
  /** A slider on page 0 with sound 1, whose track lies two pixels inside its area. */
  private static final String SLIDER =
      "0400 0002 0004 0021 000D FF00 FF00 FE03  FE 1000 00 0004 0004 001F 000D 0000 0064";

  @TempDir Path folder;

  private Path touchFile() {
    return folder.resolve("13Touch.bin");
  }

  private Desk open(String records) throws IOException {
    Files.write(
        folder.resolve("CONFIG.txt"), "R1=07\r\nR2=0C\r\nR3=5A\r\nRA=A5\r\n".getBytes(UTF_8));
    Files.write(folder.resolve("0.bmp"), Desk.picture(64, 48, 0, "bmp"));
    Files.write(folder.resolve("14Show.bin"), new byte[2048]);
    Files.write(touchFile(), hex(records + "FFFF"));
    return new Desk(folder, "dgus", 64, 48);
  }

  private static String set(String name, String value) {
    return "{'op':'set','path':['pages',0,'elements',0,'" + name + "'],'value':" + value + "}";
  }

  @Test
  void aSliderTakesItsTrackAlongAndKeepsTheRest() throws Exception {
    Desk desk = open(SLIDER);
    desk.edit(set("at", "[12,20,42,10]") + "," + set("variable", "'0x20'"));
    assertThat(touchFile())
        .hasBinaryContent(
            hex(
                "0400 000C 0014 0035 001D FF00 FF00 FE03  FE 0020 00 000E 0014 0033 001D 0000 0064 FFFF"));
    assertThatThrownBy(() -> desk.edit(set("code", "'1'"))).hasMessage("code: a drag has none");
    desk.undo();
    assertThat(touchFile()).hasBinaryContent(hex(SLIDER + "FFFF"));
  }

  @Test
  void aNewAreaWithAVariableUploadsItsCode() throws Exception {
    Desk desk = open("");
    desk.edit(
        "{'op':'insert','path':['pages',0,'elements',0],"
            + "'value':{'type':'area','at':[1,2,10,10],'code':'F1'}}");
    assertThat(touchFile()).hasBinaryContent(hex("0000 0001 0002 000A 000B FF00 FF00 00F1 FFFF"));
    desk.edit(set("variable", "'0123'"));
    assertThat(touchFile())
        .hasBinaryContent(
            hex(
                "0000 0001 0002 000A 000B FF00 FF00 FE05  FE 0123 00 00F1 0000 0000 0000 0000 0000 FFFF"));
    assertThat(desk.module().tap(5, 5).pass(300).replies())
        .containsExactly("5A A5 06 83 01 23 01 00 F1");
  }

  @Test
  void aPageIsCopiedWithItsControlsButNotRenumbered() throws Exception {
    Desk desk = open(SLIDER);
    assertThatThrownBy(() -> desk.edit("{'op':'set','path':['pages',0,'id'],'value':3}"))
        .hasMessageContaining("keeps its number");
    String slider =
        "{'type':'area','at':[2,4,32,10],'variable':'1000','record':'%s'}"
            .formatted(SLIDER.replace(" ", ""));
    desk.edit(
        "{'op':'insert','path':['pages',0],'value':{'id':3,'picture':'0.bmp','elements':[%s]}}"
            .formatted(slider));
    assertThat(touchFile())
        .hasBinaryContent(hex(SLIDER + SLIDER.replaceFirst("0400", "0403") + "FFFF"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"i3plusplus", "printer-menu", "hiprecy", "ldmos", "cr6"})
  void everyRealRecordIsWrittenBackAsItWas(String project) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(Needs.real("dgus/" + project + "/DWIN_SET"))) {
      files = all.filter(file -> file.getFileName().toString().matches("(?i)13.*bin")).toList();
    }
    assertThat(files).hasSize(1);
    byte[] real = Files.readAllBytes(files.get(0));
    byte[] written = SetFiles.rewrite(new ControlTable(real));
    assertThat(written).hasSameSizeAs(real);
    // DWIN's tool does not always write the pages in their order.
    assertThat(TouchFile.read(written)).usingRecursiveComparison().isEqualTo(TouchFile.read(real));
  }
}
