package io.paneltwin.remote.readings;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.replay.Script;
import io.paneltwin.runtime.Timers;
import io.paneltwin.screentext.TextRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
  private Rig rig = new Rig();
  private long now;

  private static byte[] file(String members) {
    return ("{'format': 1, 'readings': [{'name': 'a', " + members + "}]}")
        .replace('\'', '"')
        .getBytes(UTF_8);
  }

  private Reading stored(String members) throws IOException {
    Readings readings = new Readings(rig.flash);
    readings.store(Readings.checked(file(members)));
    return readings.list().get(0);
  }

  /** Shows a line in cells of 8x8. */
  private List<TextRun> screen(String text) {
    rig.module().followText();
    return rig.send("52", "53" + words(0, 0) + ascii(text)).module().text();
  }

  private String see(ReadingTracker tracker, int picture, String... texts) {
    for (String text : texts) {
      tracker.look(picture, screen(text), now);
      now += Timers.SECOND;
    }
    return tracker.value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t*C +21.0|5|21.0", "T=-007.50C|5|-7.50", "'-  3.2'|4|-3.2", "T: - 4|5|-4", "10 - 20|5|20",
            "10-20|3|20",
        "23/205|0|23", "23/205|5|205", "021,50|1|21.50", "1,234.5|1|1234.5", "1.234,5|1|1234.5",
            "12,345|1|12345",
        "0,345|1|0.345", "x .5|3|0.5", "No.5|3|5", "2.0.9.4|1|", "--.-|1|", "5   kWh|5|"
      })
  void aNumberIsTheOneAtItsPlace(String text, int column, String value) throws IOException {
    assertThat(stored("'at': [" + 8 * column + ", 0, 8, 8]").find(screen(text))).isEqualTo(value);
  }

  @Test
  void aDecimalCommaAndTextAreReadAsAsked() throws IOException {
    assertThat(stored("'at': [0, 0, 8, 8], 'decimalComma': true").find(screen("12,345")))
        .isEqualTo("12.345");
    assertThat(stored("'at': [56, 0, 8, 8], 'text': true").find(screen("Pump  not running  5")))
        .isEqualTo("not running");
  }

  @Test
  void aHalfDrawnNumberIsNeverTheValue() throws IOException {
    ReadingTracker meter = new ReadingTracker(stored("'at': [0, 0, 48, 8]"));
    assertThat(see(meter, 0, "1234.5")).isNull();
    assertThat(see(meter, 0, "1234.5", "12")).isEqualTo("1234.5");
    assertThat(see(meter, 0, "1234.6", "1234.6")).isEqualTo("1234.6");
    assertThat(see(meter, 0, "1235.1", "1235.2", "1235.3", "1235.4", "1")).isEqualTo("1234.6");
    assertThat(see(meter, 0, "1235.6", "1235.7")).isEqualTo("1235.7");
  }

  @Test
  void itOutlastsOtherScreensAndBlinkingButNotItsAbsence() throws IOException {
    ReadingTracker oven =
        new ReadingTracker(stored("'at': [0, 0, 16, 8], 'pictures': [3], 'onlyWith': 'oven'"));
    assertThat(see(oven, 3, "80 oven", "80 oven")).isEqualTo("80");
    assertThat(see(oven, 4, "11 oven", "11 oven", "", "", "", "", "", "")).isEqualTo("80");
    assertThat(see(oven, 3, "22 room", "22 room", "-- oven", "-- oven")).isEqualTo("80");
    now += 3 * Timers.SECOND;
    assertThat(see(oven, 3, "-- oven")).isNull();
  }

  @Test
  void theyOutlastAPowerCutAndAnImport() throws IOException {
    Reading reading =
        stored("'at': [1, 2, 3, 4], 'displayName': '温度 \\'1\\'', /* by hand */ 'unit': '°C',");
    rig.load(Path.of("docs/dashboard"));
    assertThat(new Readings(rig.powerCycle().flash).list()).containsExactly(reading);
    assertThat(reading.meaning().displayName()).isEqualTo("温度 \"1\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'at': [0, 0, 0, 8]|at least 1",
        "'at': [0, 0, 8, 8]}, {'name': 'a', 'at': [0, 0, 8, 8]|another reading named",
        "'at': [0, 0, 8, 8]}, {'name': 'a/#', 'at': [0, 0, 8, 8]|name: expected a name",
        "'at': [0, 0, 8, 8], 'text': true, 'unit': 'V'|only a number",
        "'at': [0, 0, 8, 8], 'deviceClass': 'energy', 'unit': 'kwh'|expects kWh, Wh",
        "'at': [0, 0, 8, 8], 'deviceClass': 'energy', 'unit': 'Wh', 'stateClass': 'measurement'|expects total_increasing, total or none",
        "'at': [0, 0, 8, 8], 'deviceClass': 'door'|for a number, expected one of temperature"
      })
  void aMistakeIsNamed(String members, String cause) {
    assertThatThrownBy(() -> stored(members))
        .hasMessageStartingWith("line 1: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aLaterFormatIsNotMisread() {
    assertThatThrownBy(() -> Readings.checked("{\"format\": 2, \"readings\": []}".getBytes(UTF_8)))
        .hasMessageContaining("format: expected");
  }

  /** Marlin's Z offset is -1.25, whose sign it draws apart. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t5uic1|t5uic1/ender3v2|marlin.hex|217, 417, 40, 20|-1.25",
        "t5uic1|t5uic1/ender3v2|marlin.hex|38, 384, 20, 20|23",
        "dwin|dwin/kitchen-clock|host.hex|290, 0, 60, 24|22.5"
      })
  void realHostsAreRead(String dialect, String folder, String script, String at, String value)
      throws Exception {
    Path project = Needs.real(folder);
    rig = new Rig(Dialects.named(dialect), 480, 272);
    rig.load(project);
    rig.module().followText();
    Script.parse(Files.readAllBytes(project.resolve(script))).play(rig.module());
    assertThat(stored("'at': [" + at + "]").find(rig.module().text())).isEqualTo(value);
  }
}
