package io.paneltwin.remote.mqtt;

import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.remote.readings.Reading;
import io.paneltwin.remote.readings.ReadingTracker;
import io.paneltwin.remote.readings.Readings;
import io.paneltwin.runtime.Clock;
import io.paneltwin.screentext.TextRun;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Follows the store's readings on the screen, for the thread that publishes states. */
final class ReadingWatch {
  /** What shows, as seen on the module's thread. */
  private record Shown(int picture, List<TextRun> text) {}

  private final ModuleHandle module;
  private final Readings stored;
  private final Clock clock;
  private final Map<Reading, ReadingTracker> trackers = new LinkedHashMap<>();
  private List<Reading> readings = List.of();
  private String fault = "";
  private volatile boolean restarted;

  ReadingWatch(ModuleHandle module, Clock clock) {
    this.module = module;
    this.clock = clock;
    stored = new Readings(module.flash());
  }

  /** Forgets the values, as another project has come. It may be called on any thread. */
  void restart() {
    restarted = true;
  }

  /** Returns the readings as the store has them now; if it cannot be read, as it had them last. */
  List<Reading> readings() {
    try {
      readings = stored.list();
    } catch (IOException e) {
      if (!fault.equals(e.toString())) {
        module.diagnostics().warn("mqtt: cannot read the stored readings: " + e.getMessage());
      }
      fault = e.toString();
    }
    return readings;
  }

  /** Looks at the screen, unless there are no readings, and returns the state of each. */
  Map<String, String> look() throws InterruptedException {
    if (restarted) {
      restarted = false;
      trackers.clear();
    }
    trackers.keySet().retainAll(new HashSet<>(readings));
    Map<String, String> states = new LinkedHashMap<>();
    if (!readings.isEmpty()) {
      Shown shown =
          module.call(
              firmware -> new Shown(firmware.face().page(), firmware.face().followText().runs()));
      for (Reading reading : readings) {
        ReadingTracker tracker = trackers.computeIfAbsent(reading, ReadingTracker::new);
        tracker.look(shown.picture, shown.text, clock.nanos());
        states.put(
            reading.name(), Objects.requireNonNullElse(tracker.value(), RetainedStates.UNKNOWN));
      }
    }
    return states;
  }

  boolean isUnsure() {
    return trackers.values().stream().anyMatch(ReadingTracker::isUnsure);
  }
}
