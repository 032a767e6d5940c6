package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.Streams;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.Icons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.dwin.ConfigTxtReader;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.project.dwin.t5.T5Readers;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.dgus.OddFolders;
import io.paneltwin.protocol.dgus.Project;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The files of a DWIN_SET, for DWIN, its relatives and DGUS. What loads is then put to use. */
final class DwinFiles {
  private static final Dialect DWIN = Streams.named("dwin");
  private static final FaultyChip[] DGUS_CHIPS = new FaultyChip[3];

  private DwinFiles() {}

  /**
   * The input is DGUS's 14.bin up to byte 128, its 13.bin up to 256, and then a host's bytes. A
   * host can write both files, so they are stored even if an import would refuse them.
   */
  static void controls(byte[] input) throws Exception {
    byte[] files = Arrays.copyOf(input, 256);
    Parser.mayRefuse(file -> ShowFile.read(file, false), Arrays.copyOf(files, 128));
    Parser.mayRefuse(TouchFile::read, Arrays.copyOfRange(files, 128, 256));
    if (Share.oneIn(4)) {
      show(files, input);
    }
  }

  private static void show(byte[] files, byte[] input) throws Exception {
    Bench bench = new Bench(dgusChip(input.length % 3));
    bench.store(
        Map.of(
            Libraries.name(14), Arrays.copyOf(files, 128),
            Libraries.name(13), Arrays.copyOfRange(files, 128, 256)));
    bench.start("dgus").send(Arrays.copyOfRange(input, Math.min(256, input.length), input.length));
    bench.pass(50).tapAround().pass(input.length % 8 == 0 ? 600 : 0).finish();
  }

  static Parser dgusFolder() {
    return Parser.of(Share.staged(OddFolders::read, 32, DwinFiles::importDgus), OddFolders.seeds());
  }

  private static void importDgus(byte[] input) throws Exception {
    Bench bench = new Bench();
    if (bench.imports(OddFolders.of(input))) {
      bench.start("dgus").pass(50).drag(5, 5, 5, 5).finish();
    }
  }

  /** T5UIC1's and TA's settings, and their libraries of JPEG files. */
  static Parser relatives() {
    byte[] jpeg = Jpegs.plain(8, 8, 0x804020);
    String t5uic1 = "23 0001 0001 69 00 01 02";
    String ta = "97 0001 0001 09 00 0000 0001 0002";
    return Parser.anyOf(
        List.of(
            file("T5UIC1.CFG", "t5uic1", t5uic1, hex("54354331 81 00 0000 0044")),
            file(
                "T5LCFG.CFG",
                "ta",
                ta,
                hex("54354C4331 68 0000 20 00 001C 40 000000 5AA5 00000000 0040 000000 0030")),
            file("32.icl", "ta", "70 0000", Jpegs.icl(jpeg, null, jpeg)),
            file("9.icl", "ta", ta, Jpegs.icl(jpeg)),
            file("9.ICO", "t5uic1", t5uic1, Jpegs.ico(jpeg, null, jpeg))));
  }

  static Parser settings() {
    return Parser.anyOf(
        List.of(
            file(
                "CONFIG.TXT",
                "dwin",
                "00",
                "R1=11 ; rate\r\nR5=00\r\nR9=36\r\nR2=0x54\r\nR3=FFh".getBytes(UTF_8)),
            Parser.ofTexts(
                Share.staged(
                    PanelTwinTxt::parse,
                    16,
                    input ->
                        use(
                            Map.of("DWIN_SET/PANELTWIN.TXT", input, "DWIN_SET/13.bin", hex("FFFF")),
                            "dwin",
                            "00")),
                "dialect=stone\r\nsize=64x48 # a\r\ncalibration=1 2 3 4 50 6 70 8 9 100 11 120",
                "dialect=dgus\ndgus-generation=t5\ndgus-ack=off",
                "key-codes=1" + " 22".repeat(63))));
  }

