package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.concurrent.atomic.AtomicLong;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A picture whose pixels never change, so that kernels may remember what they learn of it. */
public final class Bitmap implements Pixels {
  private static final AtomicLong SERIALS = new AtomicLong();

  private final short[] pixels;
  private final int width;
  private final int height;
  private @Nullable TextMarks marks;

  /** Identifies these pixels in a cache without keeping them alive. Never 0. */
  final long serial = SERIALS.incrementAndGet();

  /** Takes over {@code pixels}, which the caller must not change while this bitmap is in use. */
  public Bitmap(Size size, short[] pixels) {
    if (pixels.length < size.area()) {
      throw new IllegalArgumentException(pixels.length + " pixels do not fill " + size);
    }
    this.pixels = pixels;
    this.width = size.width();
    this.height = size.height();
  }

  @Override
  public short[] pixels() {
    return pixels;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  @API(status = INTERNAL)
  public @Nullable TextMarks marks() {
    return marks;
  }

  @API(status = INTERNAL)
  public void setMarks(@Nullable TextMarks newMarks) {
    marks = newMarks;
  }
}
