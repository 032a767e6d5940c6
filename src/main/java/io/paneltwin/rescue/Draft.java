package io.paneltwin.rescue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Summary;
import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.protocol.Hex;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Size;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A stand-in project while it is being made. Nothing is written until it is whole. */
final class Draft {
  private static final int USUAL_BAUD = 115_200;
  private static final int CUSTOM_BAUD = 0x11;
  private static final int BAUD_CLOCK = 6_250_000;

  final Identification found;
  final Needs needs;
  final String dialect;

  /** The screen as the host and the user see it. */
  final Size screen;

  final Painter painter = new Painter();

  /** By their paths in the new folder. */
  final SortedMap<String, byte[]> files = new TreeMap<>();

  /** A line for the user on each button. */
  final List<String> buttons = new ArrayList<>();

  Draft(Identification found) {
    this.found = found;
    needs = found.needs();
    dialect = found.dialect();
    screen = found.viewed();
  }

  int baud() {
    Integer baud = found.baud();
    return baud == null ? USUAL_BAUD : baud;
  }

  /** Whether the screen has so little room that everything must be drawn smaller. */
  boolean isSmall() {
    return Math.min(screen.width(), screen.height()) < 400;
  }

  String title(int page) {
    return Summary.pageWord(dialect) + " " + page;
  }

  void placed(Page page, Button button, Area at) {
    buttons.add(
        Summary.row(
            button.kind == Button.Kind.PLACE ? "place" : "button",
            String.format(
                Locale.ROOT,
                "%s on %s: tap %d %d",
                Summary.label(dialect, button),
                title(page.id),
                at.x() + at.width() / 2,
                at.y() + at.height() / 2)));
  }

  void noRoomFor(Page page, int count) {
    if (count > 0) {
      needs.doubt("There is no room for " + count + " more buttons on " + title(page.id) + ".");
    }
  }

  void addToSet(String name, byte[] content) {
    files.put("DWIN_SET/" + name, content);
  }

  /** Adds PANELTWIN.TXT, so that the project needs no flags. */
  void addSettings(Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(more);
    all.put(StoredSettings.DIALECT, dialect);
    all.put(StoredSettings.SIZE, found.panel().toString());
    addToSet(PanelTwinTxt.NAME, PanelTwinTxt.format(all).getBytes(US_ASCII));
  }

  /** Adds CONFIG.TXT with some registers and the baud rate's, which DWIN's modules all share. */
  void addConfig(Map<String, Integer> more) {
    Map<String, Integer> registers = new TreeMap<>(more);
    int code =
        IntStream.range(0, CUSTOM_BAUD)
            .filter(
                each ->
                    new ModuleConfig(Generation.DGUS1, new byte[] {0, (byte) each}).baud()
                        == baud())
            .findFirst()
            .orElse(CUSTOM_BAUD);
    registers.put("R1", code);
    if (code == CUSTOM_BAUD) {
      registers.put("R5", divisor(BAUD_CLOCK) >> 8);
      registers.put("R9", divisor(BAUD_CLOCK) & 0xFF);
    }
    StringBuilder text = new StringBuilder();
    registers.forEach((name, value) -> text.append(name + "=" + Hex.of(value) + "\r\n"));
    addToSet("CONFIG.TXT", text.toString().getBytes(US_ASCII));
  }

  /** Adds T5LCFG.CFG, with its byte of flags and the library that has the pictures. */
  void addT5lConfig(int flags, int pictures, int brightness) {
    ByteBuffer file = ByteBuffer.allocate(0x30).put("T5LC1".getBytes(US_ASCII));
    file.put(0x05, (byte) flags).put(0x08, (byte) pictures).put(0x0C, (byte) brightness);
    addToSet("T5LCFG.CFG", file.putChar(0x0A, (char) divisor(3_225_600)).array());
  }

  int divisor(int clock) {
    return Math.min(Math.max((clock + baud() / 2) / baud(), 1), 0xFFFF);
  }
}
