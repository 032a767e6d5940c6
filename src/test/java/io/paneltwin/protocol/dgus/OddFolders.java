package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.project.dgus.DgusReaders;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Folders for fuzzing. An input's first byte chooses a file, and the rest is its content. */
public final class OddFolders {
  private static final int ICO_TABLE = 256 << 10;
  private static final int SHOW_INDEX = 0x4000;

  /** Of a file that starts with a long table, an input has only this much of the table. */
  private static final int HEAD = 32;

  private static final byte[] SHOWN =
      Project.indexed(
          new TreeMap<>(
              Map.of(
                  0,
                  List.of(
                      hex("5A00 FFFF 000A 1000 0000 0000 0000 0000 0000 0000 20 00"),
                      hex(
                          "5A16 FFFF 000D 0014 0000 0000 FFFF 0000 0000 0000 003F 002F 0010 0030 10"),
                      hex(
                          "5A16 FFFF 000D 000F 0000 0000 FFFF 0000 0000 0000 003F 002F 0002 0030 07")))));

  private static final List<String> NAMES =
      List.of(
          "CONFIG.txt",
          "T5UID1.CFG",
          "T5LCFG.CFG",
          "variables.json",
          "14.bin",
          "32.ico",
          "32.icl",
          "48.bin",
          "13.bin",
          "22.bin");

  private OddFolders() {}

  public static List<byte[]> seeds() {
    List<byte[]> contents =
        List.of(
            "R1=11 ;\r\nR2=2C\r\nR5=0\r\nR9=0x19\r\nRC=10".getBytes(UTF_8),
            hex("54354431 00000000 BD 0044 5A 1932 07D0" + "00".repeat(16) + "5A 0001"),
            hex("54354C4331 3C 0000 20 00 001C 6400 0010" + "00".repeat(30) + "5A 16"),
            "{\"variables\": [{\"name\": \"a\", \"variable\": \"0x1000H\", \"control\": true, \"max\": 9}]}"
                .getBytes(UTF_8),
            hex(
                hex(Arrays.copyOf(SHOWN, HEAD))
                    + hex(Arrays.copyOfRange(SHOWN, SHOW_INDEX, SHOWN.length))),
            hex("02 01 00020000 FFFF" + "00".repeat(HEAD - 8) + "F800 FFFF"),
            Jpegs.icl(Jpegs.plain(8, 8, 0xFF0000)),
            hex(
                "444755535F32"
                    + "00".repeat(13)
                    + "04 04 02"
                    + "00".repeat(0xEA)
                    + "04 F0 000100".repeat(256)),
            hex(String.join("", EveryControl.TOUCHED) + "FFFF"),
            hex("00".repeat(64) + "1234"));
    return IntStream.range(0, NAMES.size())
        .mapToObj(i -> hex("0" + i + hex(contents.get(i))))
        .toList();
  }

  /** Gives the file to its reader. Most of an icon table's 256 KB would only be zeros. */
  public static void read(byte[] input) throws IOException {
    DgusReaders.read(name(input), content(input, name(input).equals("14.bin") ? SHOW_INDEX : 0));
  }

  public static Map<String, byte[]> of(byte[] input) {
    String name = name(input);
    Map<String, byte[]> files =
        new TreeMap<>(
            Map.of(
                "DWIN_SET/13.bin",
                hex("FFFF"),
                "DWIN_SET/14.bin",
                name.equals("CONFIG.txt") ? new byte[32] : SHOWN));
    int table = name.equals("14.bin") ? SHOW_INDEX : name.equals("32.ico") ? ICO_TABLE : 0;
    files.put("DWIN_SET/" + name, content(input, table));
    return files;
  }

  private static String name(byte[] input) {
    return NAMES.get(input.length == 0 ? 0 : (input[0] & 0xFF) % NAMES.size());
  }

  private static byte[] content(byte[] input, int table) {
    byte[] content = Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
    return table == 0 || content.length <= HEAD
        ? content
        : ByteBuffer.allocate(table + content.length - HEAD)
            .put(content, 0, HEAD)
            .put(table, content, HEAD, content.length - HEAD)
            .array();
  }
}
