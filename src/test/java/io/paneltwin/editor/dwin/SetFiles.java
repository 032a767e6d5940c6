package io.paneltwin.editor.dwin;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.fuzz.Parser;
import io.paneltwin.fuzz.Share;
import io.paneltwin.pages.format.Json;
import io.paneltwin.protocol.dgus.EveryControl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** A file of a DWIN_SET that is read and written again says the same. */
public final class SetFiles {
  private SetFiles() {}

  public static List<byte[]> seeds() {
    return List.of(
        hex("0001 FFFE 0002 0010 0020 FF00 0003 8F00 FFFF 01"),
        hex(
            "444755535F33 0000 0000001C 04 0000 00 00000014 0001 0001 0002 00000004 FFD8 FFD9 0000"),
        hex(String.join("", EveryControl.TOUCHED) + "FFFF"),
        "R1=07\r\nr2 = 0x14 ; flags".getBytes(UTF_8),
        "\uFEFFR2=4".getBytes(UTF_16LE));
  }

  /** Reads the input as each kind of touch file, as a library of pictures, and as CONFIG.TXT. */
  public static void checkRoundTrip(byte[] file) throws IOException {
    SortedMap<Integer, byte[]> records = IclRecords.read(file);
    if (Share.oneIn(8) && !records.isEmpty()) {
      assertThat(IclRecords.read(IclRecords.write(records)).keySet()).isSubsetOf(records.keySet());
    }
    TouchTable table = new ButtonTable(file);
    if (Share.oneIn(8)) {
      assertThat(new ButtonTable(rewrite(table)).areas).isEqualTo(table.areas);
    }
    checkControls(file);
    checkMode(file);
  }

  /** The input is the pages as a browser has edited them, for each kind of touch file. */
  public static Parser areas() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (byte[] file : EveryControl.TOUCHED.stream().map(Bytes::hex).toList()) {
      seeds.add(Json.line(pages(new ControlTable(file))));
    }
    seeds.add(Json.line(pages(new ButtonTable(seeds().get(0)))));
    List<TouchTable> tables = List.of(new ButtonTable(new byte[0]), new ControlTable(new byte[0]));
    return Parser.ofTexts(
        input -> {
          for (TouchTable table : tables) {
            try {
              table.write(Json.parse(new String(input, UTF_8)).items());
            } catch (IOException e) {
              Parser.requireCause(e);
            }
          }
        },
        seeds.toArray(String[]::new));
  }

  private static void checkControls(byte[] file) throws IOException {
    ControlTable controls;
    byte[] written;
    try {
      controls = new ControlTable(file);
      if (!Share.oneIn(8)) {
        return;
      }
      written = rewrite(controls);
    } catch (IOException e) {
      Parser.requireCause(e);
      return;
    }
    assertThat(new ControlTable(written).areas).isEqualTo(controls.areas);
  }

  private static void checkMode(byte[] file) {
    boolean wanted = !ButtonMode.CONFIG_TXT.isOn(file);
    try {
      byte[] edited = ButtonMode.CONFIG_TXT.set(file, wanted);
      assertThat(ButtonMode.CONFIG_TXT.isOn(edited)).isEqualTo(wanted);
    } catch (IOException e) {
      Parser.requireCause(e);
    }
  }

  static byte[] rewrite(TouchTable table) throws IOException {
    return table.write(pages(table).stream().map(Json::node).toList());
  }

  private static List<Map<String, Object>> pages(TouchTable table) {
    return table.areas.entrySet().stream()
        .map(page -> Json.object("id", page.getKey(), "elements", page.getValue()))
        .toList();
  }
}
