package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.art.Artwork;
import io.paneltwin.controls.format.ShowKind;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.shown.ShownControls;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.TextMarks;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The page that shows. A write only marks its words, so that no reply waits for drawing. Once they
 * have stopped changing, the layers that show them are painted again from the picture up.
 */
@API(status = INTERNAL)
public final class Scene {
  private static final long QUIET = 5 * Timers.MILLISECOND;
  private static final long LATEST = 30 * Timers.MILLISECOND;

  /** The pressed picture of the control under the finger, which lies below the display controls. */
  public final Patch pressed;

  private final Stage stage;
  private final Presenter presenter;
  private final Map<Integer, List<byte[]>> records;
  private final PageAnimation animation;
  private final Regions regions;
  private final Area screen;
  private final Timers.Timer quiet;
  private final Timers.Timer tick;

  /** The layers of the pages that have been shown, by page. */
  private final List<@Nullable List<Layer>> built = new ArrayList<>();

  private final List<Layer> above = new ArrayList<>();

  /** All of the present page, from the bottom up. */
  private final List<Layer> layers = new ArrayList<>();

  private int page;
  private int picture;
  private int pictureLibrary = Artwork.PAGES;
  private boolean whole = true;
  private boolean entered;
  private boolean frozen;
  private boolean textIsFollowed;
  private long deadline;

  /** Copies the descriptions of all pages' controls to their pointers. No page shows yet. */
  public Scene(Stage stage, Presenter presenter, SortedMap<Integer, List<byte[]>> records) {
    this.stage = stage;
    this.presenter = presenter;
    this.records = records;
    Size size = stage.board.size();
    pressed = new Patch(stage, this);
    animation = new PageAnimation(stage, this);
    regions = new Regions(size);
    screen = new Area().set(0, 0, size.width(), size.height());
    quiet = stage.board.timers().create(this::present);
    tick = stage.board.timers().create(this::present);
    for (List<byte[]> controls : records.values()) {
      for (byte[] record : controls) {
        stage.memory.write(
            2 * ShowLayouts.SP.of(record),
            record,
            ShowLayouts.VP.at(),
            2 * ShowLayouts.describedWords(record));
      }
    }
    Runnable schedule = this::schedule;
    stage.memory.onChange(schedule);
    stage.curves.memory.onChange(schedule);
  }

  /** Adds a layer over the display controls of every page. Call it before {@link #start}. */
  public void addAbove(Layer layer) {
    above.add(layer);
  }

  /** Shows the first page, on black if it has no picture. */
  public void start(int first) {
    picture = first;
    enter(first);
    animate();
  }

  public int page() {
    return page;
  }

  /** Whether an animation is leafing through pages. */
  public boolean isAnimating() {
    return animation.isRunning();
  }

  /** Shows a page, unless it has no picture; says whether it has. */
  public boolean show(int next) {
    if (!stage.artwork.require(Artwork.PAGES, next)) {
      return false;
    }
    // Hosts repeat the present page all the time, which must disturb no finger and no animation.
    if (next != page || (animation.isRunning() && !animation.isOf(next))) {
      animation.stop();
      enter(next);
      animate();
    }
    return true;
  }

  /** Has everything painted again, as a picture or library has changed. */
  public void invalidate() {
    whole = true;
    schedule();
  }

  /** Leaves the screen as it is, or has it follow the memory again. */
  public void setFrozen(boolean on) {
    if (on != frozen) {
      frozen = on;
      invalidate();
    }
  }

  /** Has a layer laid out and painted again. */
  public void invalidate(Layer layer) {
    layer.layAgainAt(0);
    schedule();
  }

