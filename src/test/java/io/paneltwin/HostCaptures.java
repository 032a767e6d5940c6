package io.paneltwin;

import static io.paneltwin.Bytes.hex;
import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Collectors;

/** A short capture of both directions in each dialect. */
public final class HostCaptures {
  private static final Map<String, String> BY_DIALECT =
      Map.of(
          "dwin",
          """
          [70 05] [98 0010 0010 00 81 03 FFFF 0000 4869] [5B 0000 0100 01DF 010F]
          [71 09 0000 0000 003F 001F 0100 0010] [97 0020 0040 26 00 0003 0104] [99 0010 0060 0007]
          < [79 0001]
          [70 0106]
          < [78 0001]
          < [79 0A0B] [78 0A0B]
          """,
          "synlink",
          """
          [00]
          < [00 4F4B5F56352E33 00 07 20 0000]
          [70 02] [53 0200 0100 4869]
          < [78 0031]
          """,
          "ampire",
          """
          AA 70 03
          @wait 50
          AA 55 0100 00F0 4869
          @wait 50
          < [73 0140 0050] [72 0140 0050]
          """,
          "stone",
          """
          [E0 07 20 00] [70 01] [98 0020 0020 23 C5 02 FFFF 0000 41]
          < [78 0002]
          """,
          "ta",
          """
          [7D 01 0002] [97 0010 0010 20 00 0004 0002] [98 0230 019A 00 01 02 0000 FFFF 4869]
          < [78 0007]
          """,
          "v3se",
          """
          [40 FFFF 0000] [52] [97 0010 0010 00 00 0004] [97 0010 0110 02 01 0021] [3D] [70 01]
          """,
          "t5uic1",
          """
          [22 00 02] [25 01 03] [27 21 0000 0000 0030 0010 0020 01C0] [23 0010 0100 89 05]
          [28 0010 0010 C0 07 01 03 0A]
          """,
          "topway",
          """
          [3D 00080002 00D7] [70 0002] [42 00000080 426F696C657200] [44 00020004 FFFFFF85]
          [4E 00060000 0020 01F4] [7E 01 0002 00 00 F800]
          < 3A3E [79 0002 03]
          @wait 200
          < [78 0002 05] [77 00080010 0001]
          @wait 200
          < [77 00080010 FFFE]
          @wait 200
          < [77 00000100 486900]
          [70 0007]
          < [79 0007 00] [78 0007 00]
          """,
          "c3",
          """
          AA 30 02 0004 C3  AA 33 06 0001 000004D2 C3  AA 31 04 0001 005A C3  AA 32 05 0002 01 0009 C3
          AA 1A 06 0003 02E0 0008 C3  AA 01 04 0100 01C0 C3
          < 30 0007
          < 30 0008 01
          < 31 0009
          AA 33 06 0002 00000007 C3
          < 30 0007
          """,
          "dgus",
          """
          5AA5 07 82 0084 5A01 0003  5AA5 05 82 1000 00D7  5AA5 07 82 1010 41AE0000
          5AA5 09 82 2000 426F696C6572  5AA5 07 82 1020 FFFFFEA2  5AA5 04 83 1100 01
          < 5AA5 03 82 4F4B  5AA5 06 83 1100 01 003D
          < 5AA5 06 83 1034 01 0128
          < 5AA5 08 83 1040 02 0001 86A0
          5AA5 07 82 0084 5A01 000C
          < 5AA5 0A 83 3000 03 4869 21FF FFFF
          """);

  private HostCaptures() {}

  public static String of(String dialect) {
    return script(requireNonNull(BY_DIALECT.get(dialect)));
  }

  /**
   * Takes lines in which [ is AA and ] the tail. Those that start with {@code <} are the module's.
   */
  public static String script(String capture) {
    return capture
        .replace("[", " AA ")
        .replace("]", " CC33C33C ")
        .lines()
        .map(
            line ->
                line.startsWith("@")
                    ? line
                    : line.startsWith("<") ? "# < " + hex(hex(line.substring(1))) : hex(hex(line)))
        .collect(Collectors.joining("\n", "@wait 0\n", "\n"));
  }
}
