package io.paneltwin.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.Importer;
import io.paneltwin.project.PageExporter;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.protocol.topway.Topway;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Format 2 blends with the page, and format 1 stays as it was. */
class SmoothPagesTest {
  private static final int BLUE = 0x001F;
  private static final int WHITE = 0xFFFF;

  @TempDir Path folder;

  private static long shades(Shot shot) {
    return IntStream.of(shot.area(0, 0, 100, 60)).distinct().count();
  }

  /** White: opaque, half clear and clear. */
  private void writeFade() throws IOException {
    BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 3, 1, new int[] {0xFFFFFFFF, 0x80FFFFFF, 0x00FFFFFF}, 0, 3);
    ImageIO.write(image, "png", folder.resolve("fade.png").toFile());
  }

  @Test
  void format1KeepsThePixelsOfTheFirstRelease() throws IOException {
    Path project = Path.of("src/test/resources/io/paneltwin/pages/format-1");
    Rig rig = new Rig(new Topway(), 320, 240);
    rig.load(project);
    assertThat(rig.screen().pixels())
        .isEqualTo(
            ImageFiles.toBitmap(ImageIO.read(project.resolve("screen.png").toFile()), false)
                .pixels());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'type': 'box', 'background': 'white', 'radius': 20",
        "'type': 'text', 'text': 'Öl', 'font': 'sans-24'",
        "'type': 'text', 'text': 'Öl', 'font': 'mono-16'",
        "'type': 'text', 'text': '温度', 'font': 'bold-24'",
        "'type': 'number', $V, 'font': 'digits-20x40'",
        "'type': 'meter', $V",
        "'type': 'meter', $V, 'style': 'ring', 'min': -50",
        "'type': 'meter', $V, 'picture': 'red.png', 'key': 'red'",
        "'type': 'switch', $V, 'background': 'white'",
        "'type': 'progress', $V, 'min': -50, 'radius': 20"
      })
  void anElementHasHardEdgesInFormat1AndSmoothOnesInFormat2(String members) throws IOException {
    String element = "{'at': [0, 0, 100, 60], " + members + "}";
    assertThat(shades(Pages.elements(folder, element).screen())).isLessThanOrEqualTo(2);
    assertThat(shades(Pages.smooth(folder, "", element).screen())).isGreaterThan(2);
  }

  @Test
  void alphaBlendsWithThePageHoweverOftenItIsPainted() throws IOException {
    writeFade();
    Rig rig =
        Pages.smooth(
            folder,
            "",
            "{'type': 'icon', 'at': [0, 0, 9, 9], 'picture': 'fade.png'}, {'type': 'progress', 'at': [0, 0, 9, 9], $V, 'max': 30000}");
    // Half of red's 31 and of green's 63, and all of blue.
    int[] expected = {WHITE, (16 << 11) | (32 << 5) | 31, BLUE};
    for (int value = 1; value < 4; value++) {
      assertThat(rig.send(Pages.set(value)).screen().area(0, 0, 3, 1)).isEqualTo(expected);
    }
  }

  @Test
  void anExportImportsToTheSameStoreAndAnAddedFileKeepsTheAlphaOfOthers(@TempDir Path out)
      throws IOException {
    writeFade();
    Files.copy(Path.of("docs/example/Inter-Medium.otf"), folder.resolve("own.otf"));
    Files.writeString(
        folder.resolve("pages01.json"),
        "{'format': 1, 'size': [100, 60], 'pages': [{'id': 0, 'picture': 'fade.png'}]}"
            .replace('\'', '"'));
    Rig rig =
        Pages.smooth(
            folder,
            "'fonts': [{'name': 'own', 'file': 'own.otf'}], 'variables': [{'name': 'a'}], /* kept */",
            "{'type': 'icon', 'at': [0, 0, 9, 9], 'picture': 'fade.png'}, {'type': 'icon', 'at': [9, 0, 9, 9], 'picture': 'red.png'}, {'type': 'number', 'at': [0, 9, 50, 40], 'variable': 'a', 'font': 'own-30'}");
    new PageExporter(rig.flash, file -> {}).write(out);
    for (String name : List.of("pages.json", "fade.png", "own.otf")) {
      assertThat(out.resolve("PAGES").resolve(name)).hasSameBinaryContentAs(folder.resolve(name));
    }
    Rig again = new Rig(new Topway(), 100, 60);
    again.load(out);
    Files.delete(out.resolve("PAGES/fade.png"));
    Files.delete(out.resolve("PAGES/own.otf"));
    try (ProjectSource source = ProjectSource.open(out)) {
      new Importer(again.flash, Map.of(), new ImportLog()).mode(ImportMode.ADD).load(source);
    }
    assertThat(again.flash.names("pages/")).isEqualTo(rig.flash.names("pages/"));
    for (String name : rig.flash.names("pages/")) {
      assertThat(again.flash.read(name)).as(name).isEqualTo(rig.flash.read(name));
    }
    assertThat(again.send("E1 01").screen().area(0, 0, 3, 1))
        .as("format 1")
        .containsExactly(WHITE, 0x8410, 0);
  }

  @Test
  void aPictureThatLosesItsAlphaLeavesNoneBehind() throws IOException {
    writeFade();
    Rig rig =
        Pages.smooth(folder, "", "{'type': 'icon', 'at': [0, 0, 9, 9], 'picture': 'fade.png'}");
    Files.copy(
        folder.resolve("red.png"), folder.resolve("fade.png"), StandardCopyOption.REPLACE_EXISTING);
    rig.load(folder);
    assertThat(rig.flash.names("pages/"))
        .containsExactly("pages/file/pages.json", "pages/picture/fade.png");
    assertThat(rig.screen().text(0, 0, 3, 1)).isEqualTo("#rb\n");
  }

  @Test
  void anIconFillsItsRectangleInItsColours() throws IOException {
    Rig rig =
        Pages.smooth(
            folder,
            "",
            "{'type': 'bit', 'at': [0, 0, 100, 48], $V, 'on': 'mdi:square', 'off': 'mdi:square', 'color': 'red', 'offColor': 'green'}");
    // Its source has a square from 3 to 21 of 24.
    assertThat(rig.screen().bounds(0x07E0)).containsExactly(26 + 6, 6, 26 + 41, 41);
    assertThat(rig.send(Pages.set(1)).screen().count(0xF800)).isEqualTo(36 * 36);
  }

  @Test
  void aBackgroundCanBeTranslucentAndHaveABorder() throws IOException {
    Shot shot =
        Pages.smooth(
                folder,
                "",
                "{'type': 'box', 'at': [0, 0, 9, 9], 'background': 'red', 'opacity': 25, 'border': 2, 'borderColor': 'green'}")
            .screen();
    assertThat(shot.area(1, 4, 2, 1)).containsExactly(0x07E0, (8 << 11) | 23);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'invert'", "'highlight'", "'highlight', 'highlight': 'green'"})
  void aPressedKeyChangesWithinItsCornersOnly(String look) throws IOException {
    Rig rig =
        Pages.smooth(
            folder,
            "",
            "{'type': 'key', 'at': [0, 0, 60, 60], 'background': 'red', 'radius': 30, 'look': "
                + look
                + "}");
    Shot pressed = rig.pass(10).touch(Touch.DOWN, 30, 30).screen();
    assertThat(pressed.at(2, 2)).isEqualTo(BLUE);
    assertThat(pressed.at(30, 30)).isNotIn(0xF800, BLUE);
    assertThat(rig.touch(Touch.UP, 30, 30).screen().at(30, 30)).isEqualTo(0xF800);
  }

  @Test
  void aSlidersKnobLiesUnderTheFinger() throws IOException {
    Rig rig =
        Pages.smooth(folder, "", "{'type': 'slider', 'at': [0, 0, 100, 20], $V, 'knob': 'red'}");
    assertThat(Pages.get(rig.tap(30, 10))).isEqualTo(25);
    assertThat(rig.screen().text(19, 4, 23, 1)).matches("b[b?]{2,3}r{14,16}[b?]{3,5}\n");
    assertThat(Pages.get(rig.tap(95, 10))).isEqualTo(100);
  }

  @Test
  void anElementWinsOverItsStylesAndThoseOverItsVariable() throws IOException {
    String top =
        "'variables': [{'name': 't', $V, 'decimals': 1, 'max': 10}], 'initial': [{'variable': 't', 'value': 5}],"
            + "'styles': [{'name': 'a', 'color': 'red', 'font': 'bold-20', 'background': 'black'}, {'name': 'b', 'color': 'green', 'thickness': 3}],";
    String number = "{'type': 'number', 'at': [0, 0, 90, 30], ";
    String bar = "}, {'type': 'progress', 'at': [0, 40, 100, 9], ";
    Shot styled =
        Pages.smooth(
                folder,
                top,
                number
                    + "'variable': 't', 'class': 'a b', 'background': 'grey'"
                    + bar
                    + "'variable': 't', 'class': 'a'}")
            .screen();
    Shot spelt =
        Pages.smooth(
                folder,
                top,
                number
                    + "$V, 'decimals': 1, 'color': 'green', 'font': 'bold-20', 'background': 'grey'"
                    + bar
                    + "$V, 'max': 10, 'color': 'red', 'background': 'black'}")
            .screen();
    assertThat(styled.pixels()).isEqualTo(spelt.pixels());
    assertThat(styled.count(0xF800)).isEqualTo(50 * 9);
  }
}
