package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A T5L project with each kind of display control, and what a host sends it all day. */
public final class EveryControl {
  private static final List<String> SHOWN =
      List.of(
          "00 1000 0000 0000 0000 00FF 0000 000F 20 00",
          "01 1001 0010 0000 0000 0001 0000 0001 0002 0005 20 00 028080",
          "02 1000 0000 00FF 0000 0030 0001 0008 00 00 20 01",
          "03 1000 0000 0010 0000 20 00 03 01 00 00",
          "05 1000 0008 0000 0000 0020 0020 0000 00FF 0000 0168 00 20 00",
          "06 1000 0000 0003 07 00 00 20 0000 0002 0003 0005 0020 0000 0008",
          "07 1010 20 01 00 00 000F 0000 0000 0007 0003",
          "08 6000 0000 0000 0010 0010 FF 00",
          "10 1002 0000 0018 FFFF 00 08 01 03 02 07 01 43",
          "11 2000 0000 0020 FFFF 0000 0020 003F 002F 0010 00 00 10 10 42",
          "12 0000 0000 0030 FFFF 00 06 48 3A 51 3A 53 57",
          "12 0001 0020 0020 0008 0000 0000 0006 0000 0000 0004 0000 0000 20",
          "13 1000 0020 0000 FFFF 02 00 04 3A",
          "14 1FFD 00 01 00 00 FFFF 0000 0010 001F 001F 00 00 08 10 00",
          "15 1000 0000 00FF 03 00 03 05 0020 0028 0001 08 10 FFFF 0C 18 FFFF",
          "20 0000 0000 0000 003F 002F 002F 0000 F800 0020 00 02 01",
          "21 3000 0000 0000 001F 001F",
          "22 2000 02 02 00 00 02 02 0000 0000 003F 002F F800 FFFF 00 00 08 08",
          "23 1000 0000 0028 003F 002F FFFF F800 001F 00FF 0000",
          "24 0000 0030 0000 003F 000F 0001 00",
          "25 4000 0040 0040 0001",
          "26 1000 0000 0000 000F 000F");

  public static final List<String> TOUCHED =
      List.of(
          "0000 0000 0000 000B 000B FF00 0001 FE02 FE 1000 00 01 01 0001 0000 00FF 00 0000 00",
          "0000 000C 000C 0017 0017 FF00 0001 FE00 FE 1000 00 03 00 0030 0000 FFFF 00 08 01 01 FE 01 0002 0000 0000 003F 002F 0000 0000 FE"
              + "00".repeat(15),
          "0002 0018 0018 0023 0023 FF00 0003 0031",
          "0002 0024 0024 002F 002F FF00 0003 00F1");

  /** Commands with their data. The taps are a step, and a keypad with a digit and Enter. */
  public static final List<String> STREAM =
      Stream.of(20, 201)
          .flatMap(
              value ->
                  Stream.of(
                      "82 0084 5A01" + words(value % 2),
                      "82 0084 5A01 0000",
                      "82 1000" + words(value, 0, 0x4200 + value, 0),
                      "83 1000 04",
                      "82 2000" + ascii("batch " + value) + "FFFF",
                      "82 3000 0004 0001" + words(0, 0, value, 9, 0x07E0),
                      "84 03" + words(value, 7),
                      "82 0310 5AA5 0100 0001" + words(value),
                      "82 0082" + words(0x3200 + value),
                      "82 00A0 0002",
                      "83 000F 0A",
                      "80 00 10 01",
                      "81 00 10 01",
                      "82 00D4 5AA5 0004 0000 0000",
                      "82 00D4 5AA5 0004 000C 000C",
                      "82 00D4 5AA5 0004 0018 0018",
                      "82 00D4 5AA5 0004 0024 0024"))
          .toList();

  private EveryControl() {}

  public static Project project(int width, int height) {
    return project("t5l", width, height);
  }

  public static Project project(String generation, int width, int height) {
    Project project = new Project(generation, width, height);
    SHOWN.forEach(fields -> project.record(0, record(fields)));
    TOUCHED.forEach(project::touch);
    return project.store();
  }

  /** Returns, for each display control: 128 bytes of 14.bin, 128 of 13.bin, and a host's frames. */
  public static List<byte[]> seeds() {
    String frames =
        Stream.concat(
                STREAM.stream().limit(8), Stream.of("80 56 5A50 00000000 1000 0002", "80 03 0000"))
            .map(Project::frame)
            .collect(Collectors.joining());
    return SHOWN.stream()
        .map(
            fields ->
                hex(
                    hex(Arrays.copyOf(hex(record(fields)), 128))
                        + String.join("", TOUCHED)
                        + frames
                        + "00".repeat(fields.length() % 3)))
        .toList();
  }

  private static String record(String fields) {
    return "5A"
        + fields.substring(0, 2)
        + "5"
        + fields.substring(0, 2)
        + "0 000D"
        + fields.substring(2);
  }
}
