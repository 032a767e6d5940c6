package io.paneltwin.device;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Point;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A panel that is mounted turned: the framebuffer gets its own side, and all else the viewer's. */
class MirrorTest {
  private static final Size PANEL = new Size(4, 2);

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 1", "0, 2", "0, 3", "1, 1", "1, 3", "2, 1", "3, 2"})
  void aTouchOnAPixelGivesWhereTheViewerSeesIt(int mounting, int turn) {
    Canvas canvas = new Canvas(turn % 2 == 0 ? PANEL : PANEL.turned());
    IntStream.range(0, 8)
        .forEach(i -> canvas.plot(i % canvas.width(), i / canvas.width(), (short) (i + 1)));
    MemorySurface framebuffer = new MemorySurface(mounting % 2 == 0 ? PANEL : PANEL.turned());
    Projection projection = new Projection(framebuffer, PANEL, mounting, 1);
    Mirror mirror = new Mirror(PANEL, null);
    projection.and(mirror).show(canvas, Screen.MOUNTED + turn);

    assertThat(mirror.surface().size()).isEqualTo(Size.of(canvas));
    assertThat(mirror.surface().snapshot().pixels()).isEqualTo(canvas.pixels());
    Bitmap shown = framebuffer.snapshot();
    assertThat(shown.pixels()).isEqualTo(Turns.turned(canvas, (mounting + turn) % 4).pixels());
    for (int i = 0; i < 8; i++) {
      Point touched = projection.toModule(i % shown.width(), i / shown.width());
      assertThat(canvas.get(touched.x(), touched.y())).isEqualTo(shown.pixels()[i]);
    }
  }
}
