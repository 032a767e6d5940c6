package io.paneltwin.device;

import io.paneltwin.raster.Size;
import org.jspecify.annotations.Nullable;

/** A surface that holds back what is written to it, while the panel shows something else. */
public final class Curtain implements Surface {
  private final Surface panel;
  private @Nullable MemorySurface held;

  public Curtain(Surface panel) {
    this.panel = panel;
    this.held = new MemorySurface(panel.size());
  }

  /** Shows all that was held back, and lets everything through from now on. */
  public void open() {
    if (held != null) {
      Size size = size();
      panel.write(0, 0, size.width(), size.height(), held.snapshot().pixels(), 0, size.width());
      held = null;
    }
  }

  @Override
  public Size size() {
    return panel.size();
  }

  @Override
  public void write(int x, int y, int width, int height, short[] pixels, int offset, int stride) {
    (held == null ? panel : held).write(x, y, width, height, pixels, offset, stride);
  }
}
