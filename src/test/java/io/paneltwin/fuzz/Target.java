package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.Streams;
import io.paneltwin.editor.dwin.SetFiles;
import io.paneltwin.editor.json.RandomEdits;
import io.paneltwin.flash.Icons;
import io.paneltwin.flash.SpoiltStore;
import io.paneltwin.project.topway.editor.EditorFiles;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.dgus.EveryControl;
import io.paneltwin.protocol.dgus.OddFolders;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.replay.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The parsers that are fuzzed. Each may refuse its input, with a message; nothing else may go
 * wrong.
 */
public enum Target {
  DWIN,
  SYNLINK,
  AMPIRE,
  TOPWAY,
  C3,
  T5UIC1,
  TA,
  STONE,
  V3SE,
  DGUS,
  DGUS_FILES,
  DGUS_FOLDER,
  ICO,
  FONT,
  PAGES_BIN,
  EDITOR_PAGE,
  EDITOR_FONTS,
  EDITOR_PROJECT,
  PAGES_JSON,
  JSON_EDITS,
  SET_EDITS,
  CONFIG_TXT,
  T5_FILES,
  CAPTURE,
  READINGS,
  SCRIPT,
  STORE,
  RESCUE;

  private static final Map<Dialect, Rig> LOADED = new HashMap<>();
  private static final Dialect DWIN_SET = Streams.named("dwin");