  /** Icons, fonts, and the tables of buttons, their messages and looping commands. */
  static Parser libraries() {
    return Parser.anyOf(
        List.of(
            Parser.of(
                DwinFiles::icons,
                List.of(hex("02 01 00020020 FFFF" + "00".repeat(56) + "F800 FFFF"))),
            Parser.of(
                DwinFiles::font,
                List.of(
                    hex("01 80 02 41 42" + "A5".repeat(2000)),
                    hex("00 C1 01 A1 A1" + "5A".repeat(2000)))),
            Parser.of(
                DwinFiles::tables,
                List.of(
                    hex(
                        "0000 0000 0000 0010 0010 0001 0000 F000 FFFF"
                            + "00".repeat(14)
                            + "01 09 5C 0001 0001 0009 0009"
                            + "00".repeat(21)
                            + "00 01 0001 01 01 0000 00")))));
  }

  private static Parser file(String name, String dialect, String command, byte[] seed) {
    byte[] mark = ("dialect=" + dialect).getBytes(UTF_8);
    return Parser.of(
        Share.staged(
            name.equals("CONFIG.TXT")
                ? ConfigTxtReader::read
                : input -> T5Readers.read(name, input),
            16,
            input ->
                use(
                    Map.of("DWIN_SET/" + name, input, "DWIN_SET/PANELTWIN.TXT", mark),
                    dialect,
                    command)),
        List.of(seed));
  }

  private static void use(Map<String, byte[]> files, String dialect, String command)
      throws Exception {
    Bench bench = new Bench();
    if (bench.imports(files)) {
      bench.start(dialect).send(Streams.framed(DWIN, command)).drag(5, 5, 9, 9);
      bench.act(firmware -> firmware.key(1, true)).finish();
    }
  }

  /** The input is the first eight entries of the table, and then the pixels. */
  private static void icons(byte[] input) throws Exception {
    int table = Math.min(input.length, 64);
    Bench bench = new Bench();
    // A download stores what an import would refuse.
    try (Transaction transaction = bench.flash.begin()) {
      transaction.patch(Libraries.name(32), 0, input, 0, table);
      transaction.patch(Libraries.name(32), Icons.TABLE_LENGTH, input, table, input.length - table);
      transaction.commit();
    }
    if (Share.oneIn(64)) {
      bench.imports(Map.of("DWIN_SET/32.ICO", bench.flash.read(Libraries.name(32))));
    }
    bench.start(DWIN);
    for (int icon = 0; icon < 8; icon++) {
      bench.send(Streams.framed(DWIN, "97 0001 0001 20 0" + (icon & 1) + "000" + icon + "7FFF"));
    }
    bench.finish();
  }

  /** The input is a font, and starts with the library, mode, size and text to draw in it. */
  private static void font(byte[] input) throws Exception {
    byte[] head = Arrays.copyOf(input, 9);
    String command =
        "98 0001 0001 0"
            + (head[0] & 1)
            + hex(Arrays.copyOfRange(head, 1, 3))
            + "FFFF 0000"
            + hex(Arrays.copyOfRange(head, 3, 9));
    Bench bench = new Bench().store(Map.of(Libraries.name(head[0] & 1), input));
    bench.start(DWIN).send(Streams.framed(DWIN, command)).finish();
  }

  /** The input is the touch file up to byte 32, a group of commands up to 64, and the messages. */
  private static void tables(byte[] input) throws Exception {
    byte[] files = Arrays.copyOf(input, Math.max(input.length, 64));
    Bench bench = new Bench();
    bench.store(
        Map.of(
            "settings",
            "R2=20\n".getBytes(UTF_8),
            Libraries.name(0x1E),
            Arrays.copyOf(files, 32),
            Libraries.name(0x1C),
            Arrays.copyOfRange(files, 32, 64),
            Libraries.name(0x1A),
            Arrays.copyOfRange(files, 64, files.length)));
    bench.start(input.length % 2 == 0 ? "synlink" : "dwin");
    bench.send(Streams.framed(DWIN, "9A 00")).tapAround().pass(110).finish();
  }

  private static FaultyChip dgusChip(int generation) throws IOException {
    if (DGUS_CHIPS[generation] == null) {
      String name = List.of("dgus1", "t5", "t5l").get(generation);
      Bench bench = new Bench();
      bench.store(
          Map.of(
              "settings",
              ("dgus-generation=" + name).getBytes(UTF_8),
              Libraries.name(0),
              Project.font(),
              Libraries.name(Project.ICONS),
              Project.icons()));
      DGUS_CHIPS[generation] = bench.withPictures(4).chip;
    }
    return DGUS_CHIPS[generation];
  }
}
