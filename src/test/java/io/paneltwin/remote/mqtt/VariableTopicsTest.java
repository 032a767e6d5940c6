package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Rig;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.protocol.c3.Packets;
import io.paneltwin.remote.Broker;
import io.paneltwin.runtime.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The states are those that Home Assistant's sensor, number, switch and text accept. */
class VariableTopicsTest {
  private static final String STATE = "paneltwin/panel/state/var/";
  private static final String CONFIG = "homeassistant/device/paneltwin_panel/config";
  private static final String BOILER =
      """
      {"format": 1, "size": [480, 272], "variables": [
        {"name": "boiler", "variable": "0x080000", "decimals": 1},
        {"name": "setpoint", "variable": "0x080002", "decimals": 1, "control": true, "min": 50, "max": 300},
        {"name": "pump", "variable": "0x080004", "min": 0, "max": 1},
        {"name": "batch", "variable": "0x000080", "control": true}],
       "pages": [{"id": 0, "elements": [{"type": "number", "at": [0, 0, 90, 30], "variable": "0x080010"}]}]}""";

  @TempDir Path folder;
  private final PublishQueue queue = new PublishQueue();
  private final VariableTopics topics =
      new VariableTopics(
          new Mqtt.Options(
              Broker.parse("localhost"), null, "panel", List.of(), "homeassistant", false, "1"),
          queue);
  private final Map<String, String> broker = new HashMap<>();
  private Rig rig;
  private Values values;

  private void start(String dialect, String pages) throws IOException {
    Files.writeString(folder.resolve("pages.json"), pages);
    rig = new Rig(Dialects.named(dialect), 480, 272);
    rig.load(folder);
    rig.module();
  }

  /** Looks at the module, as late as MQTT may, and returns what has been published. */
  private Map<String, String> publish() throws InterruptedException {
    topics.setNamed(new NamedValues(NamedValues.variablesOf(values()), List.of()));
    topics.publish(values().read(), values().unwritten());
    return drain();
  }

  private Values values() {
    rig.module().act(firmware -> values = firmware.face().values());
    return values;
  }

  private Map<String, String> drain() throws InterruptedException {
    queue.setOpen(true);
    queue.delete("end");
    for (PublishQueue.Message message = queue.take();
        !message.topic.equals("end");
        message = queue.take()) {
      broker.put(message.topic.replace(STATE, ""), new String(message.payload, UTF_8));
    }
    return broker;
  }

  @Test
  void aVariableIsUnknownUntilItIsWrittenEvenWithZero() throws Exception {
    start("topway", BOILER);
    rig.send("3D 00080000 0000");
    assertThat(publish())
        .containsAllEntriesOf(
            Map.of(
                "boiler",
                "0.0",
                "setpoint",
                "None",
                "pump",
                "None",
                "batch",
                "",
                "0x080010",
                "None"));
    rig.send("3D 00080010 0000");
    assertThat(publish()).containsEntry("0x080010", "0");
  }

  @Test
  void soIsAC3ObjectWithoutAValueOfItsOwn() throws Exception {
    start(
        "c3",
        """
        {"format": 1, "dialect": "c3", "size": [480, 272], "pages": [{"id": 0, "elements": [
          {"type": "counter", "id": 1, "at": [0, 0, 90, 30], "name": "flow"},
          {"type": "counter", "id": 2, "at": [0, 40, 90, 30], "value": 0},
          {"type": "button", "id": 1, "at": [0, 80, 90, 30], "mode": "switch", "name": "auto"}]}]}""");
    assertThat(publish())
        .containsAllEntriesOf(Map.of("flow", "None", "counter-0-2", "0", "auto", "0"));
    rig.raw(Packets.packets("33 0001 00000000"));
    values().set("auto", "ON");
    assertThat(publish()).containsAllEntriesOf(Map.of("flow", "0", "auto", "1"));
  }

  @ParameterizedTest
  @CsvSource({
    "00080004 00FF, pump, 1",
    "00080004 FFFF, pump, 1",
    "00080004 0000, pump, 0",
    "00080004 00FF, 0x080004, 255",
    "00080002 0031, setpoint, None",
    "00080002 0032, setpoint, 5.0",
    "00080002 012C, setpoint, 30.0",
    "00080002 012D, setpoint, None",
    "00080002 012D, 0x080002, 301"
  })
  void aStateFitsWhatWasAnnounced(String written, String id, String state) throws Exception {
    start("topway", BOILER);
    rig.send("3D" + written);
    assertThat(publish()).containsEntry(id, state);
  }

  @ParameterizedTest
  @CsvSource({
    "pump, on, 1",
    "pump, OFF, 0",
    "pump, True, 1",
    "pump, 1.0, 1",
    "0x080004, false, 0",
    "setpoint, 30.000000000000004, 30.0",
    "setpoint, 2.15e1, 21.5",
    "boiler, .25, 0.3"
  })
  void whatTemplatesGiveIsTaken(String id, String payload, String state) throws Exception {
    start("topway", BOILER);
    values().set(id, payload);
    assertThat(publish()).containsEntry(id, state);
  }

  @ParameterizedTest
  @CsvSource({"boiler, on", "pump, 2", "pump, unavailable", "setpoint, 30.1", "boiler, 1e999999"})
  void whatMakesNoSenseIsNot(String id, String payload) throws Exception {
    start("topway", BOILER);
    assertThatThrownBy(() -> values().set(id, payload)).hasMessageContaining("a number from");
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void leftoversGoWhetherTheBrokerOrTheModuleAnswersFirst(boolean brokerFirst) throws Exception {
    start("topway", BOILER);
    if (!brokerFirst) {
      publish();
    }
    rig.send("3D 00080000 0299");
    topics.found(STATE + "old", new byte[] {'1'});
    topics.found(STATE + "boiler", new byte[] {'1'});
    topics.found(
        CONFIG,
        """
        {"components": {"sensor-var_old": {"platform": "sensor", "unique_id": "a"},
          "switch-var_pump": {"platform": "switch", "unique_id": "b"},
          "sensor-var_older": {"platform": "sensor"}}}"""
            .getBytes(UTF_8));
    assertThat(publish()).containsEntry("old", "").containsEntry("boiler", "66.5");
    Node components = Json.parse(broker.get(CONFIG)).get("components");
    assertThat(components.get("sensor-var_old").members()).containsOnlyKeys("platform");
    assertThat(components.get("switch-var_pump").members()).containsOnlyKeys("platform");
    assertThat(components.get("binary_sensor-var_pump").members()).containsKey("unique_id");
    assertThat(components.has("sensor-var_older")).isFalse();
  }

  @Test
  void aDialectWithoutVariablesRemovesThemAllAndADamagedDescriptionIsReplaced() throws Exception {
    topics.found(STATE + "old", new byte[] {'1'});
    topics.found(CONFIG, new byte[] {'{'});
    topics.setNamed(new NamedValues(List.of(), List.of()));
    topics.publish(Map.of(), Set.of());
    assertThat(drain()).containsEntry("old", "");
    assertThat(broker.get(CONFIG)).contains("light-backlight");
  }
}
