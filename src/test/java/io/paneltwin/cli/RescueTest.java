package io.paneltwin.cli;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.HostCaptures.script;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.HostCaptures;
import io.paneltwin.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code identify} and {@code rescue} as their user meets them. */
class RescueTest {
  @TempDir Path folder;
  private List<String> out = List.of();
  private List<String> err = List.of();

  private int run(String stdin, String... args) throws InterruptedException {
    Result result = Result.of(stdin.getBytes(UTF_8), false, List.of(args));
    out = result.out();
    err = result.err();
    return result.exit();
  }

  private String project() {
    return folder.resolve("project").toString();
  }

  private List<String> rescue(String script) throws InterruptedException {
    assertThat(run(script, "rescue", "-", project())).as("%s", err).isZero();
    return out;
  }

  /** Returns the text on the last screen. Nothing may be missing or rejected on the way. */
  private String replay(String script) throws IOException, InterruptedException {
    Path text = folder.resolve("text");
    run(script, "replay", "-", "--project", project(), "--text", text.toString());
    assertThat(err).last().as("%s", err).asString().endsWith("rejected=0 warnings=0");
    return Files.readString(text);
  }

  /** Returns a tap on the button that the notes name. */
  private static String tap(List<String> notes, String button) {
    String line =
        notes.stream()
            .filter(each -> each.contains(" " + button + ": tap "))
            .findFirst()
            .orElseThrow();
    return "@wait 50\n@touch down " + line.replaceFirst(".*tap ", "") + "\n@wait 250\n@touch up\n";
  }

  @ParameterizedTest
  @CsvSource({
    "dwin, 480x272",
    "synlink, 640x480",
    "ampire, 480x272",
    "stone, 320x240",
    "ta, 640x480",
    "v3se, 240x320",
    "t5uic1, 480x272",
    "topway, 800x480",
    "c3, 800x480",
    "dgus, 800x480"
  })
  void eachDialectIsNamedAndItsCaptureMissesNothing(String dialect, String size) throws Exception {
    String script = HostCaptures.of(dialect);
    assertThat(run(script, "identify", "-")).isZero();
    assertThat(out).first().isEqualTo("dialect=" + dialect);
    assertThat(out).last().asString().contains("--dialect " + dialect + " --size " + size);
    assertThat(rescue(script))
        .anyMatch(line -> line.endsWith("rejected=0 warnings=0 on the new project"));
    replay(script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dwin | [70 05] | 0001 on picture 5 | [79 0001] [78 0001]",
        "dwin | [70 0106] | 0A0B on picture 262 | [79 0A0B] [78 0A0B]",
        "synlink | [70 02] | 0031 on picture 2 | [78 0031]",
        "ampire | AA 70 03 | 320,80 on picture 3 | [73 0140 0050] [72 0140 0050]",
        "stone | [70 01] | 0002 on picture 1 | [78 0002]",
        "ta | [70 02] | 0007 on picture 2 | [78 0007]",
        "topway | [70 0002] | key 3 on page 2 | 3A3E [79 0002 03]",
        "topway | [70 0002] | key 5 on page 2 | 3A3E [78 0002 05] [77 00080010 0001]",
        "topway | [70 0002] | 080010=FFFE on page 2 | 3A3E [77 00080010 FFFE]",
        "topway | [70 0002] | 000100=\"Hi\" on page 2 | 3A3E [77 00000100 486900]",
        "topway | [70 0007] | key 0 on page 7 | 3A3E [79 0007 00] [78 0007 00]",
        "c3 | AA 30 02 0004 C3 | button 7 on frame 4 | 1001 30 0007",
        "c3 | AA 30 02 0004 C3 | switch 8 on frame 4 | 1001 30 0008 01",
        "c3 | AA 30 02 0004 C3 | to frame 9 on frame 4 | 1001 31 0009",
        "c3 | AA 30 02 0009 C3 | button 7 on frame 9 | 1001 30 0007",
        "dgus | 5AA5 07 82 0084 5A01 0003 | 1034=0128 on page 3 | 5AA503824F4B 5AA5 06 83 1034 01 0128",
        "dgus | 5AA5 07 82 0084 5A01 0003 | 1040=000186A0 on page 3 | 5AA503824F4B 5AA5 08 83 1040 02 000186A0",
        "dgus | 5AA5 07 82 0084 5A01 000C | 3000=\"Hi!\" on page 12 | 5AA503824F4B 5AA5 0A 83 3000 03 486921FFFFFF"
      })
  void aButtonSendsWhatTheOriginalDid(String dialect, String show, String button, String sent)
      throws Exception {
    List<String> notes = rescue(HostCaptures.of(dialect));
    replay(script(show) + tap(notes, button));
    assertThat(hex(String.join("", out))).isEqualTo(Bytes.script(script(sent)));
  }

  @ParameterizedTest
  @CsvSource({
    "topway, 0x080002 215 Boiler -123",
    "dgus, 215 21.75 Boiler -350",
  })
  void theLastPageShowsWhatWasWrittenOnAnEarlierOne(String dialect, String values)
      throws Exception {
    String script = HostCaptures.of(dialect);
    rescue(script);
    assertThat(replay(script)).contains(values.split(" ", -1));
  }

