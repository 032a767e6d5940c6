package io.paneltwin.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/** All that a capture holds. {@link #story} is like "AA00 &lt;4F4B @100 AA52", with times in ms. */
public final class Heard implements CaptureListener {
  public final List<String> notes;
  private final StringBuilder host = new StringBuilder();
  private final StringBuilder module = new StringBuilder();
  private final StringBuilder story = new StringBuilder();
  private String last = "";
  private long millis;

  public Heard(byte[] file, Capture.Hints hints) throws IOException, InterruptedException {
    Capture capture = Capture.of(file, hints);
    notes = capture.notes();
    capture.read(this);
  }

  public static Heard of(byte[] file) throws IOException, InterruptedException {
    return new Heard(file, Capture.Hints.NONE);
  }

  public static Heard of(String file) throws IOException, InterruptedException {
    return of(file.getBytes(UTF_8));
  }

  public String host() {
    return host.toString();
  }

  @Override
  public void host(byte[] bytes) {
    add(host, " ", bytes);
  }

  public String module() {
    return module.toString();
  }

  @Override
  public void module(byte[] bytes) {
    add(module, " <", bytes);
  }

  /** Steps of under 2 ms, as between a frame's bytes, are left out. */
  public String story() {
    return story.toString().strip();
  }

  @Override
  public void timeIs(long nanos) {
    long now = Math.round(nanos / 1e6);
    if (now - millis > 1) {
      story.append(" @").append(now);
      last = "";
    }
    millis = now;
  }

  private void add(StringBuilder side, String mark, byte[] bytes) {
    String hex = HexFormat.of().withUpperCase().formatHex(bytes);
    side.append(hex);
    story.append(mark.equals(last) ? "" : mark).append(hex);
    last = mark;
  }
}
