package io.paneltwin;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.text;
import static io.paneltwin.Bytes.words;

import io.paneltwin.app.options.Dialects;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.dgus.EveryControl;
import io.paneltwin.protocol.dwin.Ampire;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.relatives.t5uic1.T5uic1;
import io.paneltwin.protocol.dwin.relatives.ta.Ta;
import io.paneltwin.protocol.topway.Topway;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What hosts of each dialect send all day: frames that draw, read and set, and store nothing. */
public final class Streams {
  public static final List<Dialect> DIALECTS = Dialects.ALL;

  private static final String AREA = words(10, 10, 90, 60);

  private static final List<String> DWIN =
      List.of(
          "00",
          "40 F800 001F",
          "41 01 01",
          "42 0001 0001",
          "44 01 0005 0005 08 02",
          "45" + AREA,
          "45 00",
          "51" + AREA,
          "52",
          "54 0000 0000" + text("A中", "GBK"),
          "98 0000 0000 00 83 07 FFFF 0000" + text("晶", "Big5"),
          "56" + AREA,
          "57 03 0020 0020 10 00 0000 0000 40",
          "57 04 0020 0020 0010 0010 0200",
          "59" + AREA,
          "5B" + AREA,
          "5C" + AREA,
          "60" + AREA + "05",
          "63" + AREA + "05",
          "64 0014 0014 1234",
          "70 01",
          "71 00" + AREA + words(5, 5),
          "72 000010 1234",
          "73 0000 FFFF" + AREA + words(10, 10) + "A5",
          "74 0001 0001 0020 0000 0005 FFFF",
          "75 0000 0040 20 05 06",
          "76 0000 04 0005 0009",
          "78 0005 0005 03 83",
          "E9" + AREA,
          "7F" + AREA,
          "9C 00" + AREA + words(5, 5),
          "9E 00 0001" + AREA + words(20, 20, 77, 50, 50),
          "C0 0000 6305 000A 000A F800 001F 0001 E23A",
          "C1 08 0000 01",
          "C1 03 0000 0000 0064 0004 01 02 10 FFFF",
          "5F 20",
          "79 01",
          "70 09",
          "D0",
          "9B 5A",
          "91 01DE0000 0004",
          "C2 0000 0002");

  private static final String JPEG = hex(Jpegs.plain(8, 8, 0x808080));
  private static final String NUMBER = "E2 FFFF 0000 03 01 0005 0005 FFFFFF85";

  /** What DWIN's relatives add to its frames, by dialect. */
  private static final Map<String, List<String>> RELATIVES =
      Map.of(
          "t5uic1",
          List.of(
              "00",
              "01 001F",
              "02 F800 02 03" + AREA,
              "03 07E0" + AREA,
              "05 00 FFFF" + AREA,
              "05 02 1234" + AREA,
              "08 0005 0005 000A FFFF 0000 A5C0 5A00",
              "09 82 0005 0000" + AREA,
              "09 03 0005 0000" + AREA,
              "09 01 0005 0000" + AREA,
              "11 C2 FFFF 0000 0005 0005" + text("A中", "GBK"),
              "14" + NUMBER,
              "21 0005 0005 01 4142",
              "22 00 01",
              "22 00 00",
              "23 0005 0005 69 00 00",
              "23 0005 0005 87 00",
              "25 01 01",
              "25 01 00",
              "26" + AREA + words(5, 5),
              "27 21" + AREA + words(5, 5),
              "28 0005 0005 C0 09 00 00 0A",
              "29 0001",
              "2A 0000 0000" + "04".repeat(12),
              "30 80",
              "31 5A 0100" + JPEG,
              "24 0005 0005 20 0100",
              "32 5A 0100 04",
              "32 A5 0000 04",
              "3D"),
          "ta",
          List.of(
              "40 FF8000 000080",
              "97 0005 0005 09 00 0000 0001",
              "96 0005 0005 01 4142",
              "7D 01 0001"),
          "stone",
          List.of(
              "98 0000 0000 22 D5 00 FFFF 0000 0041 42",
              "63" + AREA + "0005",
              "76 0000 0004 0005 0009"),
          "v3se",
          List.of(
              "97 0005 0005 09 00 0000",
              "09 82 0005 0000" + AREA,
              "14" + NUMBER,
              "15" + NUMBER,
              "84 00 FF" + AREA + "FF0000 02 04 003C 0100",
              "84 00 00" + words(5, 30, 9),
              "C0 0100" + JPEG,
              "C1 12 0005 0005 00 0100",
              "3D"));