  @Test
  void variablesThatDoNotFitGoOnFurtherSheets() throws Exception {
    String script =
        script(
            IntStream.range(0, 150)
                .mapToObj(i -> "5AA5 05 82" + Bytes.words(0x1000 + i, 20_000 + i))
                .collect(Collectors.joining("\n")));
    rescue(script);
    StringBuilder seen = new StringBuilder();
    for (int turns = 0; turns < 3; turns++) {
      seen.append(replay(script + "@touch down 780 450\n@touch up\n".repeat(turns)));
    }
    IntStream.range(0, 150).forEach(i -> assertThat(seen).contains(" " + (20_000 + i) + "\n"));
  }

  @Test
  void aHostThatPollsGetsTheStartValueAndThenTheButtons() throws Exception {
    String read = "A55A 04 83 0020 01\n";
    List<String> notes =
        rescue(script(read + "< A55A 06 83 0020 01 0005\n" + read + "< A55A 06 83 0020 01 0009"));
    replay(script(read) + tap(notes, "0020=0009 on page 0") + script(read));
    assertThat(out).containsExactly("A5 5A 06 83 00 20 01 00 05", "A5 5A 06 83 00 20 01 00 09");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[70 00 7420]",
        "[70 07 0077]",
        "AA 0009 3E 00080000 CC33 3017",
        "5AA5 07 82 1000 3132 CC9B"
      })
  void theProjectAsksForTheHostsChecksum(String bytes) throws Exception {
    rescue(script(bytes));
    run(script(bytes), "replay", "-", "--project", project(), "--trace");
    assertThat(err).last().isEqualTo("frames=1 rejected=0 warnings=0");
    assertThat(err).noneMatch(line -> line.matches(".*(picture=[^07]|CC 9B).*"));
  }

  @Test
  void aScriptsTouchPlacesTheButtonAndBothDirectionsMayShareAChannel() throws Exception {
    String touch = "@touch down 100 60\n@wait 50\n@touch up\n";
    rescue(script("[70 01] [53 0100 0100 41]\n" + touch + "[78 0042]"));
    replay(script("[70 01]\n" + touch));
    assertThat(out).containsExactly(frame("78 0042"));
  }

  @Test
  void theBaudRateComesFromARecording() throws Exception {
    String script = "# Recorded by paneltwin listen at 9600 baud.\n" + script("[00] [52]");
    run(script, "identify", "-");
    assertThat(out).last().asString().endsWith("--baud 9600");
    assertThat(out).anyMatch(line -> line.matches("also fits: .*synlink, ampire, equally well.*"));
    rescue(script);
    replay(script);
    // The handshake has the baud code after the version and the panel byte.
    assertThat(out).singleElement().asString().contains("36 2E 36 00 03");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The quick brown fox\n",
        "G1 X10 Y20 F1500\nok T:21.3 /0.0 @:0\n",
        ":010300000002FA\r\n:01030400060005ED\r\n",
        "1,7,13\n2,14,26\n",
        ""
      })
  void textIsUnknown(String text) throws Exception {
    Path file = Files.writeString(folder.resolve("log.txt"), text.repeat(20));
    assertThat(run("", "identify", file.toString())).as("%s", err).isEqualTo(1);
    assertThat(out).first().isEqualTo("dialect=unknown");
  }

  @Test
  void aCaptureWithAMistakeIsRefusedAndNotCalledUnknown() throws Exception {
    String script = "@wait 0\n" + frame("52") + "\nAA 5G CC 33 C3 3C\n";
    Path file = Files.writeString(folder.resolve("link.hex"), script);
    assertThat(run("", "identify", file.toString())).isEqualTo(2);
    assertThat(err).singleElement().asString().contains("line 3");
  }

  @Test
  void nothingIsWrittenForAnUnknownHostOrOverAnotherFolder() throws Exception {
    assertThat(run("01 03 00 00 00 0A C5 CD", "rescue", "-", project())).isEqualTo(1);
    assertThat(out).first().isEqualTo("dialect=unknown");
    assertThat(folder).isEmptyDirectory();

    Files.writeString(folder.resolve("mine"), "kept");
    assertThat(run(frame("52"), "rescue", "-", folder.toString())).isEqualTo(2);
    assertThat(err).singleElement().asString().contains("is not empty");
    assertThat(run("", "rescue", "-")).isEqualTo(2);
    assertThat(err).singleElement().asString().contains("needs CAPTURE OUT");
  }

  @ParameterizedTest
  @CsvSource({
    "dwin/kitchen-clock/host.hex, --size 480x272, Saturday",
    "t5uic1/ender3v2/marlin.hex, --size 480x272, ''",
    "topway/dms/host.hex, --dialect topway, Aliados",
    "dgus/ldmos/host.hex, --size 1024x600, 48.63",
    "dgus/i3plusplus/host.hex, --dgus-generation dgus1, benchy.gcode"
  })
  void realStreams(String file, String setting, String text) throws Exception {
    String script = Files.readString(Needs.real(file));
    run(script, "identify", "-");
    assertThat(out).last().asString().contains(setting);
    rescue(script);
    run(script, "replay", "-", "--project", project(), "--text", folder + "/text");
    assertThat(err)
        .noneMatch(line -> line.contains("missing"))
        .last()
        .asString()
        .contains("rejected=0");
    assertThat(Files.readString(folder.resolve("text"))).contains(text);
  }
}