  /** Jazzer's way in. */
  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    valueOf(System.getProperty("target")).run(input);
  }

  /** Writes a target's seeds into a folder. */
  public static void main(String[] args) throws IOException {
    int count = 0;
    for (byte[] seed : valueOf(args[0]).seeds()) {
      Files.write(Path.of(args[1], "seed" + count++), seed);
    }
  }

  void run(byte[] input) throws Exception {
    switch (this) {
      case DGUS_FILES -> controls(input);
      case DGUS_FOLDER -> dgusFolder(input);
      case ICO -> icons(input);
      case FONT -> font(input);
      case PAGES_BIN ->
          project(
              Streams.named("topway"),
              Map.of(
                  "THMT/PAGES.BIN",
                  input,
                  "THMT/Config.TML",
                  "<Config><Screen w=\"64\" h=\"48\"/></Config>".getBytes(UTF_8),
                  "THMT/DI0000.bin",
                  hex("0001 0001 0001 FFFF"),
                  "THMT/ANI000.bin",
                  hex("0001 0001 0002 1F00 E007")));
      case PAGES_JSON ->
          project(
              Streams.named(input.length % 2 == 0 ? "topway" : "c3"),
              Map.of(
                  "pages.json",
                  input,
                  "a.png",
                  Files.readAllBytes(Path.of("docs/example/lamp-on.png")),
                  "a.bin",
                  input));
      case EDITOR_PAGE, EDITOR_FONTS, EDITOR_PROJECT -> source(input);
      case CONFIG_TXT -> project(DWIN_SET, Map.of("DWIN_SET/CONFIG.TXT", input));
      case T5_FILES -> t5Project(SmallFiles.t5Folder(input));
      case CAPTURE -> SmallFiles.capture(input);
      case READINGS -> SmallFiles.readings(input);
      case JSON_EDITS -> RandomEdits.checkBytes(input);
      case SET_EDITS -> SetFiles.checkRoundTrip(input);
      case SCRIPT -> script(input);
      case RESCUE -> RescueTarget.run(input);
      case STORE -> SpoiltStore.open(input);
      default -> wire(dialect(), input);
    }
  }

  List<byte[]> seeds() throws IOException {
    return switch (this) {
      case DGUS_FILES -> EveryControl.seeds();
      case DGUS_FOLDER -> OddFolders.seeds();
      case ICO -> List.of(hex("02 01 00020020 FFFF" + "00".repeat(56) + "F800 FFFF"));
      case FONT ->
          List.of(
              hex("01 80 02 41 42" + "A5".repeat(2000)), hex("00 C1 01 A1 A1" + "5A".repeat(2000)));
      case PAGES_BIN ->
          IntStream.rangeClosed(0xE002, 0xE017).mapToObj(Target::compiledPage).toList();
      case EDITOR_PAGE, EDITOR_FONTS, EDITOR_PROJECT ->
          List.of(EditorFiles.project(EditorFiles.everyKind()).get(sourceFile()));
      case PAGES_JSON -> Stream.of("example", "dashboard").map(Target::exampleJson).toList();
      case CONFIG_TXT ->
          List.of("R1=11 ; rate\r\nR5=00\r\nR9=36\r\nR2=0x54\r\nR3=FFh".getBytes(UTF_8));
      case T5_FILES -> SmallFiles.t5Files();
      case CAPTURE -> SmallFiles.captures();
      case READINGS -> SmallFiles.readingFiles();
      case SCRIPT ->
          List.of(
              "@time 2026-12-20T10:30:00\n0xAA, 00 # a\n@touch down 1 2\n@finger 1 up\n@wait 5\n@key 3 up\n@png a"
                  .getBytes(UTF_8));
      case JSON_EDITS -> List.of(RandomEdits.SAMPLE.getBytes(UTF_8), exampleJson("dashboard"));
      case SET_EDITS ->
          List.of(
              hex("0001 FFFE 0002 0010 0020 FF00 0003 8F00 FFFF 01"),
              hex(
                  "444755535F33 0000 0000001C 04 0000 00 00000014 0001 0001 0002 00000004 FFD8 FFD9 0000"));
      case RESCUE -> RescueTarget.seeds();
      case STORE -> List.of(hex("00 0010 01 00"), hex("05 0004 01 7F 07 0014 00 01"));
      default ->
          Stream.concat(
                  Streams.frames(dialect()).stream(),
                  IntStream.range(0, 256)
                      .mapToObj(
                          code ->
                              Streams.framed(
                                  dialect(),
                                  "%02X".formatted(code)
                                      + (this == C3 ? "0001" : "55AA5AA5 0001 0001"))))
              .toList();
    };
  }

  /** The input is one file of a source from Topway's editor. */
  private void source(byte[] input) throws Exception {
    Map<String, byte[]> files = EditorFiles.project(EditorFiles.everyKind());
    files.put(sourceFile(), input);
    project(Streams.named("topway"), files);
  }

  private String sourceFile() {
    return switch (this) {
      case EDITOR_PAGE -> "Resource/Pages/PG0000";
      case EDITOR_FONTS -> "Resource/Font/fconfg.twf";
      default -> "Panel.tp9";
    };
  }

  private Dialect dialect() {
    return Streams.named(name().toLowerCase(Locale.ROOT));
  }

  /** The bytes come from the host, and then from a caller who must not get to write. */
  private static void wire(Dialect dialect, byte[] input) throws Exception {
    if (!LOADED.containsKey(dialect)) {
      LOADED.put(dialect, Streams.rig(dialect, 64, 48));
    }
    Rig rig = LOADED.get(dialect).twin().silent();
    if (input.length % 4 == 0) {
      rig.module();
      int writes = rig.chip.writes;
      rig.remote(input);
      assertThat(rig.pass(60).chip.writes).as("writes to flash").isEqualTo(writes);
    } else {
      rig.raw(input).pass(20).tap(input[0] & 63, 20).key(input[0] & 15, true).raw(input);
    }
    finish(rig);
  }

  /** The input is DGUS's 14.bin up to byte 128, its 13.bin up to 256, and then a host's bytes. */
  private static void controls(byte[] input) throws Exception {
    byte[] files = Arrays.copyOf(input, 256);
    String settings =
        "dialect=dgus\ndgus-generation=" + List.of("dgus1", "t5", "t5l").get(input.length % 3);
    Rig rig = new Rig(Streams.named("dgus"), 64, 48).silent();
    Map<String, byte[]> folder =
        Map.of(
            "DWIN_SET/14.bin", Arrays.copyOf(files, 128),
            "DWIN_SET/13.bin", Arrays.copyOfRange(files, 128, 256),
            "DWIN_SET/0.png", Files.readAllBytes(Path.of("docs/example/lamp-on.png")),
            "DWIN_SET/PANELTWIN.TXT", settings.getBytes(UTF_8));
    if (imports(rig, folder)) {
      rig.library(Project.ICONS, Project.icons()).raw(input).pass(50);
      for (int at = 0; at < 48; at += 12) {
        rig.tap(at, at).pass(10);
      }
      finish(rig);
    }
  }

  private static void dgusFolder(byte[] input) throws Exception {
    Rig rig = new Rig(Streams.named("dgus"), 64, 48).silent();
    if (imports(rig, OddFolders.of(input))) {
      rig.pass(50).tap(5, 5).module().act(firmware -> firmware.face().values().read());
      finish(rig);
    }
  }

  /** The input is the first eight entries of the table, and then the pixels. */
  private static void icons(byte[] input) throws Exception {
    int table = Math.min(input.length, 64);
    byte[] file =
        ByteBuffer.allocate(Icons.TABLE_LENGTH + input.length - table)
            .put(input, 0, table)
            .position(Icons.TABLE_LENGTH)
            .put(input, table, input.length - table)
            .array();
    Rig rig = new Rig(DWIN_SET, 64, 48);
    // A download stores what an import would refuse.
    if (!imports(rig, Map.of("DWIN_SET/32.ICO", file))) {
      rig.library(32, file);
    }
    for (int icon = 0; icon < 8; icon++) {
      rig.send("97 0001 0001 20" + words(icon & 1).substring(3) + words(icon, 0x7FFF));
    }
    finish(rig);
  }

  /** The input is a font, and starts with the library, mode, size and text to draw in it. */
  private static void font(byte[] input) throws Exception {
    byte[] head = Arrays.copyOf(input, 9);
    Rig rig = new Rig(DWIN_SET, 64, 48).library(head[0] & 1, input);
    finish(
        rig.send(
            "98 0001 0001 0"
                + (head[0] & 1)
                + hex(Arrays.copyOfRange(head, 1, 3))
                + "FFFF 0000"
                + hex(Arrays.copyOfRange(head, 3, 9))));
  }

  private static void project(Dialect dialect, Map<String, byte[]> files) throws Exception {
    Rig rig = new Rig(dialect, 64, 48).silent();
    if (imports(rig, files)) {
      for (int page = 0; page < 2; page++) {
        rig.raw(Streams.framed(dialect, (dialect instanceof C3 ? "30" : "70") + words(page)))
            .pass(1100);
        for (int at = 0; at < 48; at += 12) {
          rig.tap(at, at).pass(10);
        }
      }
      finish(rig);
    }
  }

  private static void t5Project(Map<String, byte[]> files) throws Exception {
    boolean ta = files.keySet().stream().anyMatch(name -> name.matches(".*(T5LCFG.CFG|icl)"));
    Rig rig = new Rig(Streams.named(ta ? "ta" : "t5uic1"), 64, 48).silent();
    if (imports(rig, files)) {
      finish(rig.send(ta ? "97 0001 0001 09 00 0000 0001 0002" : "23 0001 0001 69 00 01 02"));
    }
  }

  private static void script(byte[] input) {
    try {
      Script.parse(input);
    } catch (Script.SyntaxException e) {
      assertThat(e).hasMessageStartingWith("line ");
    }
  }

  private static boolean imports(Rig rig, Map<String, byte[]> files) throws IOException {
    Path zip = Files.createTempFile("fuzz", ".zip");
    try {
      Files.write(zip, Bytes.zip(files));
      rig.load(zip);
      return true;
    } catch (IOException e) {
      assertThat(e.getMessage()).isNotBlank();
      assertThat(rig.flash.names("")).as("what a failed import left").isEmpty();
      return false;
    } finally {
      Files.delete(zip);
    }
  }

  private static void finish(Rig rig) throws InterruptedException {
    rig.pass(600).module().powerOff();
    assertThat(rig.log).noneMatch(line -> line.contains("internal error"));
  }

  private static byte[] compiledPage(int type) {
    ByteBuffer file =
        ByteBuffer.allocate(20 + 20 + 192)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("TOPWAY00".getBytes(US_ASCII));
    return file.putInt(8, 20)
        .putInt(16, 212)
        .putInt(20, 0x0014E001)
        .putInt(40, (192 << 16) | type)
        .putInt(60, 0x00280028)
        .array();
  }

  private static byte[] exampleJson(String name) {
    try {
      return Files.readString(Path.of("docs", name, "pages.json"))
          .replaceAll("[-\\w]+\\.png", "a.png")
          .replaceAll("\\[\\d+, \\d+,", "[1, 2,")
          .replaceAll("\\s+", " ")
          .getBytes(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