  /** Paints what has changed, and has it shown. */
  public void present() {
    if (frozen) {
      return;
    }
    for (int i = 0; i < layers.size(); i++) {
      if (entered || layers.get(i).isOutdated()) {
        layers.get(i).update();
      }
    }
    entered = false;
    if (!textIsFollowed && presenter.canvas().marks() != null) {
      // Only what is painted from now on counts as text.
      textIsFollowed = true;
      whole = true;
    }
    long now = stage.now();
    long due = Timers.NEVER;
    regions.clear();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (whole || layer.due() <= now || layer.isOutdated()) {
        regions.add(whole ? screen : layer.bounds);
        layer.layOut();
        regions.add(layer.bounds);
      }
      due = Math.min(due, layer.due());
    }
    whole = false;
    stage.memory.forgetChanges();
    stage.curves.memory.forgetChanges();
    includeIndivisibles();
    for (int i = 0; i < regions.count(); i++) {
      paint(presenter.canvas(), regions.get(i));
    }
    presenter.canvas().unclip();
    presenter.refresh();
    quiet.cancel();
    tick.cancel();
    if (due != Timers.NEVER) {
      tick.pace(Math.max(due - now, Timers.MILLISECOND));
    }
  }

  public void stop() {
    quiet.cancel();
    tick.cancel();
    animation.stop();
  }

  /** Returns the picture behind the controls. It is valid until two others have been asked for. */
  public @Nullable Bitmap background() {
    return stage.artwork.picture(pictureLibrary, picture);
  }

  /** Goes to a page, but does not start its animation. */
  void enter(int next) {
    page = next;
    setPicture(Artwork.PAGES, next);
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).leave();
    }
    entered = true;
    layers.clear();
    layers.add(pressed);
    List<Layer> controls = controlsOf(next);
    for (int i = 0; i < controls.size(); i++) {
      controls.get(i).enter();
      layers.add(controls.get(i));
    }
    for (int i = 0; i < above.size(); i++) {
      layers.add(above.get(i));
    }
    stage.host.pageChanged();
  }

  /** Starts the present page's animation, if it has one. */
  void animate() {
    List<Layer> controls = controlsOf(page);
    for (int i = 0; i < controls.size() && !animation.isRunning(); i++) {
      if (controls.get(i) instanceof PageAnimation.Start start) {
        animation.start(start);
      }
    }
  }

  /** Without such a picture, the last one stays. */
  void setPicture(int library, int id) {
    if (stage.artwork.has(library, id)) {
      pictureLibrary = library;
      picture = id;
    }
    invalidate();
  }

  private void schedule() {
    if (!quiet.isRunning()) {
      deadline = stage.now() + LATEST;
    }
    quiet.start(Math.min(QUIET, deadline - stage.now()));
  }

  private List<Layer> controlsOf(int number) {
    while (built.size() <= number) {
      built.add(null);
    }
    List<Layer> controls = built.get(number);
    if (controls == null) {
      controls = new ArrayList<>();
      for (byte[] record : records.getOrDefault(number, List.of())) {
        ShowKind kind = ShowKind.of(record);
        if (kind != null) {
          controls.add(ShownControls.create(kind, stage, this, record.clone()));
        }
      }
      built.set(number, controls);
    }
    return controls;
  }

  private void includeIndivisibles() {
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i).isIndivisible() && regions.complete(layers.get(i).bounds)) {
        i = -1;
      }
    }
  }

  private void paint(Canvas canvas, Area region) {
    canvas.clip(region);
    Bitmap back = background();
    if (back == null || back.width() < canvas.width() || back.height() < canvas.height()) {
      Rectangles.fill(canvas, 0, 0, canvas.width(), canvas.height(), (short) 0);
    }
    if (back != null) {
      Blits.copy(canvas, back, 0, 0, back.width(), back.height(), 0, 0);
    }
    for (int i = 0; i < layers.size(); i++) {
      Area bounds = layers.get(i).bounds;
      if (Regions.overlap(bounds, region)) {
        int left = Math.max(bounds.x(), region.x());
        int top = Math.max(bounds.y(), region.y());
        canvas.clip(
            left,
            top,
            Math.min(bounds.x() + bounds.width(), region.x() + region.width()) - left,
            Math.min(bounds.y() + bounds.height(), region.y() + region.height()) - top);
        TextMarks marks = canvas.marks();
        if (marks != null) {
          marks.drawnBy(layers.get(i), layers.get(i).isPlaceholder());
        }
        layers.get(i).paint(canvas);
      }
    }
  }
}
