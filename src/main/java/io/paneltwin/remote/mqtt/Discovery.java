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
    add(
        "light",
        "backlight",
        "Backlight",
        "schema",
        "json",
        "command_topic",
        options.topic("cmd/backlight"),
        "state_topic",
        options.topic("state/backlight"),
        "supported_color_modes",
        List.of("brightness"),
        "brightness",
        true,
        "brightness_scale",
        100,
        "flash",
        false,
        "transition",
        false);
    add(
        "number",
        "page",
        "Page",
        "command_topic",
        options.topic("cmd/page"),
        "state_topic",
        options.topic("state/page"),
        "min",
        0,
        "max",
        0xFFFF,
        "step",
        1,
        "mode",
        "box");
    add(
        "image",
        "screen",
        "Screenshot",
        "image_topic",
        options.topic("screenshot"),
        "content_type",
        "image/png");
    add(
        "button",
        "screenshot",
        "Take a screenshot",
        "command_topic",
        options.topic("cmd/screenshot"));
    add(
        "event",
        "touch",
        "Touch",
        "state_topic",
        options.topic("event/touch"),
        "event_types",
        List.of("down", "up"));
    add(
        "event",
        "button",
        "Button",
        "state_topic",
        options.topic("event/button"),
        "event_types",
        List.of("button", "key"),
        "device_class",
        "button");
    add("notify", "message", "Message", "command_topic", options.topic("cmd/notify"));
    for (String count : List.of("Frames", "Rejected", "Warnings")) {
      String key = count.toLowerCase(Locale.ROOT);
      add(
          "sensor",
          key,
          count,
          "state_topic",
          options.topic("state/stats"),
          "value_template",
          "{{ value_json." + key + " }}",
          "state_class",
          "total_increasing",
          "entity_category",
          "diagnostic");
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
    return Json.line(
        Json.object(
            "device",
                Json.object(
                    "identifiers",
                    List.of("paneltwin_" + options.name()),
                    "name",
                    options.name(),
                    "model",
                    "PanelTwin",
                    "sw_version",
                    options.version()),
            "origin", Json.object("name", "PanelTwin", "sw_version", options.version()),
            "availability_topic", options.topic("status"),
            "components", all));
  }

  private void addVariable(Values.Named variable, Meaning meaning) {
    String name = variable.name();
    BigDecimal step = variable.step();
    boolean control = variable.control();
    Map<String, Object> entity;
    if (step == null) {
      entity = addNamed(control ? "text" : "sensor", "var", name, meaning);
      Json.with(entity, "max", control ? MAX_TEXT : null);
    } else if (variable.isSwitch()) {
      entity = addNamed(control ? "switch" : "binary_sensor", "var", name, meaning);
      boolean known = DeviceClasses.ofOnOff(control).contains(meaning.deviceClass());
      Json.with(
          entity,
          "payload_on",
          "1",
          "payload_off",
          "0",
          "device_class",
          known ? meaning.deviceClass() : null);
    } else if (control) {
      entity = addNamed("number", "var", name, meaning);
      describeNumber(entity, variable.unit(), meaning, false);
      Json.with(
          entity,
          "min",
          variable.min(),
          "max",
          variable.max(),
          "step",
          Math.max(step.doubleValue(), 0.001));
    } else {
      entity = addNamed("sensor", "var", name, meaning);
      describeNumber(entity, variable.unit(), meaning, true);
    }
    Json.with(entity, "command_topic", control ? options.topic("cmd/var/" + name) : null);
  }

  private void addReading(Reading reading) {
    Map<String, Object> entity = addNamed("sensor", "reading", reading.name(), reading.meaning());
    if (!reading.isText()) {
      describeNumber(entity, reading.unit(), reading.meaning(), true);
    }
  }

  private Map<String, Object> addNamed(String platform, String kind, String name, Meaning meaning) {
    return add(
        platform,
        kind + "_" + name,
        meaning.displayName().isEmpty() ? name : meaning.displayName(),
        "state_topic",
        options.topic("state/" + kind + "/" + name));
  }

  private static void describeNumber(
      Map<String, Object> entity, String unit, Meaning meaning, boolean sensor) {
    DeviceClasses.Quantity quantity = DeviceClasses.quantity(meaning.deviceClass());
    String usual = quantity == null ? "measurement" : quantity.stateClasses().get(0);
    String stateClass = meaning.stateClass().isEmpty() ? usual : meaning.stateClass();
    Json.with(
        entity,
        // Without a class the unit stays as it is: another would break the entity's statistics.
        "unit_of_measurement",
        unit.isEmpty() ? null : quantity == null ? unit : DeviceClasses.spelled(unit),
        "device_class",
        quantity == null ? null : quantity.name(),
        "state_class",
        sensor && !stateClass.equals(DeviceClasses.NO_STATISTICS) ? stateClass : null);
  }

  private Map<String, Object> add(
      String platform, String id, String name, @Nullable Object... more) {
    Map<String, Object> entity =
        Json.with(
            Json.object(
                "platform",
                platform,
                "name",
                name,
                "unique_id",
                "paneltwin_" + options.name() + "_" + id),
            more);
    components.put(platform + "-" + id, entity);
    return entity;
  }
}
