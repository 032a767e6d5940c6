package io.paneltwin.protocol.dwin.drawing;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Pictures;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.FloodFiller;
import io.paneltwin.raster.KeyedBlitter;
import io.paneltwin.raster.Polyline;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.RotatedBlitter;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.TextMarks;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Overlay;
import io.paneltwin.runtime.Presenter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The screen as DWIN's commands know it: a canvas, a current picture, a cursor and a stash. */
@API(status = INTERNAL)
public final class Display {
  private static final int SAVED_TEXTS = 16;

  public final Presenter presenter;
  final KeyedBlitter keyed = new KeyedBlitter();
  final RotatedBlitter rotated = new RotatedBlitter();
  final FloodFiller flood = new FloodFiller();

  /** For a command's own use while it runs. */
  public final Area area = new Area();

  final Overlay cursor =
      new Overlay() {
        @Override
        protected void paint(Canvas canvas, Area where) {
          Rectangles.invert(canvas, where.x(), where.y(), where.width(), where.height());
        }
      };

  private final Polyline polyline;
  private final Board board;
  private Pictures pictures;
  private final Diagnostics diagnostics;
  private final Area stashed = new Area();
  private @Nullable Canvas stash;

  /** The text on the pictures that the host has saved last, while the screen's is followed. */
  private final Map<Integer, TextMarks> savedText = new LinkedHashMap<>();

  private int current;
  private boolean refreshAsked;

  public Display(Board board) {
    this.board = board;
    presenter = new Presenter(board);
    polyline = new Polyline(presenter.canvas());
    pictures = new Pictures(board.flash(), board.size());
    diagnostics = board.diagnostics();
  }

  public void orient(boolean turned, boolean upsideDown) {
    if (turned != (presenter.quarters() % 2 == 1)) {
      pictures.turn();
      savedText.clear();
      stash = null;
      stashed.set(0, 0, 0, 0);
    }
    presenter.turnCoordinates(turned);
    presenter.flip(upsideDown);
  }

  /**
   * Has the screen refreshed as soon as the bytes that have already come are dealt with. Marlin
   * asks after nearly every frame, and nobody could see the states within one burst.
   */
  public void refreshAfterBurst() {
    refreshAsked = true;
  }

  /** Call it after each burst of a host's bytes. */
  public void endBurst() {
    if (refreshAsked) {
      refreshAsked = false;
      presenter.refresh();
    } else {
      presenter.schedule();
    }
  }

  /** Starts a line of joined points, which serves until the next call. */
  public Polyline polyline(int x, int y, short color) {
    return polyline.from(presenter.canvas(), x, y, color);
  }

  /** Returns the id of the picture shown last. */
  public int currentPicture() {
    return current;
  }

  /** Returns the picture shown last, if there is one. */
  public @Nullable Bitmap background() {
    return load(current);
  }

  /** Returns a picture; null, with a warning, if there is none. */
  public @Nullable Bitmap picture(int id) {
    Bitmap picture = load(id);
    if (picture == null) {
      diagnostics.warn("picture %d is missing", id);
    }
    return picture;
  }

  /** Makes a picture the current one and refreshes the screen. */
  public void showPicture(int id) {
    Bitmap picture = picture(id);
    if (picture != null) {
      current = id;
      Blits.copy(presenter.canvas(), picture, 0, 0, picture.width(), picture.height(), 0, 0);
      presenter.refresh();
    }
  }

  /** Copies an area of a picture so that its corner lands on (x, y). */
  public void paste(int id, Area cut, int x, int y) {
    Bitmap picture = picture(id);
    if (picture != null) {
      Blits.copy(presenter.canvas(), picture, cut.x(), cut.y(), cut.width(), cut.height(), x, y);
    }
  }

  public void restoreBackground(int x, int y, int width, int height) {
    Bitmap picture = background();
    if (picture != null) {
      Blits.copy(presenter.canvas(), picture, x, y, width, height, x, y);
    }
  }

  /** Call it after pictures were stored in another way than by {@link #savePicture}. */
  public void picturesChanged() {
    savedText.clear();
    pictures = new Pictures(board.flash(), board.size());
  }

  public void savePicture(int id) throws IOException {
    Canvas canvas = presenter.canvas();
    Pictures before = pictures;
    before.save(id, canvas);
    if (!before.equals(pictures)) {
      // Another caller's write came first, and the list that it made lacks this picture.
      picturesChanged();
    }
    TextMarks marks = canvas.marks();
    if (marks != null) {
      TextMarks copy = marks.blank();
      copy.copied(marks, 0, 0, canvas.width(), canvas.height(), 0, 0);
      savedText.remove(id);
      savedText.put(id, copy);
      if (savedText.size() > SAVED_TEXTS) {
        savedText.remove(savedText.keySet().iterator().next());
      }
    }
  }

  /** Keeps a copy of an area, in its place, beside any kept before. */
  void stash(Area cut) {
    Canvas canvas = presenter.canvas();
    if (stash == null) {
      stash = canvas.spare(Size.of(canvas));
    }
    Blits.copy(stash, canvas, cut.x(), cut.y(), cut.width(), cut.height(), cut.x(), cut.y());
    stashed.include(cut);
  }

  void unstash(Area cut) {
    Canvas canvas = presenter.canvas();
    if (stash != null) {
      canvas.clip(stashed);
      Blits.copy(canvas, stash, cut.x(), cut.y(), cut.width(), cut.height(), cut.x(), cut.y());
      canvas.unclip();
    }
    if (!stashed.contains(cut.x(), cut.y())
        || !stashed.contains(cut.x() + cut.width() - 1, cut.y() + cut.height() - 1)) {
      diagnostics.warn(
          "7F (restore an area) asked for pixels that E9 has not saved; those stay as they are");
    }
  }

  private @Nullable Bitmap load(int id) {
    try {
      Bitmap picture = pictures.get(id);
      if (picture != null && !savedText.isEmpty()) {
        picture.setMarks(savedText.get(id));
      }
      return picture;
    } catch (IOException e) {
      diagnostics.warn("cannot read picture " + id + ": " + e.getMessage());
      return null;
    }
  }
}
