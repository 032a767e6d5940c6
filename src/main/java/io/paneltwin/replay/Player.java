package io.paneltwin.replay;

import io.paneltwin.capture.CaptureListener;
import io.paneltwin.device.Touch;
import io.paneltwin.runtime.Port;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does to a module what a capture says, and checks what a script expects. */
final class Player implements CaptureListener {
  private static final long END_PAUSE = 250 * Timers.MILLISECOND;

  private final VirtualModule module;
  private final Consumer<String> failures;

  /** Bytes are handed over in full chunks, so that it makes no difference where lines end. */
  private final ByteBuffer pending = ByteBuffer.allocate(Port.CHUNK);

  private long now;
  private boolean justSent;
  private int failed;

  Player(VirtualModule module, Consumer<String> failures) {
    this.module = module;
    this.failures = failures;
  }

  /** Returns how many expectations have failed. */
  int finish() throws InterruptedException {
    caughtUp().pass(END_PAUSE);
    return failed;
  }

  @Override
  public void host(byte[] bytes) throws InterruptedException {
    justSent = true;
    for (int at = 0; at < bytes.length; ) {
      int count = Math.min(bytes.length - at, pending.remaining());
      pending.put(bytes, at, count);
      at += count;
      if (!pending.hasRemaining()) {
        caughtUp();
      }
    }
  }

  @Override
  public void timeIs(long nanos) throws InterruptedException {
    caughtUp().pass(nanos - now);
    now = nanos;
    justSent = false;
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) throws InterruptedException {
    caughtUp().act(firmware -> firmware.touch(finger, touch, x, y));
  }

  @Override
  public void key(int key, boolean down) throws InterruptedException {
    caughtUp().act(firmware -> firmware.key(key, down));
  }

  @Override
  public void setClock(LocalDateTime time) throws InterruptedException {
    caughtUp().setTime(time);
  }

  @Override
  public void savePng(Path file) throws IOException, InterruptedException {
    Script.savePng(caughtUp().screen(), file);
  }

  @Override
  public void expectSent(int line, byte[] bytes) throws InterruptedException {
    report(line, caughtUp().sent().check(bytes));
  }

  @Override
  public void expectText(int line, String text) throws InterruptedException {
    report(line, ExpectedText.check(text, caughtUp().text()));
  }

  @Override
  public void expectPng(int line, Path file) throws IOException, InterruptedException {
    String fault = ExpectedPicture.read(file, line).check(caughtUp().screen());
    String hint = justSent ? "; drawing shows only after a pause, so try @wait 10 first" : "";
    report(line, fault == null ? null : fault + hint);
  }

  private void report(int line, @Nullable String fault) {
    if (fault != null) {
      failed++;
      failures.accept("line " + line + ": " + fault);
    }
  }

  /** Returns the module, once it has had all bytes so far. */
  private VirtualModule caughtUp() throws InterruptedException {
    if (pending.position() > 0) {
      module.send(Arrays.copyOf(pending.array(), pending.position()));
      pending.clear();
    }
    return module;
  }
}
