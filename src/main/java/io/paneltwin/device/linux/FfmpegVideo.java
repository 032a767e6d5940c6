package io.paneltwin.device.linux;

import io.paneltwin.device.Threads;
import io.paneltwin.device.VideoDecoder;
import io.paneltwin.raster.Size;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The frames of one ffmpeg process, read one ahead on a thread of their own. */
final class FfmpegVideo implements VideoDecoder.Video {
  private static final long PATIENCE_SECONDS = 20;

  private final String name;
  private final Process process;
  private final boolean patient;
  private final ByteBuffer frame;
  private final Semaphore ready = new Semaphore(0);
  private final Semaphore taken = new Semaphore(0);
  private final Thread reader;
  private volatile boolean ended;
  private volatile boolean failed;
  private volatile String complaint = "ffmpeg failed";

  FfmpegVideo(String name, Process process, Size size, boolean patient) {
    this.name = name;
    this.process = process;
    this.patient = patient;
    frame = ByteBuffer.allocate(2 * size.area()).order(ByteOrder.LITTLE_ENDIAN);
    Thread listener = Threads.start("video errors", this::keepLastComplaint);
    reader = Threads.start("video reader", () -> readFrames(listener));
  }

  @Override
  public VideoDecoder.Frame next(short[] pixels) throws IOException {
    try {
      if (!ready.tryAcquire(patient ? PATIENCE_SECONDS : 0, TimeUnit.SECONDS)) {
        return VideoDecoder.Frame.NOT_YET;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return VideoDecoder.Frame.NOT_YET;
    }
    if (failed) {
      throw new IOException("cannot play " + name + ": " + complaint);
    }
    if (ended) {
      return VideoDecoder.Frame.ENDED;
    }
    frame.asShortBuffer().get(pixels);
    taken.release();
    return VideoDecoder.Frame.NEW;
  }

  @Override
  public void close() {
    reader.interrupt();
    process.destroyForcibly();
  }

  private void readFrames(Thread listener) throws InterruptedException {
    try (InputStream in = process.getInputStream()) {
      while (in.readNBytes(frame.array(), 0, frame.capacity()) == frame.capacity()) {
        ready.release();
        taken.acquire();
      }
      failed = process.waitFor() != 0;
    } catch (IOException e) {
      failed = true;
    }
    listener.join();
    ended = true;
    ready.release();
  }

  private void keepLastComplaint() {
    try (BufferedReader errors = process.errorReader()) {
      for (String line = errors.readLine(); line != null; line = errors.readLine()) {
        complaint = line.replace("cache:pipe:0: ", "");
      }
    } catch (IOException e) {
      complaint = String.valueOf(e.getMessage());
    }
  }
}
