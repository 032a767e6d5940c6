package io.paneltwin.pages;

import io.paneltwin.device.Backlight;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.PageProperties.Timeout;
import io.paneltwin.pages.scene.Scene;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Timers;
import java.util.function.IntConsumer;

/** What happens while nobody touches the screen: the page's time-out, and the screen saver. */
final class IdleTimers {
  private static final int FULL = 63;

  private final Variables variables;
  private final Backlight backlight;
  private final Scene scene;
  private final IntConsumer showPage;
  private final Timers.Timer timeout;
  private final Timers.Timer dimmer;
  private final Timers.Timer saver;
  private boolean fingerDown;
  private boolean dimmed;
  private int level = -1;
  private int returnPage = Node.NONE;

  IdleTimers(
      Board board, Backlight backlight, Variables variables, Scene scene, IntConsumer showPage) {
    this.variables = variables;
    this.scene = scene;
    this.showPage = showPage;
    this.backlight = backlight;
    timeout = board.timers().create(() -> showPage.accept(Timeout.PAGE.of(pageTimeout())));
    saver = board.timers().create(this::showSaverPage);
    dimmer = board.timers().create(this::dim);
  }

  /** Takes a touch, and says whether it was needed to make the page visible again. */
  boolean touched(boolean down) {
    fingerDown = down;
    int back = returnPage;
    boolean hidden = back != Node.NONE || (dimmed && level == 0);
    restartSaver();
    if (back != Node.NONE) {
      showPage.accept(back);
    }
    pageShown();
    return hidden;
  }

  void pageShown() {
    returnPage = Node.NONE;
    start(timeout, Timeout.SECONDS.of(pageTimeout()));
  }

  void restartSaver() {
    dimmed = false;
    saver.cancel();
    start(dimmer, variables.get(Registers.SAVER_SECONDS, 2, false));
    light();
  }

  void light() {
    int wanted =
        Math.min(
            Math.min(variables.u8(Registers.BACKLIGHT), FULL),
            dimmed ? variables.u8(Registers.SAVER_BACKLIGHT) : FULL);
    if (wanted != level) {
      level = wanted;
      backlight.setBrightness((double) level / FULL);
    }
  }

  void stop() {
    timeout.cancel();
    dimmer.cancel();
    saver.cancel();
  }

  private Node pageTimeout() {
    return PageProperties.TIMEOUT.of(scene.page().node);
  }

  private void dim() {
    dimmed = true;
    light();
    saver.start(variables.get(Registers.SAVER_PAGE_SECONDS, 2, false) * Timers.SECOND);
  }

  private void showSaverPage() {
    int page = (int) variables.get(Registers.SAVER_PAGE, 2, false);
    int from = scene.page().id;
    if (page != 0xFFFF) {
      showPage.accept(page);
      returnPage = scene.page().id == from ? Node.NONE : from;
    }
  }

  /** A finger that rests sends nothing, so the time counts only from when it is lifted. */
  private void start(Timers.Timer timer, long seconds) {
    timer.cancel();
    if (seconds > 0 && !fingerDown) {
      timer.start(seconds * Timers.SECOND);
    }
  }
}
