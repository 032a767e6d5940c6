package io.paneltwin.protocol.dwin.relatives.t5uic1;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import org.jspecify.annotations.Nullable;

/** Sixteen runs of icons, each shown in a loop at a place of its own. */
final class Animations {
  private static final int COUNT = 16;
  private static final long TICK = 10 * Timers.MILLISECOND;

  // The bits of command 28's mode.
  private static final int RUN = 0x80;
  private static final int RESTART = 0x40;

  private final T5uic1Module module;
  private final @Nullable Animation[] all = new Animation[COUNT];

  private final class Animation {
    private final Timers.Timer timer = module.board.timers().create(this::step);
    private int x;
    private int y;
    private int library;
    private int first;
    private int last;
    private long period;

    /** The icon to show next. */
    private int next = -1;

    private void step() {
      next = next < first || next > last ? first : next;
      Bitmap icon = module.icon(library, next++);
      Presenter presenter = module.display.presenter;
      if (icon != null) {
        Blits.copy(presenter.canvas(), icon, 0, 0, icon.width(), icon.height(), x, y);
        presenter.schedule();
      }
      timer.pace(period);
    }

    private void run(boolean on) {
      if (!on) {
        timer.cancel();
      } else if (!timer.isRunning()) {
        step();
      }
    }
  }

  Animations(T5uic1Module module) {
    this.module = module;
  }

  /** Runs command 28. */
  void define(Args in) {
    int x = in.u16();
    int y = in.u16();
    int mode = in.u8();
    int library = in.u8();
    int first = in.u8();
    int last = in.u8();
    if (first > last) {
      throw new Refusal("its first icon, " + first + ", comes after its last, " + last);
    }
    Animation animation = all[mode % COUNT];
    if (animation == null) {
      animation = new Animation();
      all[mode % COUNT] = animation;
    }
    animation.x = x;
    animation.y = y;
    animation.library = library;
    animation.first = first;
    animation.last = last;
    animation.period = Math.max(in.u8(), 1) * TICK;
    if ((mode & RESTART) != 0) {
      animation.next = first;
      animation.run(false);
    }
    animation.run((mode & RUN) != 0);
  }

  /** Runs those whose bit is set, and stops the others. */
  void run(int mask) {
    for (int i = 0; i < COUNT; i++) {
      Animation animation = all[i];
      if (animation != null) {
        animation.run((mask & (1 << i)) != 0);
      }
    }
  }
}
