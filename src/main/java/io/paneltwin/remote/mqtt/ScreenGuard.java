package io.paneltwin.remote.mqtt;

import io.paneltwin.raster.Canvas;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Cover;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps people from pressing what MQTT has hidden from them. A press on a darkened screen lights
 * it, a press on a cover takes that off, and the module hears of neither. Use it on the module's
 * thread.
 */
final class ScreenGuard implements Watcher {
  private final BacklightControl backlight;
  private final LongSupplier frames;
  private boolean hostHasSpoken;

  /** The cover that was put up last, until it is known to have gone. */
  private @Nullable Cover cover;

  // How things stood beneath the cover when it was last reviewed.
  private int pageBefore;
  private long framesBefore;

  /** It may be made on any thread. {@code frames} counts those that the module has seen. */
  ScreenGuard(BacklightControl backlight, LongSupplier frames) {
    this.backlight = backlight;
    this.frames = frames;
    hostHasSpoken = frames.getAsLong() > 0;
  }

  /** Draws on the cover, and puts it up if it does not show. */
  void cover(Face face, Consumer<Canvas> drawing) {
    cover = face.presenter().banner().cover();
    cover.draw(drawing);
    watchBeneath(face, cover);
  }

  /**
   * Takes the cover off if a command has shown another screen; what an animation does stays hidden.
   * Call it now and then, as a frame without a tail is carried out only after a pause.
   */
  void review(Face face) {
    if (cover == null) {
      return;
    }
    boolean commanded = frames.getAsLong() != framesBefore;
    if (!cover.isShown()
        || (commanded && (cover.isRedrawnBeneath() || face.page() != pageBefore))) {
      uncover(face);
    } else {
      watchBeneath(face, cover);
    }
  }

  boolean isCovered() {
    return cover != null && cover.isShown();
  }

  void uncover(Face face) {
    if (cover != null) {
      // Asking for the presenter paints a page that is due, so that the old one does not flash up.
      face.presenter().banner().cover().hide();
      cover = null;
    }
  }

  /** Whether a touch could do anything. If not, the screen is MQTT's own to draw on. */
  boolean hasControls(Face face) {
    return hostHasSpoken || !face.touchAreas().isEmpty();
  }

  @Override
  public boolean intercepts(Firmware firmware) {
    Face face = firmware.face();
    if (!backlight.wake(face)) {
      if (!isCovered()) {
        return false;
      }
      uncover(face);
    }
    face.wake();
    return true;
  }

  @Override
  public void handling(Firmware module, Caller caller) {
    // The console's box and raw/in hear no touches, so they cannot act on one.
    hostHasSpoken |= caller.hearsReports();
    handled(module);
    if (cover != null
        && caller.name().equals(CommandTopics.CALLER)
        && !hasControls(module.face())) {
      cover.merge();
      cover = null;
    }
  }

  @Override
  public void handled(Firmware module) {
    if (cover != null) {
      review(module.face());
    }
  }

  @Override
  public void restarted() {
    cover = null;
  }

  private void watchBeneath(Face face, Cover shown) {
    shown.watchBeneath();
    pageBefore = face.page();
    framesBefore = frames.getAsLong();
  }
}
