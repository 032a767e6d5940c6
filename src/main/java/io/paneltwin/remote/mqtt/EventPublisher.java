package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.device.Touch;
import io.paneltwin.pages.format.Json;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.RateLimiter;
import io.paneltwin.runtime.Timers;
import java.util.Locale;
import java.util.Map;

/** Publishes touches, buttons and keys, and what has gone wrong. */
final class EventPublisher implements Watcher {
  private static final int ERROR_BURST = 20;
  private static final long ERROR_INTERVAL = Timers.SECOND / 10;
  private static final int LONGEST = 300;

  private final Mqtt.Options options;
  private final PublishQueue publishQueue;
  private final RateLimiter errorLimiter;
  private long unreported;
  private volatile String source = "";

  EventPublisher(Mqtt.Options options, PublishQueue publishQueue, Clock clock) {
    this.options = options;
    this.publishQueue = publishQueue;
    errorLimiter = new RateLimiter(clock, ERROR_BURST, ERROR_INTERVAL);
  }

  @Override
  public void received(Caller caller, byte[] bytes, int offset, int length) {
    source = caller.name();
  }

  @Override
  public void resumed(Caller caller) {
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
  public void buttonPressed(int page, int id, int code, int variable) {
    publish(
        "event/button",
        Json.object(
            "event_type",
            "button",
            "page",
            page,
            "id",
            id,
            "code",
            code < 0 ? null : code,
            "variable",
            variable < 0 ? null : String.format(Locale.ROOT, "0x%04X", variable)));
  }

  @Override
  public void pressed(int key, boolean down) {
    if (down) {
      publish("event/button", Json.object("event_type", "key", "id", key));
    }
  }

  @Override
  public void rejected(String reason) {
    error(source, reason);
  }

  /** Reports a fault, or counts it if there have been many. */
  synchronized void error(String from, String cause) {
    if (!errorLimiter.tryPass()) {
      unreported++;
      return;
    }
    publish(
        "event/error",
        Json.object("source", cut(from), "cause", cut(cause), "unreported", unreported));
    unreported = 0;
  }

  private void publish(String topic, Map<String, Object> event) {
    publishQueue.event(options.topic(topic), Json.line(event).getBytes(UTF_8));
  }

  static String cut(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text;
  }
}
