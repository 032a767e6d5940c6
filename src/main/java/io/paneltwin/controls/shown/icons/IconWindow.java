package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts.IconWindowFields;
import io.paneltwin.flash.Icons;
import io.paneltwin.raster.Area;
import org.apiguardian.api.API;

/** A box that shows a part of an icon, which a finger or the host moves it over. */
@API(status = INTERNAL)
public final class IconWindow extends IconControl {
  private final Area box = new Area();

  public IconWindow(Stage stage, byte[] record) {
    super(stage, record, IconWindowFields.STYLE);
  }

  @Override
  protected void update(int vp) {
    int distance = (short) memory.word(vp + IconWindowFields.DISTANCE_WORD);
    Icons.Icon icon = distance == 0 ? null : icon(IconWindowFields.ICON.of(record));
    if (icon != null) {
      IconWindowFields.BOX.of(record, box);
      boolean vertical = IconWindowFields.VERTICAL.isSet(record);
      int origin = vertical ? vp + 1 : vp;
      int room =
          vertical ? icon.bitmap().height() - box.height() : icon.bitmap().width() - box.width();
      memory.setWord(origin, Math.max(0, Math.min(memory.word(origin) - distance, room)));
      memory.setWord(vp + IconWindowFields.DISTANCE_WORD, 0);
    }
  }

  @Override
  void placeIcons(int vp) {
    watch(vp, IconWindowFields.DISTANCE_WORD + 1);
    IconWindowFields.BOX.of(record, box);
    place(
        IconWindowFields.ICON.of(record), box.x() - memory.word(vp), box.y() - memory.word(vp + 1));
    bounds.set(box);
  }

  /** Library 0 stands for that of the pages. */
  @Override
  int library() {
    return super.library() == 0 ? Math.max(stage.artwork.backgrounds(), 0) : super.library();
  }
}
