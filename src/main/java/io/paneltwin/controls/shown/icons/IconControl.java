package io.paneltwin.controls.shown.icons;

import io.paneltwin.controls.Range;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Artwork;
import io.paneltwin.controls.format.ShowLayouts.IconStyle;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.flash.Icons;
import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Mixes;
import io.paneltwin.raster.RotatedBlitter;
import io.paneltwin.raster.TextMarks;
import io.paneltwin.text.TextStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A control that is made of icons. Laying it out places them, and they are painted from that list.
 */
abstract class IconControl extends Shown {
  private static final int MIXED_LAYERS = 2;
  private static final int NOT_TURNED = -1;
  private static final int PLACING = 6;

  final Range limits = new Range();

  private final IconStyle style;
  private final Area covered = new Area();

  /** For each icon: its id, x, y, angle, and the pivot that lies on x and y. */
  private int[] placed = new int[PLACING];

  private int used;

  IconControl(Stage stage, byte[] record, IconStyle style) {
    super(stage, record);
    this.style = style;
  }

  /** Calls {@link #place} or {@link #placeTurned} for each icon. */
  abstract void placeIcons(int vp);

  /** Returns the character that an icon stands for, or 0. */
  char characterOf(int id) {
    return 0;
  }

  @Override
  protected final void lay(int vp) {
    used = 0;
    placeIcons(vp);
  }

  /** Returns how wide an icon is; 0 if it is missing. */
  final int width(int id) {
    Icons.Icon icon = icon(id);
    return icon == null ? 0 : icon.bitmap().width();
  }

  final void place(int id, int x, int y) {
    Icons.Icon icon = icon(id);
    if (icon != null) {
      add(id, x, y, NOT_TURNED, 0, 0);
      bounds.include(covered.set(x, y, icon.bitmap().width(), icon.bitmap().height()));
    }
  }

  /** Places an icon with its pivot on (x, y), turned clockwise by so many half degrees. */
  final void placeTurned(int id, int x, int y, int angle, int pivotX, int pivotY) {
    Icons.Icon icon = icon(id);
    if (icon == null) {
      return;
    }
    add(id, x, y, Math.floorMod(angle, Angles.TURN), pivotX, pivotY);
    double sin = Angles.sine((double) angle / Angles.TURN);
    double cos = Angles.cosine((double) angle / Angles.TURN);
    for (int corner = 0; corner < 4; corner++) {
      int right = corner % 2 * icon.bitmap().width() - pivotX;
      int down = corner / 2 * icon.bitmap().height() - pivotY;
      // With two pixels to spare for rounding.
      bounds.include(
          covered.set(
              x + (int) (right * cos - down * sin) - 2,
              y + (int) (right * sin + down * cos) - 2,
              5,
              5));
    }
  }

  @Override
  protected final void paint(Canvas canvas) {
    for (int at = 0; at < used; at += PLACING) {
      Icons.Icon icon = icon(placed[at]);
      if (icon != null) {
        paint(canvas, icon, at);
        TextMarks marks = canvas.marks();
        char character = marks == null ? 0 : characterOf(placed[at]);
        if (marks != null && character != 0) {
          Bitmap image = icon.bitmap();
          marks.flow(false, 0);
          marks.drawn(
              canvas,
              character,
              placed[at + 1],
              placed[at + 2],
              image.width(),
              image.height(),
              TextStyle.NONE);
        }
      }
    }
  }

  private void paint(Canvas canvas, Icons.Icon icon, int at) {
    Bitmap image = icon.bitmap();
    int x = placed[at + 1];
    int y = placed[at + 2];
    int key = style.opaque().isSet(record) ? RotatedBlitter.OPAQUE : icon.key();
    int layer = style.layer().of(record);
    if (placed[at + 3] != NOT_TURNED) {
      stage
          .artwork
          .rotated
          .cut(0, 0, image.width(), image.height(), placed[at + 4], placed[at + 5])
          .paste(canvas, image, x, y, placed[at + 3], key);
    } else if (isMixed(layer >> 16)) {
      Mixes.paste(canvas, image, x, y, key, (layer >> 8) & 0xFF, layer & 0xFF);
    } else if (key == RotatedBlitter.OPAQUE) {
      Blits.copy(canvas, image, 0, 0, image.width(), image.height(), x, y);
    } else {
      stage.artwork.keyed.copy(
          canvas, image, 0, 0, image.width(), image.height(), x, y, icon.key());
    }
  }

  /** The guide counts this mode as 2, and the editor writes 3. */
  private static boolean isMixed(int mode) {
    return mode == MIXED_LAYERS || mode == MIXED_LAYERS + 1;
  }

  int library() {
    return style.library().of(record);
  }

  final Icons.@Nullable Icon icon(int id) {
    int filter = style.opaque().isSet(record) ? Artwork.UNFILTERED : style.filter().of(record);
    return stage.artwork.icon(library(), id, filter);
  }

  private void add(int id, int x, int y, int angle, int pivotX, int pivotY) {
    placed = used == placed.length ? Arrays.copyOf(placed, 2 * used) : placed;
    placed[used++] = id;
    placed[used++] = x;
    placed[used++] = y;
    placed[used++] = angle;
    placed[used++] = pivotX;
    placed[used++] = pivotY;
  }
}
