package io.paneltwin.remote.mqtt;

import io.paneltwin.runtime.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The retained states under one topic, of which those that have gone are removed. */
final class RetainedStates {
  /** The state that Home Assistant shows as unknown. */
  static final String UNKNOWN = "None";

  /** Bounds what is remembered of earlier projects, whatever the broker holds. */
  static final int MAX_REMEMBERED = 4 * Values.LIMIT;

  private final String prefix;
  private final PublishQueue publishQueue;

  /** The names that have a state on the broker. */
  private final Set<String> retained = new HashSet<>();

  /** Null until the module has first been looked at. */
  private @Nullable Set<String> current;

  RetainedStates(String prefix, PublishQueue publishQueue) {
    this.prefix = prefix;
    this.publishQueue = publishQueue;
  }

  String filter() {
    return prefix + "+";
  }

  boolean owns(String topic) {
    return topic.startsWith(prefix);
  }

  /** Notes a topic that an earlier run has published, if it is one of these. */
  void found(String topic) {
    String name = owns(topic) ? topic.substring(prefix.length()) : "";
    // No run can have published any other name.
    if (name.matches("[-\\w]{1,40}") && retained.size() < MAX_REMEMBERED) {
      retained.add(name);
      removeIfGone(name);
    }
  }

  /** Publishes all the states that there are. */
  void publish(Map<String, String> states) {
    current = states.keySet();
    List.copyOf(retained).forEach(this::removeIfGone);
    retained.addAll(states.keySet());
    states.forEach((name, state) -> publishQueue.state(prefix + name, state));
  }

  private void removeIfGone(String name) {
    if (current != null && !current.contains(name)) {
      retained.remove(name);
      publishQueue.delete(prefix + name);
    }
  }
}
