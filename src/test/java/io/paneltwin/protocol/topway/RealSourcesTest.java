package io.paneltwin.protocol.topway;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.runtime.Face;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real products' sources, alone and against their builds. */
class RealSourcesTest {
  private static Rig load(String name, int width, int height) throws IOException {
    Rig rig = new Rig(new Topway(), width, height);
    rig.load(Needs.real("topway/" + name));
    rig.module().act(firmware -> firmware.setTime(LocalDateTime.of(2026, 12, 20, 10, 13, 49)));
    return rig;
  }

  /** Returns the greatest difference in any channel of any pixel, in RGB565 steps. */
  static int difference(Shot one, Shot other) {
    short[] first = one.pixels();
    short[] second = other.pixels();
    int most = 0;
    for (int mask : new int[] {0xF800, 0x07E0, 0x001F}) {
      for (int i = 0; i < first.length; i++) {
        most =
            Math.max(
                most,
                Math.abs((first[i] & mask) - (second[i] & mask)) / Integer.lowestOneBit(mask));
      }
    }
    return most;
  }

  /** The pages that are not compared have text in a stock font, which only the build brings. */
  @ParameterizedTest
  @CsvSource({
    "dms-source/source.zip, dms, 0 1 2 3 4, 1",
    "idms-source/source.zip, idms, 0 1 2 3, 1",
    "idms-keyboard-source/source.zip, idms-keyboard, 2 3, 1",
    "idms-first/Display_Topway.tpj, idms-first/Output, 0, 0"
  })
  void aSourceDrawsAndActsAsItsBuildDoes(
      String sourceName, String buildName, String pages, int steps) throws IOException {
    Rig source = load(sourceName, 800, 480);
    Rig build = load(buildName, 800, 480);
    for (Rig rig : List.of(source, build)) {
      rig.send(
          "E0 55AA5AA5 07 83 00", "3F 00080008 0030 0017", "46 00000080 0020" + ascii("Some text"));
    }
    for (String page : pages.split(" ", -1)) {
      assertThat(
              difference(
                  source.send("70 000" + page).screen(), build.send("70 000" + page).screen()))
          .as("page %s", page)
          .isLessThanOrEqualTo(steps);
    }
    for (int page = 0; page < 4; page++) {
      List<Face.TouchArea> areas = new ArrayList<>();
      source.send("70 000" + page);
      build
          .send("70 000" + page)
          .module()
          .act(firmware -> areas.addAll(firmware.face().touchAreas()));
      for (Face.TouchArea area : areas) {
        for (Rig rig : List.of(source, build)) {
          // Leaving the page closes any keyboard.
          rig.send("70 000" + (page + 1) % 4, "70 000" + page)
              .tap(area.x() + area.width() / 2, area.y() + area.height() / 2)
              .send("32", "83 00080000 30");
        }
        assertThat(source.replies()).isNotEmpty().isEqualTo(build.replies());
      }
    }
  }

  @Test
  void aKeyOfASourceReportsItsPress() throws IOException {
    Rig rig = load("dms-source/source.zip", 800, 480).send("42 00000100 486900", "70 0000");
    assertThat(rig.pass(50).tap(700, 380).replies())
        .containsExactly("3A 3E", "3A 3E", frame("79 0000 02"));
  }

  @Test
  void aPressedKeyShowsACropOfAnotherPicture() throws IOException {
    Rig rig = load("fixaj-basic", 480, 272);
    Shot pressed = rig.touch(Touch.DOWN, 340, 205).screen();
    assertThat(pressed.area(243, 141, 195, 130))
        .isEqualTo(basicPicture("DP0001-Frame 3795back").area(243, 141, 195, 130));
    assertThat(pressed.area(0, 50, 243, 222))
        .isEqualTo(basicPicture("DP0000-Frame 3794ana").area(0, 50, 243, 222));
    assertThat(rig.touch(Touch.UP, 340, 205).send("32").replies())
        .containsExactly(frame("78 0000 01"), frame("32 0001"));
  }

  private static Shot basicPicture(String name) throws IOException {
    return picture("topway/fixaj-basic/Resource/Background Images/" + name + ".bmp");
  }

  static Shot picture(String real) throws IOException {
    return new Shot(ImageFiles.toBitmap(ImageIO.read(Needs.real(real).toFile()), false));
  }

  @Test
  void aKeypadWorksOnTheBuffer() throws IOException {
    Rig rig =
        load("fixaj-keypad", 480, 272)
            .tap(78, 95)
            .tap(78, 137)
            .tap(78, 179)
            .tap(390, 137)
            .tap(390, 221);
    assertThat(rig.send("43 00000000").replies())
        .containsExactly(
            frame("77 00000000 3100"),
            frame("77 00000000 313400"),
            frame("77 00000000 31343700"),
            frame("77 00000000 313400"),
            frame("78 0000 0F"),
            frame("43 313400"));
  }

  @Test
  void aThermostatHasAFunctionARingAndAMenu() throws IOException {
    Rig rig = load("fixaj-thermostat", 480, 272).send("3D 0008000C 0001", "70 0001", "3E 0008000C");
    // An eighth of the way from 1 to 100.
    assertThat(rig.tap(143, 123).send("3E 00080004").replies())
        .containsExactly(frame("3E 0000"), frame("77 00080004 000D"), frame("3E 000D"));
    Shot closed = rig.screen();
    int[] menu = rig.send("70 0002").screen().area(54, 29, 372, 206);
    assertThat(rig.send("70 0001").tap(237, 245).screen().area(51, 23, 372, 206)).isEqualTo(menu);
    assertThat(rig.replies()).containsExactly(frame("78 0001 01"));
    assertThat(difference(rig.tap(385, 60).screen(), closed)).isZero();
  }
}
