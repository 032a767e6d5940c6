package io.paneltwin.protocol.topway;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.project.PageExporter;
import io.paneltwin.protocol.Barcodes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real products' compiled projects and hosts. */
class RealProjectsTest {
  private static Rig load(Path project) throws IOException {
    Rig rig = new Rig(new Topway(), 800, 480);
    rig.load(project);
    rig.module().act(firmware -> firmware.setTime(LocalDateTime.of(2026, 12, 20, 10, 30)));
    return rig;
  }

  private static Rig load(String name) throws IOException {
    return load(Needs.real("topway/" + name));
  }

  @ParameterizedTest
  @CsvSource({"dms/host.hex, dms, ''", "idms/host.hex, idms, ''", "fixaj-library.hex, idms, 3A 40"})
  void aHostGetsExactlyItsReplies(String script, String project, String last) throws IOException {
    Rig rig = load(project);
    List<String> expected = new ArrayList<>();
    for (String line : Files.readAllLines(Needs.real("topway/" + script))) {
      if (line.startsWith("# expects: ")) {
        expected.add(line.substring("# expects: ".length()));
      } else if (!line.startsWith("#")) {
        rig.raw(line);
      }
    }
    assertThat(String.join(" ", rig.pass(100).replies()))
        .isEqualTo((String.join(" ", expected) + " " + last).strip());
  }

  @ParameterizedTest
  @CsvSource({
    "DP0000, DP0000-FrameworkMain.bmp",
    "DI0000, DI0000-Up.bmp",
    "DI0002, DI0002-checked(2).bmp"
  })
  void picturesAreWithinAStepOfTheirSources(String name, String source) throws IOException {
    Shot stored = new Shot(PageFiles.load(load("dms").flash, name + ".png"));
    Shot drawn = RealSourcesTest.picture("topway/dms/source-pictures/" + source);
    assertThat(stored.pixels()).hasSameSizeAs(drawn.pixels());
    assertThat(RealSourcesTest.difference(stored, drawn)).isLessThanOrEqualTo(1);
  }

  @Test
  void plusAndMinusStayWithinTheirLimits() throws IOException {
    Rig rig = load("idms").send("E0 55AA5AA5 07 07").tap(40, 220).send("32");
    IntStream.range(0, 40).forEach(i -> rig.tap(740, 215));
    rig.send("3E 0008003A").tap(575, 215).send("3E 0008003A");
    IntStream.range(0, 60).forEach(i -> rig.tap(575, 90));
    assertThat(rig.send("3E 00080036").replies())
        .filteredOn(reply -> !reply.startsWith("AA 77"))
        .containsExactly(
            frame("32 0002"),
            frame("3E" + words(30)),
            frame("3E" + words(29)),
            frame("3E" + words(-50)));
  }

  @Test
  void theBuiltInKeyboardEntersAString() throws IOException {
    Rig rig =
        load("idms")
            .tap(40, 150)
            .tap(400, 145)
            .tap(50, 200)
            .tap(180, 400)
            .tap(110, 200)
            .tap(700, 400);
    assertThat(rig.send("43 00000080").replies())
        .containsExactly(
            frame("77 00000080" + ascii("qW") + "00"), frame("43" + ascii("qW") + "00"));
  }

  @Test
  void aProjectsOwnKeyboardEntersAString() throws IOException {
    Rig rig =
        load("idms-keyboard")
            .send("70 0001")
            .tap(650, 230)
            .tap(200, 240)
            .tap(190, 380)
            .tap(250, 240)
            .tap(590, 380);
    assertThat(rig.send("43 00000080").replies())
        .containsExactly(
            frame("77 00000080" + ascii("qW") + "00"), frame("43" + ascii("qW") + "00"));
  }

  @Test
  void theQrCodeDecodes() throws Exception {
    Shot shot =
        load("idms").send("42 00000280" + ascii("https://example.org/bot"), "70 0003").screen();
    assertThat(Barcodes.scan(shot, 96, 116, 176).getText()).isEqualTo("https://example.org/bot");
  }

  /** Each case gives the file, and the cell in it that the text must be. */
  @ParameterizedTest
  @CsvSource({
    "f0031, 01 0C, E9, f0031, 233, 8, 16, 8", "f0000, 01 13, D6D0, f0000, 5029, 24, 24, 24",
        "f0000, 01 13, 41, f0051, 65, 12, 24, 12",
    "f0160, 03 0C, 5B, f0160A, 347, 16, 32, 16", "f0160, 01 0B, C6, f0160B, 1350, 16, 32, 16",
        "f0050, 01 01, 2E, f0050, 7, 120, 200, 56"
  })
  void aProjectsFontsAreDrawnCellForCell(
      String font,
      String codePage,
      String text,
      String file,
      int cell,
      int width,
      int height,
      int used,
      @TempDir Path out)
      throws IOException {
    new PageExporter(load("dms").flash, written -> {}).write(out);
    Path json = out.resolve("PAGES/pages.json");
    String head = Files.readString(json).split("\"pages\"", -1)[0];
    Files.writeString(
        json,
        head
            + "'pages': [{'id': 2, 'elements': [{'type': 'string', 'at': [0, 0, 200, 200], 'variable': '0x000080', 'font': '%s'}]}]}"
                .formatted(font)
                .replace('\'', '"'));
    Shot shot = load(out).send("E7" + codePage, "42 00000080" + text).screen();
    byte[] bits = Files.readAllBytes(Needs.real("topway/dms/Font/" + file + ".bin"));
    int start = cell * ((width + 7) / 8) * height;
    int[] expected =
        IntStream.range(0, used * height)
            .map(
                i ->
                    (bits[start + i / used * ((used + 7) / 8) + i % used / 8]
                                & (0x80 >> (i % used % 8)))
                            == 0
                        ? 0
                        : 0xFFFF)
            .toArray();
    assertThat(shot.area(0, 0, used, height)).contains(0xFFFF).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dms", "idms", "idms-keyboard"})
  void anExportLooksAndBehavesTheSame(String name, @TempDir Path out) throws IOException {
    Rig compiled = load(name);
    new PageExporter(compiled.flash, file -> {}).write(out);
    Rig exported = load(out);
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      int x = random.nextInt(800);
      int y = random.nextInt(480);
      for (Rig rig : List.of(compiled, exported)) {
        rig.send(i % 40 == 0 ? "70 000" + i / 40 : "83 00080000 30").touch(Touch.DOWN, x, y);
      }
      assertThat(Arrays.equals(exported.screen().pixels(), compiled.screen().pixels())).isTrue();
      assertThat(exported.touch(Touch.UP, x, y).replies())
          .isEqualTo(compiled.touch(Touch.UP, x, y).replies());
    }
  }
}
