package io.paneltwin.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Shot;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The manual's sheet shows every icon. {@code -Dupdate-docs} draws it again. */
class IconSheetTest {
  private static final int COLUMNS = 6;
  private static final int WIDTH = 184;
  private static final int SIDE = 24;
  private static final int HEIGHT = 28;

  @Test
  void eachNameHasAnIconOfItsOwnAndIsOnTheSheet() throws IOException {
    List<String> names = IconNames.all();
    assertThat(names).isSorted();
    int rows = (names.size() + COLUMNS - 1) / COLUMNS;
    Canvas sheet = new Canvas(new Size(COLUMNS * WIDTH + 16, rows * HEIGHT + 16));
    Arrays.fill(sheet.pixels(), (short) -1);
    Typefaces faces = new Typefaces();
    Typesetter typesetter = new Typesetter();
    Set<String> shapes = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      int x = 8 + i / rows * WIDTH;
      int y = 8 + i % rows * HEIGHT;
      char[] name = names.get(i).toCharArray();
      typesetter.draw(
          sheet,
          faces.icons(SIDE),
          x,
          y,
          new char[] {IconNames.find(names.get(i))},
          0,
          1,
          (short) 0);
      shapes.add(Arrays.toString(new Shot(sheet).area(x, y, SIDE, SIDE)));
      typesetter.draw(
          sheet,
          faces.smooth("sans-14"),
          x + SIDE + 4,
          y + 5,
          name,
          IconNames.PREFIX.length(),
          name.length,
          (short) 0);
    }
    // The source has the same ring for circle-outline and radiobox-blank.
    assertThat(shapes).hasSizeGreaterThanOrEqualTo(names.size() - 1);
    Path file = Path.of("docs/icons.png");
    if (System.getProperty("update-docs") != null) {
      Files.write(file, ImageFiles.encode(sheet, "png"));
    }
    assertThat(
            Arrays.mismatch(
                ImageFiles.toBitmap(ImageIO.read(file.toFile()), false).pixels(), sheet.pixels()))
        .as("the first pixel that differs")
        .isEqualTo(-1);
  }
}
