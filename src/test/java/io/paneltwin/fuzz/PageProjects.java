package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.Streams;
import io.paneltwin.editor.pages.Drafts;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.MemoryProject;
import io.paneltwin.project.topway.compiled.BuildReaders;
import io.paneltwin.project.topway.editor.EditorFiles;
import io.paneltwin.project.topway.editor.SourceReaders;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Projects of pages: our own, Topway's builds, and its editor's sources. What loads is shown. */
public final class PageProjects {
  private static final Dialect TOPWAY = Streams.named("topway");
  private static final Dialect C3 = Streams.named("c3");
  private static final byte[] THMT_CONFIG =
      """
      <Config><Screen w="64" h="48" angle="0"/><START Pg="0"/><DIM Tm="1" Lv="9" Mode="1" Tm1="1" PageID="0"/>
      <BUAD bps="9600"/><Country Value="1"/><Codepage Value="2"/><TPKLOCK Value="0"/></Config>"""
          .getBytes(UTF_8);

  private PageProjects() {}

  /** The input is the text of a pages.json. */
  static Parser json() {
    return Parser.of(
        Share.staged(PageProjects::check, 8, input -> show(RandomPages.folder(input), input)),
        RandomPages.seeds().stream().map(RandomPages::json).toList());
  }

  /**
   * The input chooses values that the schema allows, and so mostly gets past the checks. The editor
   * must preview even those that do not.
   */
  static Parser values() {
    return Parser.of(
        input -> {
          byte[] json = RandomPages.json(input);
          boolean sound = new Checker(Json.parse(new String(json, UTF_8))).mistakes().isEmpty();
          if (sound && Share.oneIn(32)) {
            show(RandomPages.folder(json), input);
          }
          if (Share.oneIn(sound ? 512 : 64)) {
            Drafts.check(input);
          }
        },
        RandomPages.seeds());
  }

  private static void check(byte[] json) throws IOException {
    List<String> mistakes = new Checker(Json.parse(SavedText.decode(json))).mistakes();
    if (!mistakes.isEmpty()) {
      throw new IOException(mistakes.get(0));
    }
  }

  static Parser compiled() {
    Map<String, byte[]> build =
        Map.of(
            "THMT/PAGES.BIN", compiledPage(0xE006),
            "THMT/Config.TML", "<Config><Screen w='64' h='48'/></Config>".getBytes(UTF_8),
            "THMT/DI0000.bin", hex("0001 0001 0001 FFFF"),
            "THMT/ANI000.bin", hex("0001 0001 0002 1F00 E007"),
            "Font/f100A.bin", new byte[64]);
    byte[] fonts = "<Fonts><Font id='100' width='8' height='2'/></Fonts>".getBytes(UTF_8);
    return Parser.anyOf(
        List.of(
            oneFile(
                build,
                "THMT/PAGES.BIN",
                BuildReaders::pages,
                IntStream.rangeClosed(0xE002, 0xE017)
                    .mapToObj(PageProjects::compiledPage)
                    .toList()),
            oneFile(build, "THMT/Config.TML", BuildReaders::config, List.of(THMT_CONFIG)),
            oneFile(
                build,
                "THMT/ANI000.bin",
                input -> MemoryProject.read(with(build, "THMT/ANI000.bin", input)),
                List.of(build.get("THMT/ANI000.bin"))),
            oneFile(build, "Font/fntcfg.tml", BuildReaders::fontTable, List.of(fonts))));
  }

  static Parser sourcePage() {
    Map<String, byte[]> source = EditorFiles.project(new byte[0]);
    // Decoding these would take most of the time.
    source.keySet().removeIf(path -> path.matches(".*(DI000[13]|frame-10).*"));
    return oneFile(source, "Resource/Pages/PG0000", SourceReaders::page, EditorFiles.eachKind());
  }

  static Parser sourceSettings() {
    Map<String, byte[]> source = EditorFiles.project(EditorFiles.eachKind().get(1));
    source.keySet().removeIf(path -> path.matches(".*(Icons|Animations).*"));
    source.put("Panel.xml", "<a><b name='0x080006-Hour'/><b name='DI0000'/></a>".getBytes(UTF_8));
    Map<String, Parser.Check> readers =
        new TreeMap<>(
            Map.of(
                "Panel.tp9", SourceReaders::settings,
                "Panel.xml", SourceReaders::outline,
                "Resource/Config.ini", SourceReaders::ini,
                "Resource/Font/fconfg.twf", SourceReaders::fontTable));
    return Parser.anyOf(
        readers.keySet().stream()
            .map(path -> oneFile(source, path, readers.get(path), List.of(source.get(path))))
            .toList());
  }

  private static Parser oneFile(
      Map<String, byte[]> project, String path, Parser.Check reader, List<byte[]> seeds) {
    return Parser.of(
        Share.staged(reader, 64, input -> show(with(project, path, input), input)), seeds);
  }

  private static Map<String, byte[]> with(Map<String, byte[]> project, String path, byte[] file) {
    Map<String, byte[]> files = new HashMap<>(project);
    files.put(path, file);
    return files;
  }

  private static void show(Map<String, byte[]> files, byte[] input) throws Exception {
    Bench bench = new Bench();
    if (bench.imports(files)) {
      use(bench, input);
    }
  }

  /** Writes the input's last bytes to a variable of each kind, and taps both pages. */
  public static void use(Bench bench, byte[] input) throws Exception {
    byte[] end = Arrays.copyOfRange(input, Math.max(input.length - 8, 0), input.length);
    String value = HexFormat.of().formatHex(Arrays.copyOf(end, 8));
    bench.start("topway");
    boolean c3 = "c3".equals(new StoredSettings(bench.flash).get(StoredSettings.DIALECT));
    List<String> writes =
        c3
            ? List.of("31 0001" + value.substring(12), "32 0001 01", "33 0001" + value.substring(8))
            : List.of(
                "82 00080000 04" + value,
                "44 00020000" + value.substring(8),
                "48 00030000" + value,
                "42 00000080" + value + "00",
                "4E 00060000 0003" + value.substring(12));
    for (String write : writes) {
      bench.send(Streams.framed(c3 ? C3 : TOPWAY, write));
    }
    bench.pass(6).tapAround().drag(8, 8, 60, 10).pass(input.length % 8 == 0 ? 1100 : 0);
    bench.act(firmware -> firmware.face().showPage(1)).pass(6).finish();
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
}
