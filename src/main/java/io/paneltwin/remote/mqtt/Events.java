package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.device.Touch;
import io.paneltwin.pages.format.Json;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Timers;
import java.util.Map;

/** Publishes touches, and what has gone wrong. */
final class Events implements Watcher {
  private static final int ERROR_BURST = 20;
  private static final long ERROR_INTERVAL = Timers.SECOND / 10;
  private static final int LONGEST = 300;

  private final Mqtt.Options options;
  private final Mailbox mailbox;
  private final Clock clock;
  private long quietUntil;
  private long unreported;
  private volatile String source = "";

  Events(Mqtt.Options options, Mailbox mailbox, Clock clock) {
    this.options = options;
    this.mailbox = mailbox;
    this.clock = clock;
  }

  @Override
  public void received(Caller caller, byte[] bytes, int offset, int length) {
    source = caller.name();
  }

  @Override
  public void touched(int finger, Touch touch, int x, int y) {
    if (touch != Touch.MOVE) {
      publish(
          "event/touch",
          Json.object(
              "event_type", touch == Touch.DOWN ? "down" : "up", "x", x, "y", y, "finger", finger));
    }
  }

  @Override
  public void rejected(String reason) {
    error(source, reason);
  }

  /** Reports a fault, or counts it if there have been many. */
  synchronized void error(String from, String cause) {
    long now = clock.nanos();
    if (quietUntil - now >= ERROR_BURST * ERROR_INTERVAL) {
      unreported++;
      return;
    }
    quietUntil = Math.max(quietUntil, now) + ERROR_INTERVAL;
    publish(
        "event/error",
        Json.object("source", cut(from), "cause", cut(cause), "unreported", unreported));
    unreported = 0;
  }

  private void publish(String topic, Map<String, Object> event) {
    mailbox.event(options.topic(topic), Json.line(event).getBytes(UTF_8));
  }

  static String cut(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text;
  }
}
