package io.paneltwin.replay;

import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The picture of an {@code @expect png}, which is compared in RGB565. */
record ExpectedPicture(Path file, Bitmap picture) {
  private static final short MAGENTA = (short) 0xF81F;

  /** Each channel's low bits, which are left after a division by four. */
  private static final int QUARTER = 0x39E7;

  static ExpectedPicture read(Path file, int line) throws IOException {
    try {
      ProjectFile source =
          new ProjectFile(file.toString(), Files.size(file), 0, () -> Files.newInputStream(file));
      return new ExpectedPicture(file, ImageFiles.pixels(source));
    } catch (IOException e) {
      throw new IOException("line " + line + ": cannot read " + file + ": " + Causes.of(e), e);
    }
  }

  /** Returns what is wrong, or null. Then the screen and the difference are saved by the file. */
  @Nullable String check(Bitmap screen) {
    if (Size.of(screen).equals(Size.of(picture))
        && Arrays.equals(screen.pixels(), picture.pixels())) {
      return null;
    }
    Size both =
        new Size(
            Math.max(screen.width(), picture.width()), Math.max(screen.height(), picture.height()));
    short[] difference = new short[both.area()];
    IntSummaryStatistics columns = new IntSummaryStatistics();
    IntSummaryStatistics rows = new IntSummaryStatistics();
    String first = "";
    for (int at = 0; at < difference.length; at++) {
      int x = at % both.width();
      int y = at / both.width();
      int shown = pixel(screen, x, y);
      int wanted = pixel(picture, x, y);
      difference[at] = shown == wanted ? (short) (shown >> 2 & QUARTER) : MAGENTA;
      if (shown != wanted) {
        if (first.isEmpty()) {
          first = String.format(Locale.ROOT, "(%d, %d) is %04X, not %04X", x, y, shown, wanted);
        }
        columns.accept(x);
        rows.accept(y);
      }
    }
    String fault =
        Size.of(screen).equals(Size.of(picture))
            ? String.format(
                Locale.ROOT,
                "the screen differs from %s in %d %s, from (%d, %d) to (%d, %d); %s",
                file,
                rows.getCount(),
                rows.getCount() == 1 ? "pixel" : "pixels",
                columns.getMin(),
                rows.getMin(),
                columns.getMax(),
                rows.getMax(),
                first)
            : "the screen is " + Size.of(screen) + ", but " + file + " is " + Size.of(picture);
    return fault + "; " + save(screen, new Bitmap(both, difference));
  }

  private String save(Bitmap screen, Bitmap difference) {
    String stem = file.toString().replaceFirst("\\.\\w+$", "");
    try {
      Script.savePng(screen, Path.of(stem + ".actual.png"));
      Script.savePng(difference, Path.of(stem + ".diff.png"));
      return "see " + stem + ".diff.png and " + stem + ".actual.png";
    } catch (IOException e) {
      return Causes.of(e);
    }
  }

  /** Returns -1 outside the picture. */
  private static int pixel(Bitmap of, int x, int y) {
    return x < of.width() && y < of.height() ? of.pixels()[y * of.width() + x] & 0xFFFF : -1;
  }
}
