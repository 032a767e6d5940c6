package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Rig;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.remote.Broker;
import io.paneltwin.remote.readings.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The keys and classes are those of Home Assistant's {@code mqtt} and {@code sensor} components.
 */
class DiscoveryTest {
  private static final String ENERGY =
      "'displayName': 'Zähler', 'unit': 'kWh', 'deviceClass': 'energy'";
  private static final Mqtt.Options OPTIONS =
      new Mqtt.Options(
          Broker.parse("localhost"), null, "panel", List.of(), "homeassistant", false, "1");

  @TempDir Path folder;

  private static byte[] json(String text) {
    return text.replace('\'', '"').getBytes(UTF_8);
  }

  private Rig pages(String dialect, String rest) throws IOException {
    Files.write(
        folder.resolve("pages.json"),
        json("{'format': 1, 'dialect': '" + dialect + "', 'size': [480, 272], " + rest + "}"));
    Rig rig = new Rig(Dialects.named(dialect), 480, 272);
    rig.load(folder);
    return rig;
  }

  private Rig variable(String members) throws IOException {
    return pages(
        "topway",
        "'pages': [{'id': 0}], 'variables': [{'name': 'a', 'variable': '0x080000', "
            + members
            + "}]");
  }

  private static Node entity(Rig rig, String key) throws IOException {
    List<NamedValues.Variable> variables = new ArrayList<>();
    rig.module()
        .act(firmware -> variables.addAll(NamedValues.variablesOf(firmware.face().values())));
    NamedValues named = new NamedValues(variables, new Readings(rig.flash).list());
    Node entity =
        Json.parse(new Discovery(OPTIONS, named).payload(List.of())).get("components").get(key);
    assertThat(entity.has("unique_id")).as(key).isTrue();
    return entity;
  }

  private static String described(Node entity) {
    return Stream.of("name", "unit_of_measurement", "device_class", "state_class")
        .map(key -> entity.text(key, "-"))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aKilowattHourFigureSuitsTheEnergyDashboardWhereverItComesFrom() throws IOException {
    Project dgus = new Project("t5l");
    dgus.rig.file(
        "dgus/variables.json",
        json("{'variables': [{'name': 'a', 'variable': '0x1000', " + ENERGY + "}]}"));
    Rig c3 =
        pages(
            "c3",
            "'pages': [{'id': 0, 'elements': [{'type': 'counter', 'id': 1, 'at': [0, 0, 90, 30], 'name': 'a', "
                + ENERGY
                + "}]}]");
    Rig dwin =
        new Rig()
            .file(
                "readings",
                json(
                    "{'format': 1, 'readings': [{'name': 'a', 'at': [0, 0, 9, 9], "
                        + ENERGY
                        + "}]}"));
    Node reading = entity(dwin, "sensor-reading_a");
    assertThat(
            List.of(
                entity(variable(ENERGY), "sensor-var_a"),
                entity(dgus.start().rig, "sensor-var_a"),
                entity(c3, "sensor-var_a"),
                reading))
        .map(DiscoveryTest::described)
        .containsOnly("Zähler kWh energy total_increasing");
    assertThat(reading.text("state_topic", "")).isEqualTo("paneltwin/panel/state/reading/a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'unit': 'rpm'|sensor|a rpm - measurement",
        "'stateClass': 'none'|sensor|a - - -",
        "'unit': '℃', 'deviceClass': 'temperature', 'control': true|number|a °C temperature -",
        "'deviceClass': 'ph'|sensor|a - ph measurement",
        "'min': 0, 'max': 1, 'deviceClass': 'door'|binary_sensor|a - door -",
        "'min': 0, 'max': 1, 'deviceClass': 'outlet', 'control': true|switch|a - outlet -"
      })
  void eachPlatformGetsOnlyWhatItTakes(String members, String platform, String expected)
      throws IOException {
    assertThat(described(entity(variable(members), platform + "-var_a"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'unit': 'l/min', 'deviceClass': 'volume_flow_rate'|expects L/min",
        "'deviceClass': 'power'|expects W",
        "'min': 0, 'max': 1, 'deviceClass': 'temperature'|on or off, expected one of battery",
        "'stateClass': 'total', 'control': true|only of a number that it cannot set"
      })
  void whatHomeAssistantWouldDropIsRefused(String members, String cause) {
    assertThatThrownBy(() -> variable(members)).hasMessageContaining(cause);
  }
}
