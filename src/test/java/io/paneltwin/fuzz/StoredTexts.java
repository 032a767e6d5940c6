package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Streams;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.remote.readings.Readings;
import io.paneltwin.remote.readings.TextParts;
import io.paneltwin.runtime.Values;
import io.paneltwin.screentext.TextRun;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Short texts that a module keeps: readings, settings, and variables' values. */
final class StoredTexts {
  private StoredTexts() {}

  /** What has been checked is stored, and must pass again as it is. */
  static Parser readings() {
    return Parser.ofTexts(
        input -> {
          byte[] stored;
          try {
            stored = Readings.checked(input);
          } catch (IOException e) {
            Parser.requireCause(e);
            return;
          }
          if (stored.length > 0) {
            assertThat(Readings.checked(stored)).isEqualTo(stored);
          }
        },
        """
        {"format": 1, "readings": [
          {"name": "a", "at": [1, 2, 3, 4], "pictures": [0], "unit": "kWh", "deviceClass": "energy"},
          {"name": "b", "at": [1, 2, 3, 4], "text": true, "onlyWith": "x", "displayName": "B"}]}
        """);
  }

  /** The input is what a screen shows, a run to each line. Its numbers become readings. */
  static Parser screenNumbers() {
    return Parser.ofTexts(
        input -> {
          List<TextRun> screen = new ArrayList<>();
          int x = 0;
          for (String line : new String(input, UTF_8).split("\n", -1)) {
            List<TextRun.Cell> cells = new ArrayList<>();
            for (int each : line.strip().codePoints().toArray()) {
              cells.add(new TextRun.Cell(each, 8 * x++, 0, 8, 16, false));
            }
            if (!cells.isEmpty()) {
              screen.add(new TextRun(cells));
            }
          }
          for (TextRun run : screen) {
            TextParts.phrases(run).forEach(TextRun::width);
            for (TextRun number : TextParts.numbers(run)) {
              String value = TextParts.value(number, screen, input.length % 2 == 0);
              if (value != null && !new BigDecimal(value).toPlainString().equals(value)) {
                throw new AssertionError(value + " is no plain number");
              }
            }
          }
        },
        "T: - 1,234.5 °C  │ .5\n−\n1.234,5",
        "v1.2.3 2026-12-24 +7");
  }

  /** The input is the store's settings, with which a module starts or says why not. */
  static Parser settings() {
    String common =
        "\nclock=2026 12 24 1000 1798000000000\nclock-basis=1798000000000 2 7 9"
            + "\ncalibration=1 2 3 4 50 6 70 8 9 100 11 120";
    return Parser.ofTexts(
        input -> {
          Bench bench = new Bench().store(Map.of("settings", input));
          StoredSettings stored = new StoredSettings(bench.flash);
          stored.numbers("calibration", 12);
          Generation generation = StoredProject.generation(stored);
          new ModuleConfig(generation, StoredProject.configBytes(stored.all(), generation)).baud();
          if (!Share.oneIn(4)) {
            return;
          }
          try {
            bench.start("dwin");
          } catch (IOException e) {
            Parser.requireCause(e);
            return;
          }
          bench.send(hex("AA 9B 5A CC33C33C  AA 9B CC33C33C  5AA5 04 83 0010 04"));
          bench.act(firmware -> firmware.key(1, true)).drag(5, 5, 9, 9).finish();
        },
        "R0=00\nR1=11\nR2=14\nR3=7F\nR5=00\nR9=36\nkey-codes=1" + " 22".repeat(63) + common,
        "dialect=topway" + common,
        "dialect=ta\npicture-size=64x48" + common,
        "dialect=dgus\ndgus-generation=dgus1\ndgus-ack=off\ndgus-config=00072C5A00000000000000A500"
            + common,
        "dialect=dgus\ndgus-generation=t5l\ndgus-backgrounds=32\ndgus-config=54354C43313C000020");
  }

  /** The input is a variable's name or address, "=" and a value, as MQTT gives them. */
  static Parser values() throws IOException {
    List<Parser> parsers = new ArrayList<>();
    for (String name : List.of("topway", "c3", "dgus")) {
      Bench bench = new Bench(Streams.rig(Streams.named(name), 64, 48).chip).start(name);
      List<String> seeds = new ArrayList<>();
      bench.act(
          firmware ->
              firmware.face().values().read().keySet().forEach(id -> seeds.add(id + "=-2.5e1")));
      parsers.add(
          Parser.ofTexts(
              input -> {
                String[] parts = (new String(input, UTF_8) + "=").split("=", -1);
                bench.act(firmware -> set(firmware.face().values(), parts[0], parts[1])).pass(6);
              },
              seeds.toArray(String[]::new)));
    }
    return Parser.anyOf(parsers);
  }

  private static void set(Values values, String id, String value) {
    try {
      values.set(id, value);
      values.read();
    } catch (IllegalArgumentException e) {
      Parser.requireOwnWords(e);
    }
  }
}
