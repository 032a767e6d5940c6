package io.paneltwin.screentext;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The text that a screen showed when it was last surveyed. The characters of overlays, such as a
 * clock, are kept apart from those of the picture, which an overlay hides but does not erase.
 */
@API(status = INTERNAL)
public final class ScreenText {
  private final MarkSheet picture = new MarkSheet();
  private final MarkSheet overlays = new MarkSheet();
  private final MarkList shown = new MarkList();
  private @Nullable List<TextRun> runs;

  /** Starts on a canvas, as if it had no text. */
  public void follow(Canvas canvas) {
    picture.clear();
    canvas.setMarks(picture);
  }

  /** What is drawn from now until {@link #endOverlays} will be taken off again. */
  public void beginOverlays(Canvas canvas) {
    overlays.clear();
    canvas.setMarks(overlays);
  }

  /** Notes what the canvas shows now. It allocates nothing. */
  public void survey(Canvas canvas) {
    shown.clear();
    picture.listShown(canvas, shown);
    overlays.listShown(canvas, shown);
    runs = null;
  }

  public void endOverlays(Canvas canvas) {
    canvas.setMarks(picture);
  }

  /** Returns the runs from the top down, and from left to right. */
  public List<TextRun> runs() {
    if (runs == null) {
      runs = Runs.of(shown);
    }
    return runs;
  }
}
