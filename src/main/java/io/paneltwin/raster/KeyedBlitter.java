package io.paneltwin.raster;

/**
 * Copies with one colour left transparent.
 *
 * <p>Hosts paste the same few icons again and again. The second paste of an area notes its opaque
 * runs; later ones copy those runs and never look at a transparent pixel.
 */
public final class KeyedBlitter {
  private static final int SLOTS = 64;
  private static final int SIDE_BITS = 12;

  /** Room for the stencils' entries. When half is used, all stencils are forgotten. */
  private static final int ARENA = 12 * 1024;

  // What is known of an area.
  private static final byte SEEN = 0;
  private static final byte LISTED = 1;
  private static final byte TOO_LARGE = 2;

  // A slot remembers an area of a bitmap, for one canvas width.
  private final long[] sources = new long[SLOTS];
  private final long[] areas = new long[SLOTS];
  private final byte[] known = new byte[SLOTS];
  private final Stencil[] stencils = new Stencil[SLOTS];

  private final Stencil.Arena arena = new Stencil.Arena(ARENA);

  public KeyedBlitter() {
    for (int i = 0; i < SLOTS; i++) {
      stencils[i] = new Stencil(arena);
    }
  }

  /** Like {@link Blits#copy}, but leaves the canvas alone where the source equals {@code key}. */
  public void copy(
      Canvas canvas,
      Bitmap source,
      int sx,
      int sy,
      int width,
      int height,
      int x,
      int y,
      short key) {
    int dx = x - sx;
    int dy = y - sy;
    int left = Math.max(Math.max(x, dx), canvas.left);
    int top = Math.max(Math.max(y, dy), canvas.top);
    int columns = Math.min(Math.min(x + width, dx + source.width()), canvas.right) - left;
    int rows = Math.min(Math.min(y + height, dy + source.height()), canvas.bottom) - top;
    if (columns <= 0 || rows <= 0) {
      return;
    }
    canvas.damage.add(left, top, left + columns, top + rows);
    canvas.copyMarks(source, left, top, columns, rows, dx, dy);
    int from = (top - dy) * source.width() + left - dx;
    int to = top * canvas.width + left;
    long identity = (source.serial << SIDE_BITS) | (canvas.width - 1);
    long area = ((((long) from << SIDE_BITS) | (columns - 1)) << SIDE_BITS) | (rows - 1);
    area = (area << Short.SIZE) | (key & 0xFFFF);
    int slot = (int) (((area ^ (identity << 20)) * 0x9E3779B97F4A7C15L) >>> 32) & (SLOTS - 1);
    if (sources[slot] != identity || areas[slot] != area) {
      known[slot] = SEEN;
    } else if (known[slot] == SEEN || (known[slot] == LISTED && stencils[slot].isStale())) {
      known[slot] = list(stencils[slot], source, from, columns, rows, canvas.width, key);
    }
    sources[slot] = identity;
    areas[slot] = area;
    if (known[slot] == LISTED) {
      stencils[slot].copy(source.pixels(), canvas.pixels, to);
      return;
    }
    for (int row = 0; row < rows; row++, from += source.width(), to += canvas.width) {
      Spans.copyUnlike(source.pixels(), from, canvas.pixels, to, columns, key);
    }
  }

  /** Notes an area's runs if there is room, and returns what is then known of it. */
  private byte list(
      Stencil stencil, Bitmap source, int from, int columns, int rows, int stride, short key) {
    if (arena.room() < ARENA / 2) {
      arena.clear();
    }
    stencil.restart();
    short[] in = source.pixels();
    for (int row = 0; row < rows; row++, from += source.width()) {
      if (arena.room() < columns) {
        stencil.abandon();
        return TOO_LARGE;
      }
      for (int x = 0; x < columns; x++) {
        int first = x;
        while (x < columns && in[from + x] != key) {
          x++;
        }
        stencil.add(from + first, row * stride + first, x - first);
      }
    }
    return LISTED;
  }
}
