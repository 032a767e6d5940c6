package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.protocol.PlainCrc;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small DGUS project for a test. Records are given as their bytes, so that the offsets come from
 * DWIN's layouts and not from ours. Page N is filled with the colour N, unless a test paints it.
 */
public final class Project {
  /** Icon N of this library is N + 2 pixels wide, 4 high, and of colour 100 + N in hex. */
  public static final int ICONS = 0x20;

  /** The transparent colour, which each icon has in its first pixel. */
  public static final int KEY = 0xF81F;

  public final Rig rig;

  private final SortedMap<Integer, List<byte[]>> shown = new TreeMap<>();
  private final ByteArrayOutputStream touched = new ByteArrayOutputStream();
  private final Map<String, String> settings = new TreeMap<>();

  public Project(String generation, int width, int height) {
    rig = new Rig(new Dgus(), width, height);
    settings.put("dgus-generation", generation);
    for (int page = 0; page < 4; page++) {
      int color = page;
      rig.picture(page, (x, y) -> color);
    }
    rig.library(0, font()).library(ICONS, icons());
  }

  public Project(String generation) {
    this(generation, 160, 96);
  }

  /** Returns a command and its data as a frame. */
  public static String frame(String body) {
    return hex(hex("5AA5" + "%02X".formatted(hex(body).length) + body));
  }

  /** The same with a CRC. */
  public static String frameWithCrc(String body) {
    return frame(PlainCrc.appended(body));
  }

  public static String upload(int vp, int... values) {
    return frame("83" + Bytes.words(vp) + "%02X".formatted(values.length) + Bytes.words(values));
  }

  /**
   * Font 0 up to a width of 16. A glyph has its code's bits in its top row, and a full bottom row.
   */
  public static byte[] font() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int width = 4; width <= 16; width++) {
      int rowBytes = (width + 7) / 8;
      for (int code = 0; code < 128; code++) {
        byte[] glyph = new byte[rowBytes * 2 * width];
        glyph[0] = (byte) code;
        Arrays.fill(glyph, glyph.length - rowBytes, glyph.length, (byte) 0xFF);
        file.writeBytes(glyph);
      }
    }
    return file.toByteArray();
  }

  public static byte[] icons() {
    ByteBuffer file = ByteBuffer.allocate((256 << 10) + 4096).position(256 << 10);
    for (int id = 0; id < 16; id++) {
      file.put(8 * id, (byte) (id + 2)).put(8 * id + 1, (byte) 4);
      file.putInt(8 * id + 2, file.position() / 2).putShort(8 * id + 6, (short) KEY);
      for (int pixel = 0; pixel < 4 * (id + 2); pixel++) {
        file.putShort((short) (pixel == 0 ? KEY : 0x100 + id));
      }
    }
    return file.array();
  }

  /** Returns an indexed 14.bin. */
  public static byte[] indexed(SortedMap<Integer, List<byte[]>> pages) {
    int count = pages.values().stream().mapToInt(List::size).sum();
    ByteBuffer file = ByteBuffer.allocate(0x4000 + 32 * count + 32).put(hex("14 444755535F32 10"));
    file.putShort((short) (pages.isEmpty() ? 0 : pages.lastKey())).position(0x4000);
    pages.forEach(
        (page, records) -> {
          file.putInt(0x10 + 4 * page, (records.size() << 24) | file.position());
          records.forEach(record -> file.put(Arrays.copyOf(record, 32)));
        });
    return file.put(hex("FF".repeat(32))).array();
  }

  /**
   * Adds a display control without a description pointer, from its kind and its bytes from the VP
   * on.
   */
  public Project show(int page, int kind, String fields) {
    return record(page, "5A %02X FFFF 000D".formatted(kind) + fields);
  }

  public Project record(int page, String record) {
    shown.computeIfAbsent(page, key -> new ArrayList<>()).add(hex(record));
    return this;
  }

  /** Adds a touch control, whose last block is filled up with zeros. */
  public Project touch(String record) {
    byte[] bytes = hex(record);
    touched.writeBytes(Arrays.copyOf(bytes, (bytes.length + 15) & ~15));
    return this;
  }

  /** Sets the CFG file's bytes, or R0 to RC. */
  public Project config(String bytes) {
    settings.put("dgus-config", bytes.replace(" ", ""));
    return this;
  }

  /** Stores the project, and switches the module on. */
  public Project start() {
    store().rig.module();
    return this;
  }

  public Project store() {
    rig.library(13, touched.toByteArray()).library(14, indexed(shown));
    rig.file(
        "settings",
        settings.entrySet().stream()
            .map(each -> each + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8));
    return this;
  }

  public Project send(String... bodies) {
    Stream.of(bodies).forEach(body -> rig.raw(frame(body)));
    return this;
  }

  /** Writes words, and forgets the answer. */
  public Project write(int vp, int... values) {
    return write(vp, Bytes.words(values));
  }

  public Project write(int vp, String bytes) {
    send("82" + Bytes.words(vp) + bytes).rig.replies();
    return this;
  }

  /** Returns so many words, as hex pairs. */
  public String read(int vp, int words) {
    return ask("83" + Bytes.words(vp) + "%02X".formatted(words), 7);
  }

  public String registers(int first, int count) {
    return ask("81 %02X %02X".formatted(first, count), 6);
  }

  public int page() {
    int[] page = new int[1];
    rig.module().act(firmware -> page[0] = firmware.face().page());
    return page[0];
  }

  /** Reads the row of cells that starts at a point, in the test font and in white. A blank is _. */
  public String text(int x, int y, int pitch, int cells) {
    Shot shot = rig.screen();
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < cells; cell++) {
      int code = 0;
      for (int bit = 0; bit < 8; bit++) {
        code = (code << 1) | (shot.at(x + cell * pitch + bit, y) == 0xFFFF ? 1 : 0);
      }
      text.append(code == 0 ? '_' : (char) code);
    }
    return text.toString();
  }

  /** Returns the left, top, right and bottom of an icon on the screen. */
  public List<Integer> icon(int id) {
    return rig.screen().bounds(0x100 + id);
  }

  private String ask(String body, int skipped) {
    rig.replies();
    List<String> replies = send(body).rig.replies();
    assertThat(replies).hasSize(1);
    return replies.get(0).substring(3 * skipped);
  }
}