  private static final List<String> TOPWAY =
      Stream.of(100, 201)
          .flatMap(
              value ->
                  Stream.of(
                      "3F 00080000 0006" + words(value),
                      "4E 00060000 001F" + words(value),
                      "42 00000080" + ascii("batch " + value),
                      "3E 00080000",
                      "44 00020000" + words(1, value),
                      "82 00080000 02" + words(value, 7),
                      "83 00080000 02",
                      "43 00000080",
                      "30",
                      "32",
                      "9B",
                      "5F 20",
                      "70" + words(value % 2),
                      "70 0000",
                      "7E 01 0000 00 00" + words(value),
                      "91 00000000 0004"))
          .toList();

  private static final List<String> C3 =
      List.of(
          "20 01",
          "30 0001",
          "30 0000",
          "31 0001 005A",
          "32 0001 01",
          "33 0001 00000007 0000FF FF0000 0001",
          "01 0000 0000",
          "02 FFFFFF",
          "16 07",
          "17 03",
          "0D 4142",
          "06 05",
          "07 01",
          "08" + AREA,
          "0A" + AREA,
          "0C" + AREA,
          "11 0040 0040 20",
          "12 0040 0040 20",
          "1A 0001 0000 0000",
          "13 80",
          "1D",
          "1E",
          "5C",
          "22",
          "04",
          "33 0002 00000100");

  private Streams() {}

  public static Dialect named(String name) {
    return DIALECTS.stream()
        .filter(dialect -> dialect.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns whole frames, each of which the dialect carries out on a {@link #rig}. */
  public static List<byte[]> frames(Dialect dialect) {
    if (dialect instanceof Dgus) {
      return EveryControl.STREAM.stream().map(body -> framed(dialect, body)).toList();
    }
    List<String> bodies = dialect instanceof Dwin ? DWIN : dialect instanceof Topway ? TOPWAY : C3;
    return Stream.concat(
            dialect instanceof T5uic1 ? Stream.empty() : bodies.stream(),
            RELATIVES.getOrDefault(dialect.name(), List.of()).stream())
        .filter(
            body ->
                dialect.commands().knows(hex(body))
                    && !(dialect instanceof Ampire && body.startsWith("57 04")))
        .map(body -> framed(dialect, body))
        .toList();
  }

  public static byte[] framed(Dialect dialect, String body) {
    return framed(dialect, hex(body));
  }

  /** Takes a command and its data. */
  public static byte[] framed(Dialect dialect, byte[] body) {
    ByteBuffer frame = ByteBuffer.allocate(body.length + 5);
    if (dialect instanceof C3) {
      frame.put((byte) 0xAA).put(body[0]).put((byte) (body.length - 1));
      frame.put(body, 1, body.length - 1).put((byte) 0xC3);
    } else if (dialect instanceof Dgus) {
      frame.putShort((short) 0x5AA5).put((byte) body.length).put(body);
    } else {
      frame.put((byte) 0xAA).put(body).putInt(0xCC33C33C);
    }
    return Arrays.copyOf(frame.array(), frame.position());
  }

  public static byte[] joined(List<byte[]> frames) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    frames.forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Returns the example project that a dialect's frames use, if they use one. */
  public static Optional<Path> project(Dialect dialect) {
    return dialect instanceof Dwin || dialect instanceof Dgus
        ? Optional.empty()
        : Optional.of(Path.of(dialect instanceof Topway ? "docs/example" : "docs/dashboard"));
  }

  public static Rig rig(Dialect dialect, int width, int height) throws IOException {
    if (dialect instanceof Dgus) {
      return EveryControl.project(width, height).rig;
    }
    Rig rig = new Rig(dialect, width, height);
    if (project(dialect).isPresent()) {
      rig.load(project(dialect).get());
      return rig;
    }
    if (dialect instanceof T5uic1 || dialect instanceof Ta) {
      rig.icons(9, new Bitmap(new Size(2, 1), new short[] {0, -1}));
    }
    return rig.picture(0, (x, y) -> x / 9).picture(1, (x, y) -> y / 9);
  }
}
