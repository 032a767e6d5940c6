package io.paneltwin.soak;

import io.paneltwin.Bytes;
import io.paneltwin.Streams;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Canvas;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Seeded frames of one dialect for a screen of 800x480, and the project that they need. Nothing in
 * them depends on time. Below row 240 nothing is painted over, only inverted and rotated, so every
 * such frame counts to the end. Topway and DGUS cannot draw so, but they answer every frame.
 */
final class Traffic {
  static final int BATCH = 1000;

  private static final String TOPWAY_PAGES =
      """
      {"format": 2, "size": [800, 480], "pages": [{"id": 0, "color": "#102030", "elements": [
        {"type": "number", "at": [10, 10, 200, 50], "variable": "0x080000", "font": "bold-40"},
        {"type": "number", "at": [10, 70, 300, 50], "variable": "0x020000"},
        {"type": "string", "at": [10, 130, 300, 50], "variable": "0x000080"},
        {"type": "progress", "at": [10, 190, 300, 30], "variable": "0x080002", "min": 0, "max": 999},
        {"type": "graph", "at": [10, 240, 400, 200], "variable": "0x060000", "count": 100, "min": 0, "max": 999}]}]}
      """;

  private static final String C3_PAGES =
      """
      {"format": 2, "size": [800, 480], "dialect": "c3", "acknowledge": true, "pages": [{"id": 0, "elements": [
        {"type": "counter", "at": [600, 10, 190, 50], "id": 1, "font": "bold-40"}]}]}
      """;

  /** A number, a text, a curve and a bar. */
  private static final List<String> DGUS_CONTROLS =
      List.of(
          "5A10 FFFF 000D 1000 0010 0010 FFFF 00 10 00 05 00 00 00",
          "5A11 FFFF 000D 2000 0010 0060 FFFF 0010 0060 0200 0090 0010 00 00 10 20 02",
          "5A20 FFFF 000A 0000 0010 0100 0210 01D0 01D0 0000 F800 0020 00 04 01",
          "5A23 FFFF 000D 1001 0010 00C0 0210 00E0 FFFF F800 001F 03E7 0000");

  private final Dialect dialect;

