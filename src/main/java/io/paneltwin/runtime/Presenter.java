package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Screen;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import io.paneltwin.screentext.ScreenText;
import io.paneltwin.screentext.TextRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Owns the canvas and decides when the screen gets to see it: once the link has been quiet for a
 * moment, so that erasing and redrawing never flickers, and at the latest after the refresh period.
 */
public final class Presenter {
  /** As a refresh period: the screen changes only at {@link #refresh}. */
  public static final long MANUAL = 0;

  private static final long QUIET = 5 * Timers.MILLISECOND;

  private final Screen screen;
  private final Timers timers;
  private final Timers.Timer timer;
  private final List<Overlay> overlays = new ArrayList<>();
  private Canvas canvas;
  private int quarters;
  private long period = 30 * Timers.MILLISECOND;
  private long latest;

  /** When the fixed beat began; {@link Timers#NEVER} if there is none. */
  private long beatStart = Timers.NEVER;

  private @Nullable Banner banner;
  private @Nullable ScreenText text;

  public Presenter(Board board) {
    screen = board.screen();
    timers = board.timers();
    timer = timers.create(this::refresh);
    canvas = new Canvas(board.size());
    canvas.damage().addAll();
  }

  /** Returns what commands draw on. It is replaced when the screen is turned. */
  public Canvas canvas() {
    return canvas;
  }

  public Banner banner() {
    if (banner == null) {
      banner = new Banner(this, timers);
    }
    return banner;
  }

  public int quarters() {
    return quarters;
  }

  /** Sets the refresh period in nanoseconds, or {@link #MANUAL}. */
  public void setPeriod(long nanos) {
    period = nanos;
    beatStart = Timers.NEVER;
    if (period == MANUAL) {
      timer.cancel();
    }
  }

  /** Shows changes only every so many nanoseconds, however quiet the link is. */
  @API(status = INTERNAL)
  public void setBeat(long nanos) {
    period = nanos;
    beatStart = Math.min(beatStart, timers.now());
  }

  /** Turns what is drawn from now on by a quarter, or back. What the panel shows stays put. */
  public void turnCoordinates(boolean turned) {
    if (turned != (quarters % 2 == 1)) {
      Bitmap old = Turns.turned(canvas, turned ? 3 : 1);
      canvas = new Canvas(Size.of(old));
      Blits.copy(canvas, old, 0, 0, old.width(), old.height(), 0, 0);
      quarters ^= 1;
      if (text != null) {
        text.follow(canvas);
      }
    }
  }

  /** Shows the whole picture upside down, or the right way up. */
  public void flip(boolean upsideDown) {
    if (upsideDown != (quarters >= 2)) {
      quarters ^= 2;
      canvas.damage().addAll();
    }
  }

  /**
   * Shows an overlay, moves it, or has it painted again. Of a module's own, the first lies lowest.
   */
  public void show(Overlay overlay, int x, int y, int width, int height) {
    if (!overlays.contains(overlay)) {
      overlays.add(overlay);
      overlays.sort(Comparator.comparingInt(Presenter::layer));
    }
    hide(overlay);
    overlay.area.set(x, y, width, height);
    overlay.visible = true;
    canvas.markDamaged(overlay.area);
  }

  public void hide(Overlay overlay) {
    if (overlay.visible) {
      canvas.markDamaged(overlay.area);
    }
    overlay.visible = false;
  }

  /** Call it after each burst of bytes, and after drawing for any other reason. */
  public void schedule() {
    if (period == MANUAL || canvas.damage().isEmpty()) {
      return;
    }
    if (beatStart != Timers.NEVER) {
      timer.start(period - (timers.now() - beatStart) % period);
      return;
    }
    if (!timer.isRunning()) {
      latest = timers.now() + period;
    }
    timer.start(Math.min(QUIET, latest - timers.now()));
  }

  /** Shows the changes now. Overlays are painted on the canvas for just that long. */
  public void refresh() {
    timer.cancel();
    if (canvas.damage().isEmpty()) {
      return;
    }
    paintOverlays();
    screen.show(canvas, quarters);
    removeOverlays();
    canvas.damage().clear();
  }

  /** Starts to keep track of the text, which is known from here on, and returns what does so. */
  @API(status = INTERNAL)
  public ScreenText followText() {
    if (text == null) {
      text = new ScreenText();
      text.follow(canvas);
    }
    return text;
  }

  /** Returns the text, with the changes that are about to be shown. */
  @API(status = INTERNAL)
  public List<TextRun> comingText() {
    if (period != MANUAL) {
      paintOverlays();
      removeOverlays();
    }
    return followText().runs();
  }

  /** The text is surveyed beneath what MQTT lays over the screen, so that readings go on. */
  private void paintOverlays() {
    if (text != null) {
      text.beginOverlays(canvas);
    }
    paintOverlays(true);
    if (text != null) {
      text.survey(canvas);
    }
    paintOverlays(false);
    canvas.unclip();
  }

  private void paintOverlays(boolean own) {
    for (int i = 0; i < overlays.size(); i++) {
      Overlay overlay = overlays.get(i);
      if (overlay.visible && own == (layer(overlay) == 0)) {
        canvas.clip(overlay.area);
        overlay.under.save(canvas);
        overlay.paint(canvas, overlay.area);
      }
    }
  }

  private void removeOverlays() {
    for (int i = overlays.size() - 1; i >= 0; i--) {
      if (overlays.get(i).visible) {
        overlays.get(i).under.restore(canvas);
      }
    }
    if (text != null) {
      text.endOverlays(canvas);
    }
  }

  private static int layer(Overlay overlay) {
    return overlay instanceof Banner ? 2 : overlay instanceof Cover ? 1 : 0;
  }
}
