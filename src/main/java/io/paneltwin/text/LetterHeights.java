package io.paneltwin.text;

/**
 * Moves a font's baseline, and the tops of its small and capital letters, to the nearest edges of
 * pixels. That keeps small anti-aliased text sharp, and changes no width.
 */
final class LetterHeights {
  /** Small letters are easier to read if they grow than if they shrink. */
  private static final float GROWTH = 0.15f;

  // From the top down: each line's y in pixels, and by how much it moves.
  private final float[] lines = new float[3];
  private final float[] moves = new float[3];
  private int count;

  /** Measures H and x, with the help of {@code scratch}. A font without an H is left as it is. */
  LetterHeights(FontFile file, Outline scratch, float scale) {
    if (scratch.read(file, 'H')) {
      float capitals = scratch.least(scratch.ys) * scale;
      float baseline = scratch.most(scratch.ys) * scale;
      float small = scratch.read(file, 'x') ? scratch.least(scratch.ys) * scale : capitals;
      int bottom = Math.round(baseline);
      add(capitals, bottom - Math.round(baseline - capitals));
      if (small >= capitals + 1 && small <= baseline - 1) {
        add(small, bottom - Math.round(baseline - small + GROWTH));
      }
      add(baseline, bottom);
    }
  }

  /** Moves each point of an outline that has been scaled as far as the lines around it move. */
  void snap(Outline outline) {
    for (int i = 0; count > 0 && i < outline.count; i++) {
      float y = outline.ys[i];
      int below = count > 2 && y > lines[1] ? 2 : 1;
      float share = (y - lines[below - 1]) / Math.max(lines[below] - lines[below - 1], 1);
      outline.ys[i] +=
          moves[below - 1] + Math.max(0, Math.min(share, 1)) * (moves[below] - moves[below - 1]);
    }
  }

  private void add(float line, int target) {
    lines[count] = line;
    moves[count++] = target - line;
  }
}
