package io.paneltwin.remote.web;

import io.paneltwin.capture.script.ScriptWriter;
import io.paneltwin.device.Touch;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import java.time.LocalDateTime;
import java.util.Locale;

/** Writes down what reaches the module and what it sends, as a script for {@code replay}. */
final class ScriptRecorder implements Watcher {
  private static final int LIMIT = 4 << 20;

  private final Clock clock;
  private StringBuilder script = new StringBuilder();
  private volatile boolean recording;
  private ScriptWriter writer = new ScriptWriter(line -> {}, 0, LocalDateTime.MIN);
  private String source = "";

  ScriptRecorder(Clock clock) {
    this.clock = clock;
  }

  synchronized void start(String flags, LocalDateTime now) {
    script =
        new StringBuilder(
            "# paneltwin replay recording.hex " + flags + " --project YOUR-PROJECT\n");
    writer = new ScriptWriter(this::add, clock.nanos(), now);
    source = "";
    recording = true;
  }

  void stop() {
    recording = false;
  }

  boolean isOn() {
    return recording;
  }

  synchronized String script() {
    return script.toString().strip();
  }

  /** Returns "off", "on", or "full" once it has stopped at its limit. */
  synchronized String state() {
    return recording ? "on" : script.length() >= LIMIT ? "full" : "off";
  }

  @Override
  public synchronized void received(Caller caller, byte[] bytes, int offset, int length) {
    if (begin(caller.name())) {
      writer.host(bytes, offset, length);
    }
  }

  @Override
  public void touched(int finger, Touch touch, int x, int y) {
    addInput(
        (finger == 0 ? "@touch " : "@finger " + finger + " ")
            + touch.name().toLowerCase(Locale.ROOT)
            + " "
            + Math.max(x, 0)
            + " "
            + Math.max(y, 0));
  }

  @Override
  public void pressed(int key, boolean down) {
    addInput("@key " + key + (down ? " down" : " up"));
  }

  @Override
  public synchronized void sent(String hex, byte[] message) {
    if (begin(source)) {
      writer.module(message, 0, message.length);
    }
  }

  private synchronized void addInput(String directive) {
    if (begin("panel")) {
      add(directive);
    }
  }

  /** Writes the time that has passed and who speaks, and says whether to write on. */
  private boolean begin(String from) {
    if (!recording) {
      return false;
    }
    writer.timeIs(clock.nanos());
    if (!from.equals(source)) {
      add("# " + from);
    }
    source = from;
    return true;
  }

  private void add(String line) {
    script.append(line).append('\n');
    recording &= script.length() < LIMIT;
  }
}
