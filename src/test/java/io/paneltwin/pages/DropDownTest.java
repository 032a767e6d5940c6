package io.paneltwin.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drop-downs here have rows of 10 pixels, of which the first starts 8 below the element. */
class DropDownTest {
  private static final String DROP_DOWN =
      "{'type': 'dropdown', 'at': [0, 0, 60, 10], $V, 'font': 'sans-8', 'background': 'red', 'report': 'release', ";
  private static final String KEY = "{'type': 'key', 'at': [0, 12, 100, 48], 'report': 'both'}, ";

  @TempDir Path folder;

  @Test
  void aRowSetsTheVariableAndIsReportedAndNothingBeneathIsPressed() throws IOException {
    Rig rig = Pages.smooth(folder, "", KEY + DROP_DOWN + "'min': 5, 'options': ['a', 'b', 'c']}");
    assertThat(rig.tap(5, 5).screen().at(2, 30)).isEqualTo(0xF800);
    assertThat(rig.tap(30, 43).replies())
        .containsExactly("AA 78 00 00 01 CC 33 C3 3C", "AA 77 00 08 00 00 00 07 CC 33 C3 3C");
    Shot closed = rig.screen();
    assertThat(closed.pixels())
        .isEqualTo(Pages.smooth(folder, "", DROP_DOWN + "'options': ['c']}").screen().pixels());
  }

  @Test
  void aTapBesideTheListOrAnotherPageClosesIt() throws IOException {
    Rig rig =
        Pages.smooth(
            folder,
            "'pages': [{'id': 0, 'elements': ["
                + DROP_DOWN
                + "'options': ['a', 'b']}]}, {'id': 1}]");
    short[] closed = rig.screen().pixels();
    assertThat(rig.tap(5, 5).tap(90, 30).screen().pixels()).isEqualTo(closed);
    assertThat(rig.tap(5, 5).send("70 0001", "70 0000").screen().pixels()).isEqualTo(closed);
    assertThat(Pages.get(rig.tap(30, 33))).isZero();
  }

  @Test
  void aLongListScrollsWithoutChoosing() throws IOException {
    Rig rig =
        Pages.smooth(
            folder,
            "",
            DROP_DOWN + "'options': ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']}");
    // It fills the screen's height, and its rows start at 8.
    rig.tap(5, 5).touch(Touch.DOWN, 30, 50).touch(Touch.MOVE, 30, 20).touch(Touch.UP, 30, 20);
    assertThat(Pages.get(rig)).isZero();
    assertThat(Pages.get(rig.tap(30, 23))).isEqualTo(4);
  }

  @Test
  void inAPopUpItLeavesThatOpen() throws IOException {
    Rig rig =
        Pages.smooth(
            folder,
            "'pages': [{'id': 0, 'elements': [{'type': 'key', 'at': [90, 0, 10, 10], 'do': 'menu', 'popup': 1}, {'type': 'popup', 'id': 1, 'at': [0, 0, 80, 60], 'page': 1}]}, {'id': 1, 'color': 'green', 'elements': ["
                + DROP_DOWN
                + "'options': ['a', 'b']}]}]");
    assertThat(Pages.get(rig.tap(95, 5).tap(5, 5).tap(30, 33))).isEqualTo(1);
    assertThat(rig.screen().at(30, 33)).isEqualTo(0x07E0);
    assertThat(Pages.get(rig.tap(5, 5).tap(30, 23))).isZero();
  }
}
