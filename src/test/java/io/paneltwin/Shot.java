package io.paneltwin;

import io.paneltwin.raster.Pixels;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A screen, with ways to ask what is on it. */
public record Shot(Pixels image) {
  public int at(int x, int y) {
    return image.pixels()[y * image.width() + x] & 0xFFFF;
  }

  public long count(int color) {
    return IntStream.range(0, image.pixels().length)
        .filter(i -> image.pixels()[i] == (short) color)
        .count();
  }

  /** Returns the left, top, right and bottom of a colour's pixels; empty if there are none. */
  public List<Integer> bounds(int color) {
    int[] found =
        IntStream.range(0, image.pixels().length)
            .filter(i -> image.pixels()[i] == (short) color)
            .toArray();
    if (found.length == 0) {
      return List.of();
    }
    int[] xs = IntStream.of(found).map(i -> i % image.width()).sorted().toArray();
    return List.of(
        xs[0],
        found[0] / image.width(),
        xs[xs.length - 1],
        found[found.length - 1] / image.width());
  }

  public int[] area(int x, int y, int width, int height) {
    return IntStream.range(0, width * height).map(i -> at(x + i % width, y + i / width)).toArray();
  }

  /** Draws an area as text: . is black, # white, r g b the primaries, and ? anything else. */
  public String text(int x, int y, int width, int height) {
    Map<Integer, Character> legend =
        Map.of(0, '.', 0xFFFF, '#', 0xF800, 'r', 0x07E0, 'g', 0x001F, 'b');
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < width * height; i++) {
      text.append(legend.getOrDefault(at(x + i % width, y + i / width), '?'))
          .append(i % width == width - 1 ? "\n" : "");
    }
    return text.toString();
  }

  public short[] pixels() {
    return image.pixels();
  }
}
