package io.paneltwin.remote.mqtt;

import io.paneltwin.pages.format.DeviceClasses;
import io.paneltwin.pages.format.Json;
import io.paneltwin.remote.readings.Reading;
import io.paneltwin.runtime.Meaning;
import io.paneltwin.runtime.Values;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The device's description for Home Assistant. */
final class Discovery {
  /** The most characters of a text that can be set. */
  static final int MAX_TEXT = 127;

  private final Mqtt.Options options;
  private final Map<String, Object> components = new LinkedHashMap<>();

  Discovery(Mqtt.Options options, NamedValues named) {
    this.options = options;
    add("light", "backlight", "Backlight")
        .with("schema", "json")
        .topic("command_topic", "cmd/backlight")
        .topic("state_topic", "state/backlight")
        .with("supported_color_modes", List.of("brightness"))
        .with("brightness", true)
        .with("brightness_scale", 100)
        .with("flash", false)
        .with("transition", false);
    add("number", "page", "Page")
        .topic("command_topic", "cmd/page")
        .topic("state_topic", "state/page")
        .with("min", 0)
        .with("max", 0xFFFF)
        .with("step", 1)
        .with("mode", "box");
    add("image", "screen", "Screenshot")
        .topic("image_topic", "screenshot")
        .with("content_type", "image/png");
    add("button", "screenshot", "Take a screenshot").topic("command_topic", "cmd/screenshot");
    add("event", "touch", "Touch")
        .topic("state_topic", "event/touch")
        .with("event_types", List.of("down", "up"));
    add("event", "button", "Button")
        .topic("state_topic", "event/button")
        .with("event_types", List.of("button", "key"))
        .with("device_class", "button");
    add("notify", "message", "Message").topic("command_topic", "cmd/notify");
    for (String count : List.of("Frames", "Rejected", "Warnings")) {
      String key = count.toLowerCase(Locale.ROOT);
      add("sensor", key, count)
          .topic("state_topic", "state/stats")
          .with("value_template", "{{ value_json." + key + " }}")
          .with("state_class", "total_increasing")
          .with("entity_category", "diagnostic");
    }
    named.variables().forEach(variable -> addVariable(variable.named(), variable.meaning()));
    named.readings().forEach(this::addReading);
  }

  /** Returns the components' keys. Each starts with its platform, which removing it needs. */
  List<String> components() {
    return List.copyOf(components.keySet());
  }

  /** Returns the keys of the components that a description has, less those that it removes. */
  static List<String> componentsOf(String payload) {
    try {
      return Json.parse(payload).get("components").members().entrySet().stream()
          .filter(
              entry ->
                  entry.getValue().has("unique_id")
                      && entry.getKey().matches("[a-z_]{1,20}-[-\\w]{1,60}")
                      && entry.getKey().startsWith(entry.getValue().text("platform", "") + "-"))
          .map(Map.Entry::getKey)
          .toList();
    } catch (IOException e) {
      // Home Assistant cannot have read it either.
      return List.of();
    }
  }

  /** Returns the topic that a component has if it is a variable or a reading. */
  static String stateOf(String component) {
    return "state/" + component.substring(component.indexOf('-') + 1).replaceFirst("_", "/");
  }

  /** Returns the description, in which those of {@code earlier} that have gone are removed. */
  String payload(List<String> earlier) {
    Map<String, Object> all = new LinkedHashMap<>(components);
    earlier.forEach(
        key -> all.putIfAbsent(key, Json.object("platform", key.substring(0, key.indexOf('-')))));
    Map<String, Object> device =
        Json.object("identifiers", List.of("paneltwin_" + options.name()), "name", options.name());
    return Json.line(
        Json.object(
            "device", Json.with(device, "model", "PanelTwin", "sw_version", options.version()),
            "origin", Json.object("name", "PanelTwin", "sw_version", options.version()),
            "availability_topic", options.topic("status"),
            "components", all));
  }

  private void addVariable(Values.Named variable, Meaning meaning) {
    String name = variable.name();
    BigDecimal step = variable.step();
    boolean control = variable.control();
    Entity entity;
    if (step == null) {
      entity = addNamed(control ? "text" : "sensor", "var", name, meaning);
      entity.with("max", control ? MAX_TEXT : null);
    } else if (variable.isSwitch()) {
      boolean known = DeviceClasses.ofOnOff(control).contains(meaning.deviceClass());
      entity = addNamed(control ? "switch" : "binary_sensor", "var", name, meaning);
      entity
          .with("payload_on", "1")
          .with("payload_off", "0")
          .with("device_class", known ? meaning.deviceClass() : null);
    } else if (control) {
      entity = addNamed("number", "var", name, meaning);
      describeNumber(entity, variable.unit(), meaning, false);
      entity
          .with("min", variable.min())
          .with("max", variable.max())
          .with("step", Math.max(step.doubleValue(), 0.001));
    } else {
      entity = addNamed("sensor", "var", name, meaning);
      describeNumber(entity, variable.unit(), meaning, true);
    }
    if (control) {
      entity.topic("command_topic", "cmd/var/" + name);
    }
  }

  private void addReading(Reading reading) {
    Entity entity = addNamed("sensor", "reading", reading.name(), reading.meaning());
    if (!reading.isText()) {
      describeNumber(entity, reading.unit(), reading.meaning(), true);
    }
  }

  private Entity addNamed(String platform, String kind, String name, Meaning meaning) {
    String shown = meaning.displayName().isEmpty() ? name : meaning.displayName();
    return add(platform, kind + "_" + name, shown)
        .topic("state_topic", "state/" + kind + "/" + name);
  }

  private static void describeNumber(Entity entity, String unit, Meaning meaning, boolean sensor) {
    DeviceClasses.Quantity quantity = DeviceClasses.quantity(meaning.deviceClass());
    String usual = quantity == null ? "measurement" : quantity.stateClasses().get(0);
    String stateClass = meaning.stateClass().isEmpty() ? usual : meaning.stateClass();
    // Without a class the unit stays as it is: another would break the entity's statistics.
    String spelled = quantity == null ? unit : DeviceClasses.spelled(unit);
    boolean statistics = sensor && !stateClass.equals(DeviceClasses.NO_STATISTICS);
    entity
        .with("unit_of_measurement", unit.isEmpty() ? null : spelled)
        .with("device_class", quantity == null ? null : quantity.name())
        .with("state_class", statistics ? stateClass : null);
  }

  private Entity add(String platform, String id, String name) {
    Entity entity = new Entity().with("platform", platform).with("name", name);
    components.put(platform + "-" + id, entity.members);
    return entity.with("unique_id", "paneltwin_" + options.name() + "_" + id);
  }

  private final class Entity {
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** A null value is left out. */
    Entity with(String key, @Nullable Object value) {
      Json.with(members, key, value);
      return this;
    }

    Entity topic(String key, String rest) {
      return with(key, options.topic(rest));
    }
  }
}
