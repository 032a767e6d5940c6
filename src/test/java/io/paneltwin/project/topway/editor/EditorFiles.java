package io.paneltwin.project.topway.editor;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the files of a source project byte by byte, as Topway's editors lay them out. */
public final class EditorFiles {
  private static final List<String> TEXTS =
      List.of(
          "call",
          "font",
          "align",
          "path",
          "picture",
          "value",
          "page",
          "vp",
          "type",
          "digits",
          "decimals",
          "format");

  private final ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  private EditorFiles() {}

  /** Returns a .tp9 project of 64x48 with this page 0, a blue page 1, and a few pictures. */
  public static Map<String, byte[]> project(byte[] firstPage) {
    Map<String, byte[]> files = new TreeMap<>();
    files.put("Panel.tp9", settings(""));
    files.put("Resource/Config.ini", "[PROJECT SETTING]\r\nCMD_PROMPT=0\r\n".getBytes(US_ASCII));
    files.put("Resource/Font/fconfg.twf", fontTable());
    files.put("Resource/Pages/PG0000", firstPage);
    files.put(
        "Resource/Pages/PG0001",
        page(
            true, 0xFF0000, List.of(), "kind=100; left=40; top=30; right=50; bottom=40; call=Esc"));
    files.put("Resource/Icons/DI0000-red.bmp", bmp(0xFF0000));
    files.put("Resource/Icons/DI0001-green.bmp", bmp(0x00FF00));
    files.put("Resource/Icons/DI0003-blue.bmp", bmp(0x0000FF));
    files.put("Resource/Animations/ANI000/frame-2.png", bmp(0xFF0000));
    files.put("Resource/Animations/ANI000/frame-10.png", bmp(0x00FF00));
    return files;
  }

  /** Returns a page with one element of every kind, and a function. */
  static byte[] everyKind() {
    return withFunction(kinds().toArray(String[]::new));
  }

  /** Returns such a page for each kind alone. */
  public static List<byte[]> eachKind() {
    return kinds().map(EditorFiles::withFunction).toList();
  }

  private static byte[] withFunction(String... elements) {
    return page(true, 0, List.of("VP := Value; 0x080002; 5"), elements);
  }

  private static Stream<String> kinds() {
    String common =
        "; right=30; bottom=30; vp=0x080000; max=9; n1=9; n3=9; a=2; b=2; picture=DI0000";
    return Stream.concat(
        IntStream.of(100, 101, 102, 103, 104, 105, 109, 118, 121, 125, 126, 127, 129)
            .mapToObj(kind -> "kind=" + kind + common),
        Stream.of(
            "kind=100; id=1; right=9; bottom=9; call=PIP Menu; n8=1 > kind=114; right=20; bottom=20; page=PG0001"));
  }

  static byte[] settings(String password) {
    return new EditorFiles()
        .text("Panel")
        .ints(64, 48)
        .text(password)
        .ints(9600, 10, 63, 1, 600, 12)
        .text("PG0000-Home.TML")
        .bytes();
  }

  static byte[] page(String... elements) {
    return page(true, 0, List.of(), elements);
  }

  /**
   * Makes a page file, without the editor's bookkeeping at its end.
   *
   * @param color as the file has it: 0xBBGGRR
   * @param functions each "call; variable; value"
   * @param elements each "field=value; ...", with nested ones after " > "
   */
  static byte[] page(boolean tp9, int color, List<String> functions, String... elements) {
    EditorFiles file =
        new EditorFiles().text("PG").ints(0, color).text("None").ints(0).text("None").ints(0);
    file.shorts(elements.length);
    for (int i = 0; i < elements.length; i++) {
      file.tag("CPageElement", i).element(tp9, elements[i].split(" > ", -1));
    }
    file.shorts(functions.size());
    for (int i = 0; i < functions.size(); i++) {
      file.tag("CPageEvent", i)
          .ints(i)
          .text(functions.get(i).split("; ", -1))
          .ints(59)
          .text("Function")
          .ints(0)
          .text("Auto", "32767", "-32768");
    }
    return file.bytes();
  }

  /** Makes a picture of 2x2 at 32 bits, with a white top left pixel and every fourth byte 0. */
  public static byte[] bmp(int rgb) {
    return new EditorFiles()
        .shorts(0x4D42)
        .ints(70, 0, 54, 40, 2, 2)
        .shorts(1, 32)
        .ints(0, 16, 0, 0, 0, 0, rgb, rgb, 0xFFFFFF, rgb)
        .bytes();
  }

  private static byte[] fontTable() {
    EditorFiles file = new EditorFiles();
    file.out.put("TML_EDITOR".getBytes(UTF_16LE));
    file.shorts(2, 31).padded("own.bin").padded("16_ASCII_Own (8x16)");
    return file.shorts(44).padded("stock.bin").padded("64_NUM_SevenSegment (40x64)").bytes();
  }

  private void element(boolean tp9, String... parts) {
    Map<String, String> fields = new HashMap<>(Map.of("font", "16_ASCII_SysBold"));
    for (String field : parts[0].split("; ", -1)) {
      fields.put(field.split("=", 2)[0], field.split("=", 2)[1]);
    }
    Function<String, Integer> number = name -> Integer.decode(fields.getOrDefault(name, "0"));
    Stream.of("id", "kind", "left", "top", "right", "bottom", "outline", "back", "fore")
        .map(number)
        .forEach(out::putInt);
    shorts(number.apply("transparent"), number.apply("loop"), 0)
        .ints(number.apply("a"), number.apply("b"));
    TEXTS.forEach(name -> text(fields.getOrDefault(name, name.equals("value") ? "" : "None")));
    ints(0).text("Horizontal", "preview");
    IntStream.range(0, 9).forEach(i -> ints(number.apply("n" + i)));
    text("", "None", "0x0000").ints(0);
    Stream.of(parts).skip(1).forEach(nested -> element(tp9, nested));
    shorts(0).out.putLong(number.apply("min")).putLong(number.apply("max")).putInt(0xCDCDCDCD);
    IntStream.range(0, 23).forEach(i -> text(fields.getOrDefault("v" + i, "")));
    if (tp9) {
      IntStream.range(0, 32).forEach(i -> ints(number.apply("extra" + 4 * i)));
      ints(16);
    }
  }

  private EditorFiles tag(String name, int index) {
    if (index > 0) {
      return shorts(0x8001);
    }
    shorts(0xFFFF, 0, name.length()).out.put(name.getBytes(US_ASCII));
    return this;
  }

  private EditorFiles text(String... texts) {
    for (String text : texts) {
      ints(0xFFFEFF | (Math.min(text.length(), 0xFF) << 24));
      if (text.length() >= 0xFF) {
        shorts(text.length());
      }
      out.put(text.getBytes(UTF_16LE));
    }
    return this;
  }

  private EditorFiles padded(String text) {
    out.put(Arrays.copyOf(text.getBytes(UTF_16LE), 256));
    return this;
  }

  private EditorFiles ints(int... values) {
    IntStream.of(values).forEach(out::putInt);
    return this;
  }

  private EditorFiles shorts(int... values) {
    IntStream.of(values).forEach(value -> out.putShort((short) value));
    return this;
  }

  private byte[] bytes() {
    return Arrays.copyOf(out.array(), out.position());
  }
}
