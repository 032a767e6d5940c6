package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Layer;
import io.paneltwin.controls.Stage;
import io.paneltwin.flash.Icons;
import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The T5L's transparent icon over every page, which shows while the first of four words starts with
 * 5A.
 */
@API(status = INTERNAL)
public final class OverlayIcon extends Layer {
  public static final int WORDS = 4;

  private static final int SHOWN = 0x5A;

  private final Stage stage;
  private final int vp;

  public OverlayIcon(Stage stage, int vp) {
    this.stage = stage;
    this.vp = vp;
  }

  @Override
  protected boolean isOutdated() {
    return stage.memory.hasChanged(vp, WORDS);
  }

  @Override
  protected void lay() {
    Icons.Icon icon = stage.memory.u8(2 * vp) == SHOWN ? icon() : null;
    if (icon != null) {
      bounds.set(
          (short) stage.memory.word(vp + 2),
          (short) stage.memory.word(vp + 3),
          icon.bitmap().width(),
          icon.bitmap().height());
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    Icons.Icon icon = icon();
    if (icon != null) {
      stage.artwork.keyed.copy(
          canvas,
          icon.bitmap(),
          0,
          0,
          bounds.width(),
          bounds.height(),
          bounds.x(),
          bounds.y(),
          icon.key());
    }
  }

  private Icons.@Nullable Icon icon() {
    return stage.artwork.icon(stage.memory.u8(2 * vp + 1), stage.memory.word(vp + 1), 0);
  }
}
