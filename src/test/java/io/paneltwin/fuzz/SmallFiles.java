package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureException;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.remote.readings.Readings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The targets for captures, readings, and the files of T5UIC1 and TA. */
final class SmallFiles {
  private SmallFiles() {}

  /** A capture that opens has been checked whole, so reading it cannot fail. */
  static void capture(byte[] input) throws Exception {
    Capture capture;
    try {
      capture = Capture.of(input, Capture.Hints.NONE);
    } catch (CaptureException e) {
      assertThat(e.reason).isNotBlank().isNotEqualTo("null");
      return;
    }
    capture.read(bytes -> assertThat(bytes).isNotEmpty());
  }

  static List<byte[]> captures() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/captures/cases"))) {
      for (Path file : files.sorted().toList()) {
        seeds.add(Files.readAllBytes(file));
      }
    }
    Stream.of(
            "[12:30:01.023]# SEND HEX>\nAA 00\n[12:30:01.123] lcd: <<< AA:00:4F:4B",
            "I (1000) lcd: 0x3ffb42a0   aa 00  |..|\nI (1250) TX: b'\\xaaR'",
            "0-80 UART: RX: AA\n100-180 UART: RX: 00",
            "0000000 000000 000000\n*\n0000020 000252\n0000021")
        .forEach(text -> seeds.add(text.getBytes(UTF_8)));
    return seeds;
  }

  /** What has been checked is stored, and must pass again as it is. */
  static void readings(byte[] input) throws IOException {
    byte[] stored;
    try {
      stored = Readings.checked(input);
    } catch (IOException e) {
      assertThat(e.getMessage()).isNotBlank();
      return;
    }
    if (stored.length > 0) {
      assertThat(Readings.checked(stored)).isEqualTo(stored);
    }
  }

  static List<byte[]> readingFiles() {
    return List.of(
        """
        {"format": 1, "readings": [
          {"name": "a", "at": [1, 2, 3, 4], "pictures": [0], "unit": "kWh", "deviceClass": "energy"},
          {"name": "b", "at": [1, 2, 3, 4], "text": true, "onlyWith": "x", "displayName": "B"}]}
        """
            .getBytes(UTF_8));
  }

  /** The input is an icon library, or by its signature the settings or an ICL. */
  static Map<String, byte[]> t5Folder(byte[] input) {
    String start = new String(input, 0, Math.min(input.length, 4), UTF_8);
    return switch (start) {
      case "T5C1" -> Map.of("DWIN_SET/T5UIC1.CFG", input);
      case "T5LC" -> Map.of("DWIN_SET/T5LCFG.CFG", input);
      case "DGUS" -> Map.of("DWIN_SET/32.icl", input, "DWIN_SET/9.icl", input);
      default -> Map.of("DWIN_SET/9.ICO", input, "DWIN_SET/T5UIC1_0.BIN", new byte[1]);
    };
  }

  static List<byte[]> t5Files() {
    byte[] jpeg = Jpegs.plain(8, 8, 0x804020);
    return List.of(
        hex("54354331 81 00 0000 0044"),
        hex("54354C4331 68 0000 20 00 001C 40 000000 5AA5 00000000 0040 000000 0030"),
        Jpegs.icl(jpeg, null, jpeg),
        Jpegs.ico(jpeg, null, jpeg));
  }
}
