package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.art.Artwork;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.PageAnimationFields;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Timers;
import org.apiguardian.api.API;

/** Leafs through pages, or through the pictures of a library behind one page. */
@API(status = INTERNAL)
public final class PageAnimation {
  private static final long UNIT = 8 * Timers.MILLISECOND;

  /** The control that starts one. It paints nothing itself. */
  public static final class Start extends Layer {
    private final byte[] record;

    public Start(byte[] record) {
      this.record = record;
    }

    @Override
    protected void lay() {}

    @Override
    protected void paint(Canvas canvas) {}
  }

  private final Stage stage;
  private final Scene scene;
  private final Timers.Timer timer;

  private byte[] record = {};
  private int home;
  private int next;
  private boolean running;

  PageAnimation(Stage stage, Scene scene) {
    this.stage = stage;
    this.scene = scene;
    timer = stage.board.timers().create(this::step);
  }

  boolean isRunning() {
    return running;
  }

  /** Whether this is the page whose control has started it, and that still shows. */
  boolean isOf(int page) {
    return page == home && page == scene.page();
  }

  void start(Start control) {
    record = control.record;
    stage.describe(record);
    home = scene.page();
    next = PageAnimationFields.FIRST.of(record);
    boolean showsFirst = library() == Artwork.PAGES && next == home;
    if (ShowLayouts.VP.of(record) >> 8 != 0xFF && !(showsFirst && next == last())) {
      next += showsFirst ? Integer.signum(last() - next) : 0;
      running = true;
      waitForNext();
    }
  }

  void stop() {
    running = false;
    timer.cancel();
  }

  private void step() {
    int shown = next;
    next += Integer.signum(last() - shown);
    if (!stage.artwork.has(library(), shown)) {
      stage.board.diagnostics().warn("the animation of page %d lacks some of its pictures", home);
    }
    if (library() == Artwork.PAGES) {
      scene.enter(shown);
    } else {
      scene.setPicture(library(), shown);
    }
    scene.present();
    if (shown != last()) {
      waitForNext();
      return;
    }
    int end = PageAnimationFields.END.of(record);
    if (library() != Artwork.PAGES && end != home && stage.artwork.has(Artwork.PAGES, end)) {
      scene.enter(end);
    }
    running = false;
    scene.animate();
  }

  private void waitForNext() {
    timer.pace(Math.max(PageAnimationFields.TIME.of(record), 1) * UNIT);
  }

  private int last() {
    return PageAnimationFields.LAST.of(record);
  }

  private int library() {
    boolean own =
        stage.config.generation == Generation.T5L && PageAnimationFields.LIBRARY.isSet(record);
    return own ? PageAnimationFields.LIBRARY.of(record) : Artwork.PAGES;
  }
}
