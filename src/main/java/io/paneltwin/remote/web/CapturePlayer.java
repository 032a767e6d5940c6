package io.paneltwin.remote.web;

import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureException;
import io.paneltwin.capture.CaptureListener;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Receiver;
import io.paneltwin.device.Threads;
import io.paneltwin.device.Touch;
import io.paneltwin.project.Causes;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Firmware;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plays an uploaded capture in real time, one at once. Of a script's directives only waits, touches
 * and keys are carried out, so that a browser cannot reach files or the clock.
 */
final class CapturePlayer {
  private static final int MAX_CAPTURE = 16 << 20;

  private final ModuleHandle module;
  private final Caller caller;
  private final Clock clock;
  private volatile @Nullable Thread playing;

  CapturePlayer(ModuleHandle module, Caller caller, Clock clock) {
    this.module = module;
    this.caller = caller;
    this.clock = clock;
  }

  boolean isPlaying() {
    Thread thread = playing;
    return thread != null && thread.isAlive();
  }

  synchronized void serve(Request request) throws IOException, InterruptedException {
    if (request.number("on", "1", 1) == 0) {
      stop();
      request.say(200, "ok");
      return;
    }
    String channel = request.text("channel", "");
    Integer baud = module.status().get("baud") instanceof Integer rate && rate > 0 ? rate : null;
    Capture.Hints hints = new Capture.Hints(channel.isEmpty() ? null : channel, baud);
    try {
      Capture capture = Capture.open(request.body(), MAX_CAPTURE, hints);
      stop();
      playing = Threads.start("capture player", () -> play(capture));
      request.say(
          202, ("Read as " + capture.form() + ".\n" + String.join("\n", capture.notes())).strip());
    } catch (CaptureException e) {
      request.say(400, Causes.of(e));
    }
  }

  private void stop() throws InterruptedException {
    Thread thread = playing;
    if (thread != null) {
      thread.interrupt();
      thread.join();
    }
  }

  private void play(Capture capture) throws InterruptedException {
    Playback playback = new Playback();
    try (capture) {
      capture.read(playback);
    } catch (IOException e) {
      if (!Thread.interrupted()) {
        module.diagnostics().warn("cannot play the capture: " + Causes.of(e));
      }
    } finally {
      playback.end();
    }
  }

  private final class Playback implements CaptureListener {
    /** A silence that ends any frame, before the lane is closed. */
    private static final long END_MILLIS = 250;

    private final Receiver lane = module.connect(caller, Absent.LINK);
    private final long start = clock.nanos();

    @Override
    public void host(byte[] bytes) throws InterruptedException {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      lane.receive(bytes, 0, bytes.length);
    }

    @Override
    public void timeIs(long nanos) throws InterruptedException {
      TimeUnit.NANOSECONDS.sleep(start + nanos - clock.nanos());
    }

    @Override
    public void touch(int finger, Touch touch, int x, int y) throws InterruptedException {
      act(firmware -> firmware.touch(finger, touch, x, y));
    }

    @Override
    public void key(int key, boolean down) throws InterruptedException {
      act(firmware -> firmware.key(key, down));
    }

    private void act(Consumer<Firmware> action) throws InterruptedException {
      module.call(
          firmware -> {
            action.accept(firmware);
            return true;
          });
    }

    void end() throws InterruptedException {
      try {
        Thread.sleep(END_MILLIS);
      } finally {
        lane.end();
      }
    }
  }
}
