package io.paneltwin.controls.shown.graphics;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A list of shapes that a host has written: a command, the most items, and the items. */
@API(status = INTERNAL)
public final class Drawing extends Shown {
  private static final int HEAD_WORDS = 2;
  private static final int STOP = 0xFF;
  private static final int SKIP = 0xFE;

  private final Shapes shapes;
  private int list;

  /** Null if the list has no command that draws. */
  private Shapes.@Nullable Shape command;

  public Drawing(Stage stage, byte[] record) {
    super(stage, record);
    shapes = new Shapes(stage, record);
  }

  @Override
  protected boolean isIndivisible() {
    // A flood fill spreads over all that it can reach.
    return command == Shapes.Shape.FLOOD;
  }

  @Override
  protected void lay(int vp) {
    list = vp;
    Shapes.Shape shape = Shapes.Shape.of(memory.word(vp));
    command = shape;
    watch(
        vp,
        HEAD_WORDS
            + (shape == null
                ? 0
                : (int)
                    Math.min(shapes.words(shape, vp + HEAD_WORDS, count(shape)), Memory.WORDS)));
    if (shape != null && ShowLayouts.BOX.of(record, bounds).width() == 1) {
      // Without a clipping box.
      bounds.set(0, 0, Size.MAX_SIDE, Size.MAX_SIDE);
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    Shapes.Shape shape = requireNonNull(command);
    int at = shapes.start(shape, list);
    for (int item = 0; item < count(shape) && at < Memory.WORDS; item++) {
      int mark = memory.word(at + shape.markWord) >> 8;
      if (mark == STOP) {
        return;
      }
      if (mark != SKIP && !shapes.draw(canvas, shape, at)) {
        stage
            .board
            .diagnostics()
            .warn("the drawing at %04X takes too long; it stops at item %d", list, item);
        return;
      }
      at += (int) Math.min(shapes.itemWords(shape, at), Memory.WORDS);
    }
  }

  private int count(Shapes.Shape shape) {
    int most = memory.word(list + 1);
    return shape == Shapes.Shape.POLYLINE ? most + 1 : shape.isBitmap() ? Math.min(most, 1) : most;
  }
}
