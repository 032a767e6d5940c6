package io.paneltwin.device;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.TimeUnit;

/** A surface in the heap, for PNGs and the browser. Any thread may read it. */
public final class MemorySurface implements Surface {
  /** Whole rows from {@code top} on, as they were at {@code version}, in little-endian RGB565. */
  @SuppressWarnings("ArrayRecordComponent") // It is a copy, and never compared.
  public record Rows(long version, int top, byte[] pixels) {}

  private final Size size;
  private final short[] pixels;
  private final long[] rowVersions;
  private long version;

  public MemorySurface(Size size) {
    this.size = size;
    this.pixels = new short[size.area()];
    this.rowVersions = new long[size.height()];
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public synchronized void write(
      int x, int y, int width, int height, short[] from, int offset, int stride) {
    for (int row = 0; row < height; row++) {
      System.arraycopy(from, offset + row * stride, pixels, (y + row) * size.width() + x, width);
      rowVersions[y + row] = version;
    }
  }

  @Override
  public synchronized void update(Runnable writes) {
    version++;
    writes.run();
    notifyAll();
  }

  public synchronized Bitmap snapshot() {
    return new Bitmap(size, pixels.clone());
  }

  /**
   * Waits up to a time for an update after {@code seen}; 0, or an unknown version, gets all rows.
   */
  public synchronized Rows changedSince(long seen, long millis) throws InterruptedException {
    long deadline = System.nanoTime() + millis * 1_000_000;
    while (version == seen && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    long since = seen == 0 || seen > version ? -1 : seen;
    int top = 0;
    int bottom = size.height();
    while (top < bottom && rowVersions[top] <= since) {
      top++;
    }
    while (top < bottom && rowVersions[bottom - 1] <= since) {
      bottom--;
    }
    ByteBuffer rows =
        ByteBuffer.allocate(2 * (bottom - top) * size.width()).order(ByteOrder.LITTLE_ENDIAN);
    rows.asShortBuffer().put(pixels, top * size.width(), (bottom - top) * size.width());
    return new Rows(version, top, rows.array());
  }
}
