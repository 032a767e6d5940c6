package io.paneltwin.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Shot;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Size;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  @Property(seed = "30", tries = 300)
  void everyPixelLandsWhereTurningScalingAndCentringPutIt(@ForAll long seed) {
    Random random = new Random(seed);
    Size module = new Size(random.nextInt(1, 60), random.nextInt(1, 40));
    int quarters = random.nextInt(4);
    int scale = random.nextInt(1, 4);
    Size shown = quarters % 2 == 0 ? module : module.turned();
    MemorySurface panel =
        new MemorySurface(
            new Size(
                shown.width() * scale + random.nextInt(9),
                shown.height() * scale + random.nextInt(9)));
    Projection screen = new Projection(panel, module, quarters, scale);
    Canvas canvas = new Canvas(module);
    short[] expected = new short[panel.size().area()];
    for (int i = 0; i < 5; i++) {
      int x = random.nextInt(module.width());
      int y = random.nextInt(module.height());
      canvas.plot(x, y, (short) (i + 1));
      screen.show(canvas, 0);
      canvas.damage().clear();
      for (int turn = 0; turn < quarters; turn++) {
        int oldX = x;
        x = (turn % 2 == 0 ? module.height() : module.width()) - 1 - y;
        y = oldX;
      }
      for (int dot = 0; dot < scale * scale; dot++) {
        int column = (panel.size().width() - shown.width() * scale) / 2 + x * scale + dot % scale;
        int row = (panel.size().height() - shown.height() * scale) / 2 + y * scale + dot / scale;
        expected[row * panel.size().width() + column] = (short) (i + 1);
      }
    }
    assertThat(panel.snapshot().pixels()).isEqualTo(expected);
  }

  @Test
  void onlyWhatChangedIsCopied() {
    Size size = new Size(800, 480);
    MemorySurface panel = new MemorySurface(size);
    Projection screen = new Projection(panel, size, 0, 1);
    Canvas canvas = new Canvas(size);
    Arrays.fill(canvas.pixels(), (short) 7);
    canvas.plot(0, 0, (short) 7);
    canvas.plot(799, 479, (short) 7);
    screen.show(canvas, 0);
    assertThat(new Shot(panel.snapshot()).count(7)).as("two tiles of 16x16").isEqualTo(2 * 16 * 16);
  }

  @Test
  void scaleZeroIsTheLargestThatFitsAndAMisfitIsExplained() {
    MemorySurface panel = new MemorySurface(new Size(1024, 600));
    Canvas canvas = new Canvas(new Size(480, 272));
    Rectangles.fill(canvas, 0, 0, 480, 272, (short) 7);
    new Projection(panel, Size.of(canvas), 0, 0).show(canvas, 0);
    assertThat(new Shot(panel.snapshot()).bounds(7)).containsExactly(32, 28, 991, 571);
    assertThatThrownBy(() -> new Projection(panel, new Size(800, 480), 1, 1))
        .hasMessageContaining("800x480 module, turned, does not fit the 1024x600 panel");
  }
}
