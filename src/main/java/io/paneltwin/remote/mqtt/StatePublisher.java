package io.paneltwin.remote.mqtt;

import io.paneltwin.device.Touch;
import io.paneltwin.pages.format.Json;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import io.paneltwin.runtime.Values;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Publishes what has changed: four times a second while anything comes in, which is the rate limit,
 * and else once.
 */
final class StatePublisher implements Watcher {
  private static final long PERIOD_MILLIS = 250;
  private static final long IDLE_MILLIS = 1000;

  /** How soon a reading's new value is looked at again. */
  private static final long CONFIRM_MILLIS = 100;

  private static final long STATS_PERIOD = 2 * Timers.SECOND;

  /** {@code values} is null if none has changed. */
  private record Look(
      int page,
      String backlight,
      List<NamedValues.Variable> named,
      @Nullable Map<String, String> values,
      Set<String> unwritten) {}

  private final Mqtt.Options options;
  private final ModuleHandle module;
  private final PublishQueue publishQueue;
  private final BacklightControl backlight;
  private final ScreenGuard guard;
  private final VariableTopics variables;
  private final Semaphore stirred = new Semaphore(0);
  private final Clock clock = Clock.system();
  private final ReadingWatch readings;
  private long statsDue;

  // These belong to the module's thread.
  private @Nullable Values seen;
  private long seenVersion = -1;
  private List<NamedValues.Variable> named = List.of();

  StatePublisher(
      Mqtt.Options options,
      ModuleHandle module,
      PublishQueue publishQueue,
      BacklightControl backlight,
      ScreenGuard guard,
      VariableTopics variables) {
    this.options = options;
    this.module = module;
    this.publishQueue = publishQueue;
    this.backlight = backlight;
    this.guard = guard;
    this.variables = variables;
    readings = new ReadingWatch(module, clock);
  }

  void run() throws InterruptedException {
    while (true) {
      try {
        publish(module.call(firmware -> look(firmware.face())));
        publishReadings();
      } catch (RuntimeException | VirtualMachineError e) {
        module.diagnostics().warn("mqtt: " + Mqtt.internalError(e));
      }
      if (stirred.tryAcquire(IDLE_MILLIS, TimeUnit.MILLISECONDS)) {
        Thread.sleep(PERIOD_MILLIS);
      }
    }
  }

  /** Has the module looked at soon. */
  void stir() {
    if (stirred.availablePermits() == 0) {
      stirred.release();
    }
  }

  @Override
  public void received(Caller caller, byte[] bytes, int offset, int length) {
    stir();
  }

  @Override
  public void touched(int finger, Touch touch, int x, int y) {
    stir();
  }

  @Override
  public boolean intercepts(Firmware firmware) {
    // The press may be taken to light the screen, and then nobody hears of it.
    stir();
    return false;
  }

  @Override
  public void restarted() {
    readings.restart();
    stir();
  }

  @SuppressWarnings("ReferenceEquality") // Another project has other Values.
  private Look look(Face face) {
    guard.review(face);
    Values values = face.values();
    long version = values == null ? 0 : values.version();
    boolean same = values == seen && version == seenVersion;
    named = values == seen ? named : NamedValues.variablesOf(values);
    seen = values;
    seenVersion = version;
    Map<String, String> read = same ? null : values == null ? Map.of() : values.read();
    return new Look(
        face.page(),
        backlight.state(),
        named,
        read,
        same || values == null ? Set.of() : values.unwritten());
  }

  private void publishReadings() throws InterruptedException {
    Map<String, String> states = readings.look();
    if (readings.isUnsure()) {
      Thread.sleep(CONFIRM_MILLIS);
      states = readings.look();
    }
    variables.publishReadings(states);
    if (readings.isUnsure()) {
      stir();
    }
  }

  private void publish(Look look) {
    variables.setNamed(new NamedValues(look.named, readings.readings()));
    publishQueue.state(options.topic("state/backlight"), look.backlight);
    publishQueue.state(options.topic("state/page"), Integer.toString(look.page));
    if (look.values != null) {
      variables.publish(look.values, look.unwritten);
    }
    if (clock.nanos() >= statsDue) {
      statsDue = clock.nanos() + STATS_PERIOD;
      Map<String, Object> status = module.status();
      status.keySet().retainAll(List.of("dialect", "baud", "frames", "rejected", "warnings"));
      publishQueue.state(
          options.topic("state/stats"),
          Json.line(Json.with(status, "dropped", publishQueue.dropped())));
    }
  }
}