  Traffic(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Writes the project of a dialect that has pages into a new folder, which it returns. */
  Path writeProject(Path folder) throws IOException {
    Files.createDirectories(folder);
    if (dialect instanceof Dgus) {
      Files.writeString(folder.resolve("PANELTWIN.TXT"), "dialect=dgus\ndgus-generation=t5l");
      Files.write(folder.resolve("0.png"), ImageFiles.encode(new Canvas(Soak.SCREEN), "png"));
      List<byte[]> records = DGUS_CONTROLS.stream().map(Bytes::hex).toList();
      Files.write(folder.resolve("14.bin"), Project.indexed(new TreeMap<>(Map.of(0, records))));
    } else {
      Files.writeString(
          folder.resolve("pages.json"), dialect instanceof C3 ? C3_PAGES : TOPWAY_PAGES);
    }
    return folder;
  }

  /** Returns two frames for another caller, which change nothing that the host or screen shows. */
  byte[] aside() {
    String body =
        switch (dialect.name()) {
          case "topway" -> "3E 00080000";
          case "c3" -> "02 123456";
          case "dgus" -> "83 1000 01";
          case "t5uic1" -> "32 5A 0000 04";
          default -> "40 1234 4321";
        };
    String second = dialect instanceof Dwin ? "00" : body;
    return Streams.joined(List.of(Streams.framed(dialect, body), Streams.framed(dialect, second)));
  }

  byte[] batch(int number) {
    Random random = new Random(number);
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    for (int i = 0; i < BATCH; i++) {
      Draw draw = new Draw(random, random.nextInt(500), random.nextInt(200), number, i);
      byte[] body =
          switch (dialect.name()) {
            case "topway" -> topway(draw);
            case "c3" -> c3(draw);
            case "dgus" -> dgus(draw);
            case "t5uic1" -> t5uic1(draw);
            default -> dwin(draw);
          };
      frames.writeBytes(Streams.framed(dialect, body));
    }
    return frames.toByteArray();
  }

  /** What makes one frame differ from the others. */
  private record Draw(Random random, int x, int y, int batch, int index) {
    int kind() {
      return index % 10;
    }

    int below(int bound) {
      return random.nextInt(bound);
    }

    /** No colour starts like DWIN's tail. */
    int color() {
      return below(0xCC00);
    }

    int letters() {
      return 0x4130 + 0x100 * below(20) + below(10);
    }
  }

  /** Where a dialect lacks a command, the nearest that it has stands in. */
  private byte[] dwin(Draw v) {
    int x = v.x;
    int y = v.y;
    byte[] inversion = body("5C", x, 240 + y, x + v.below(60), 240 + y + v.below(40));
    boolean readsBack = dialect.commands().knows(body("C2", 0, 2));
    byte[] body =
        switch (v.kind()) {
          case 0 -> body("40", v.color(), v.color());
          case 1 -> body("5B", x, y, x + 60, y + 30);
          case 2 -> body("56", x, y, v.below(800), v.below(240));
          case 3 -> body("54", x, y, v.letters(), v.letters());
          case 4 -> body("59", x, y, x + 40, y + 39);
          case 7 -> Arrays.copyOf(body("60", x, 240 + y, x + 59, 279 + y, 0x0300), 10);
          case 8 -> body("C0", 0, v.batch, v.index);
          case 9 -> readsBack ? body("C2", 0, 2) : body("00");
          default -> inversion;
        };
    if (dialect.commands().knows(body)) {
      return body;
    }
    return v.kind() == 3
        ? body("98", x, y, 0x00C0, 0x02FF, 0xFF00, 0x0041, v.letters())
        : inversion;
  }

  private static byte[] t5uic1(Draw v) {
    int x = v.x;
    int y = v.y;
    return switch (v.kind()) {
      case 0 -> body("14 C2", v.color(), 0, 0x0500, x, y, v.index);
      case 1 -> body("05 01", v.color(), x, y, x + 60, y + 30);
      case 2 -> body("03", v.color(), x, y, v.below(800), v.below(240));
      case 3 -> body("11 42", v.color(), 0, x, y, v.letters(), v.letters());
      case 4 -> body("05 00", v.color(), x, y, x + 40, y + 39);
      case 5, 6 -> body("05 02", v.color(), x, 240 + y, x + v.below(60), 240 + y + v.below(40));
      case 7 -> body("09 00", 3, 0, x, 240 + y, x + 59, 279 + y);
      case 8 -> body("31 5A", 0, v.batch, v.index);
      default -> body("32 5A 0000 04");
    };
  }

  private static byte[] topway(Draw v) {
    return switch (v.kind()) {
      case 0, 1 -> body("3D 0008", 2 * v.kind(), v.below(1000));
      case 2 -> body("3E 00080000");
      case 3 -> body("42 00000080", v.letters(), v.letters(), 0x4100);
      case 4 -> body("43 00000080");
      case 5, 6 -> body("4E 00060000", 100, v.below(1000));
      case 7 -> body("3F 00080010", 8, v.color());
      case 8 -> body("44 00020000", v.batch, v.index);
      default -> body("45 00020000");
    };
  }

  private static byte[] c3(Draw v) {
    int x = v.x;
    int y = v.y;
    return switch (v.kind()) {
      case 0 -> body("02 80", v.color());
      case 1 -> body("0C", x, y, x + 60, y + 30);
      case 2 -> body("08", x, y, v.below(560), v.below(240));
      case 3 -> body("17 03");
      case 4 -> body("0A", x, y, x + 40, y + 39);
      case 5 -> body("01", x, 240 + y);
      case 6, 7 -> body("0D", v.letters(), v.letters());
      case 8 -> body("33 0001", 0, v.index);
      default -> body("5C");
    };
  }

  private static byte[] dgus(Draw v) {
    return switch (v.kind()) {
      case 0, 1 -> body("82", 0x1000 + v.kind(), v.below(1000));
      case 2 -> body("83 1000 02");
      case 3 -> body("82 2000", v.letters(), v.letters(), 0xFFFF);
      case 4 -> body("83 2000 03");
      case 5, 6 -> body("82 0310 5AA5 0100 0001", v.below(1000));
      case 7 -> body("82 0084 5A01 0000");
      case 8 -> body("82 3000", v.batch, v.index);
      default -> body("83 3000 02");
    };
  }

  private static byte[] body(String start, int... words) {
    byte[] head = HexFormat.of().parseHex(start.replace(" ", ""));
    ByteBuffer body = ByteBuffer.allocate(head.length + 2 * words.length).put(head);
    for (int word : words) {
      body.putShort((short) word);
    }
    return body.array();
  }
}
