package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.GraphicProperties.LOOP;
import static io.paneltwin.pages.format.properties.GraphicProperties.MILLIS;

import io.paneltwin.runtime.Timers;

/** Pictures in turn. It starts afresh each time it appears. */
final class Animation extends Icon {
  private final long period;
  private final boolean loop;
  private long started = Timers.NEVER;
  private long frame;

  Animation(Place place) {
    super(place);
    period = MILLIS.of(place.node()) * Timers.MILLISECOND;
    loop = LOOP.of(place.node());
  }

  @Override
  protected void restart() {
    started = Timers.NEVER;
  }

  @Override
  protected long advance(long now) {
    started = isShown() ? Math.min(started, now) : Timers.NEVER;
    if (started == Timers.NEVER) {
      return Timers.NEVER;
    }
    long steps = (now - started) / period;
    long next = loop ? steps % pictures.length : Math.min(steps, pictures.length - 1L);
    dirty |= next != frame;
    frame = next;
    return loop || steps < pictures.length - 1 ? started + (steps + 1) * period : Timers.NEVER;
  }

  @Override
  long chosen() {
    return frame;
  }
}
