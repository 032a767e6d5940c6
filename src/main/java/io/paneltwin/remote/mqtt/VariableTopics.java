package io.paneltwin.remote.mqtt;

import static io.paneltwin.remote.mqtt.RetainedStates.MAX_REMEMBERED;
import static io.paneltwin.remote.mqtt.RetainedStates.UNKNOWN;

import io.paneltwin.runtime.ValueText;
import io.paneltwin.runtime.Values;
import io.paneltwin.text.SavedText;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The retained topics that depend on the store: the states of its variables and readings, and the
 * description for Home Assistant. The broker is the only record of what an earlier run published,
 * so its copies are read at each connection, and what has gone since is removed. Thread-safe.
 */
final class VariableTopics {
  private final Mqtt.Options options;
  private final PublishQueue publishQueue;
  private final @Nullable String configTopic;
  private final RetainedStates variables;
  private final RetainedStates readings;

  /** The components that Home Assistant has been told of, in this run or the one before. */
  private final Set<String> announced = new LinkedHashSet<>();

  private final Map<String, Values.Named> byName = new HashMap<>();

  /** Null until the module has first been looked at. */
  private @Nullable NamedValues named;

  VariableTopics(Mqtt.Options options, PublishQueue publishQueue) {
    this.options = options;
    this.publishQueue = publishQueue;
    configTopic = options.configTopic();
    variables = new RetainedStates(options.topic("state/var/"), publishQueue);
    readings = new RetainedStates(options.topic("state/reading/"), publishQueue);
  }

  List<String> filters() {
    return Stream.concat(
            Stream.ofNullable(configTopic), Stream.of(variables.filter(), readings.filter()))
        .toList();
  }

  boolean owns(String topic) {
    return variables.owns(topic) || readings.owns(topic) || topic.equals(configTopic);
  }

  /** Takes what the broker has retained under a topic that this {@link #owns}. */
  synchronized void found(String topic, byte[] payload) {
    if (topic.equals(configTopic)) {
      List<String> components = Discovery.componentsOf(SavedText.decode(payload));
      remember(components);
      announce();
      components.forEach(component -> foundState(options.topic(Discovery.stateOf(component))));
    } else {
      foundState(topic);
    }
  }

  /** Announces what is named, if that has changed. */
  synchronized void setNamed(NamedValues values) {
    if (!values.equals(named)) {
      named = values;
      byName.clear();
      values.variables().forEach(variable -> byName.put(variable.named().name(), variable.named()));
      announce();
    }
  }

  /** Publishes all the values that there are. {@code unwritten} names those that mean nothing. */
  synchronized void publish(Map<String, String> values, Set<String> unwritten) {
    Map<String, String> states = new LinkedHashMap<>();
    values.forEach(
        (id, value) ->
            states.put(id, state(byName.get(id), unwritten.contains(id) ? null : value)));
    variables.publish(states);
  }

  synchronized void publishReadings(Map<String, String> states) {
    readings.publish(states);
  }

  /** Returns a state that Home Assistant accepts for the entity; it would keep the old one else. */
  private String state(Values.@Nullable Named variable, @Nullable String value) {
    if (variable != null && variable.control() && variable.step() == null) {
      // A text box has no unknown state, and would show the word.
      return value == null ? "" : value.substring(0, Math.min(value.length(), Discovery.MAX_TEXT));
    }
    if (value == null || variable == null) {
      return value == null ? UNKNOWN : value;
    }
    if (variable.isSwitch()) {
      return value.equals("0") ? "0" : "1";
    }
    BigDecimal number = variable.control() && configTopic != null ? ValueText.number(value) : null;
    return number == null
            || (number.compareTo(variable.min()) >= 0 && number.compareTo(variable.max()) <= 0)
        ? value
        : UNKNOWN;
  }

  private void foundState(String topic) {
    variables.found(topic);
    readings.found(topic);
  }

  private void announce() {
    if (configTopic != null && named != null) {
      Discovery discovery = new Discovery(options, named);
      publishQueue.state(configTopic, discovery.payload(List.copyOf(announced)));
      remember(discovery.components());
    }
  }

  private void remember(List<String> components) {
    announced.addAll(components);
    List.copyOf(announced)
        .subList(0, Math.max(announced.size() - MAX_REMEMBERED, 0))
        .forEach(announced::remove);
  }
}
