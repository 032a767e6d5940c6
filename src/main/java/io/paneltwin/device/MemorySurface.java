package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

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

  /** Like {@link #snapshot}, but into an earlier one's pixels if that is of the same size. */
  @API(status = INTERNAL)
  public synchronized Bitmap snapshot(@Nullable Bitmap spare) {
    if (spare == null || !Size.of(spare).equals(size)) {
      return snapshot();
    }
    System.arraycopy(pixels, 0, spare.pixels(), 0, pixels.length);
    return spare;
  }

  /**
   * Waits up to a time for an update after {@code seen}; 0, or an unknown version, gets all rows.
   */
  public Rows changedSince(long seen, long millis) throws InterruptedException {
    return changedSince(seen, millis, ByteBuffer::allocate);
  }

  /** The same, into the start of a buffer that {@code room} gives for so many bytes. */
  @API(status = INTERNAL)
  @SuppressWarnings("ByteBufferBackingArray") // The buffers are whole arrays.
  public synchronized Rows changedSince(long seen, long millis, IntFunction<ByteBuffer> room)
      throws InterruptedException {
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
    ByteBuffer rows = room.apply(2 * (bottom - top) * size.width()).order(ByteOrder.LITTLE_ENDIAN);
    rows.asShortBuffer().put(pixels, top * size.width(), (bottom - top) * size.width());
    return new Rows(version, top, rows.array());
  }
}
