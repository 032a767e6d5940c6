package io.paneltwin.protocol.dwin.relatives.t5uic1;

import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.protocol.dwin.drawing.Display;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.util.Arrays;

/** The two pictures off the screen that a host cuts from. They lie as the viewer sees the panel. */
final class PictureBuffers {
  private static final int NONE = -1;

  private final Display display;
  private final Size panel;
  private final Pixels[] buffers = new Pixels[2];

  /** The slot whose picture each holds, so that loading it again costs nothing. */
  private final int[] slots = {NONE, NONE};

  private int rotation;
  private int shownSlot;

  PictureBuffers(Display display, Size panel) {
    this.display = display;
    this.panel = panel;
    Arrays.setAll(buffers, unused -> new Bitmap(panel, new short[panel.area()]));
  }

  Pixels get(int buffer) {
    return buffers[buffer];
  }

  /** Returns the slot that buffer 0 was last loaded from. */
  int shownSlot() {
    return shownSlot;
  }

  /** Loads a slot's picture, and says whether there is one. */
  boolean load(int buffer, int slot) {
    if (slots[buffer] != slot) {
      Bitmap picture = display.picture(slot);
      if (picture == null) {
        return false;
      }
      boolean fits = picture.width() == panel.width() && picture.height() == panel.height();
      Pixels source = fits ? picture : T5Files.fitted(picture, panel);
      Pixels target = buffers[buffer];
      for (int y = 0; y < target.height(); y++) {
        Turns.gather(
            source, rotation, 0, y, target.width(), 1, target.pixels(), y * target.width());
      }
      slots[buffer] = slot;
    }
    shownSlot = buffer == 0 ? slot : shownSlot;
    return true;
  }

  void rotate(int newRotation) {
    int turns = Math.floorMod(newRotation - rotation, 4);
    Arrays.setAll(buffers, buffer -> Turns.turned(buffers[buffer], turns));
    rotation = newRotation;
  }

  /** Call it after a slot's picture has changed. The buffers keep what they hold. */
  void forget() {
    Arrays.fill(slots, NONE);
  }
}
