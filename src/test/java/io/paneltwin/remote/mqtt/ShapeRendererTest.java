package io.paneltwin.remote.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.pages.format.Json;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeRendererTest {
  private static final Size SIZE = new Size(60, 60);
  private static final short BLUE = 0x001F;

  private static Canvas blue() {
    Canvas canvas = new Canvas(SIZE);
    Arrays.fill(canvas.pixels(), BLUE);
    return canvas;
  }

  private static Shot onBlue(String json) throws IOException {
    Canvas canvas = blue();
    new ShapeRenderer(new Lettering())
        .draw(Json.parse(json.replace('\'', '"')), SIZE)
        .draw(canvas, 0, 0);
    return new Shot(canvas);
  }

  private static int[] reds(Shot shot) {
    return IntStream.of(shot.area(0, 0, 60, 60)).map(pixel -> pixel >> 11).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'type': 'circle', 'radius': 20",
        "'type': 'circle', 'radius': 20, 'pen': 5",
        "'type': 'circle', 'radius': 20, 'pen': 3, 'style': 'dash'",
        "'type': 'line', 'x2': 3, 'y2': 50, 'pen': 5",
        "'type': 'line', 'x2': 3, 'y2': 50, 'pen': 3, 'style': 'dot'",
        "'type': 'text', 'text': 'O', 'font': 'bold', 'size': 30"
      })
  void aSmoothShapeLiesWhereTheHardOneDoesAndBlendsWithTheScreen(String members)
      throws IOException {
    String shape = "{'x': 30, 'y': 25, 'color': 'red', " + members;
    int[] hard = reds(onBlue(shape + "}"));
    Shot smooth = onBlue(shape + ", 'smooth': true}");
    assertThat(hard).containsOnly(0, 31);
    assertThat(IntStream.of(reds(smooth)).distinct().count()).isGreaterThan(5);
    int[] soft = reds(smooth);
    assertThat(
            IntStream.range(0, hard.length).filter(i -> Math.abs(hard[i] - soft[i]) > 28).count())
        .isLessThan(IntStream.of(hard).sum() / 31 / 20);
    // Each pixel is a mix of red and blue, and so has no dark rim.
    assertThat(
            IntStream.of(smooth.area(0, 0, 60, 60)).map(pixel -> (pixel >> 11) + (pixel & 0x07FF)))
        .allMatch(sum -> Math.abs(sum - 31) <= 1);
    assertThat(onBlue("{'smooth': true, 'shapes': [" + shape + "}]}").pixels())
        .isEqualTo(smooth.pixels());
  }

  @Test
  void roundCornersArcsAndIcons() throws IOException {
    Shot corners =
        onBlue("{'type': 'rect', 'x': 0, 'y': 0, 'width': 60, 'height': 60, 'radius': 20}");
    assertThat(List.of(corners.at(3, 3), corners.at(8, 8), corners.at(30, 0)))
        .containsExactly(0x001F, 0xFFFF, 0xFFFF);
    Shot quarter =
        onBlue(
            "{'type': 'arc', 'x': 30, 'y': 30, 'radius': 20, 'pen': 5, 'start': 90, 'sweep': 90}");
    assertThat(quarter.bounds(0xFFFF)).containsExactly(31, 31, 51, 51);
    assertThat(
            onBlue("{'type': 'icon', 'x': 6, 'y': 0, 'icon': 'mdi:square', 'size': 48}")
                .bounds(0xFFFF))
        .containsExactly(12, 6, 47, 41);
  }

  @Test
  void aSmoothMessageShowsTheScreenAtItsCorners() throws IOException {
    for (boolean smooth : List.of(false, true)) {
      Rig rig = new Rig();
      Pixels card =
          Notice.parse("{\"text\": \"Done\", \"icon\": \"check\", \"smooth\": " + smooth + "}")
              .card(new Size(800, 480), new Lettering());
      rig.send("40 0000 001F", "52")
          .module()
          .act(module -> module.face().presenter().banner().showBlended(card, Timers.SECOND));
      assertThat(rig.screen().at((800 - card.width()) / 2, (480 - card.height()) / 2))
          .isEqualTo(smooth ? BLUE : 0xFFFF);
      assertThat(rig.pass(1000).screen().count(BLUE)).isEqualTo(800 * 480);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'type': 'clear', 'smooth': 'very'} | shape 1: smooth: expected true or false
      {'type': 'icon', 'x': 0, 'y': 0, 'icon': 'fan-plus'} | similar ones are mdi:fan
      {'shapes': [], 'color': 'red'} | is not one of shapes, smooth
      {'type': 'rect', 'x': 0, 'y': 0, 'width': 9, 'height': 9, 'radius': 2, 'style': 'dot'} | can only be solid
      """)
  void aMistakeIsNamed(String json, String message) {
    assertThatThrownBy(() -> onBlue(json)).hasMessageContaining(message);
  }
}
