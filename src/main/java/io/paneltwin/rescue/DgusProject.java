package io.paneltwin.rescue;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.ShowKind;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.CurveFields;
import io.paneltwin.controls.format.ShowLayouts.NumberFields;
import io.paneltwin.controls.format.ShowLayouts.TextFields;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.KeyValueFields;
import io.paneltwin.controls.format.TouchLayouts.PressAndReleaseFields;
import io.paneltwin.identify.Labels;
import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.protocol.hints.Envelope;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes a DGUS project: a picture with the labels for each page, and the controls over it. */
final class DgusProject {
  private static final int LAST_PAGE = 1023;

  // The codes of NumberType.
  private static final int INT16 = 0;
  private static final int INT32 = 1;
  private static final int FLOAT = 7;

  private static final int GBK = 2;
  private static final int COPY = 1;

  /** A curve's tile shows the values from 0 to this. */
  private static final int CURVE_TOP = 500;

  private final Draft draft;
  private final Needs needs;
  private final boolean dgus1;
  private final SheetLayout layout;
  private final SortedMap<Integer, List<byte[]>> shown = new TreeMap<>();
  private final List<byte[]> touched = new ArrayList<>();

  /** The VPs that the host uses, and those that have been given out here. */
  private final BitSet used = new BitSet();

  DgusProject(Draft draft) {
    this.draft = draft;
    needs = draft.needs;
    dgus1 = needs.generation == Generation.DGUS1;
    layout = new SheetLayout(draft, LAST_PAGE);
    needs.variables.forEach(each -> use(each.address(), each.length()));
    needs.buttons().forEach(each -> use(each.address, each.value.length));
    needs.startValues.keySet().forEach(used::set);
  }

  void write() throws IOException {
    for (Sheet sheet : layout.layOut()) {
      draft.addToSet(sheet.id + "_stand-in.png", ImageFiles.encode(picture(sheet), "png"));
      shown.put(sheet.id, sheet.tiles.stream().limit(255).map(this::control).toList());
      sheet.buttons.forEach((button, at) -> touched.add(control(sheet.id, button, at)));
      for (Sheet.Link link : sheet.links) {
        byte[] key = TouchKind.PAGE_KEY.record(sheet.id, link.at());
        TouchLayouts.NEXT.put(key, layout.target(sheet, link));
        touched.add(key);
      }
    }
    draft.addToSet(TouchFile.ID + "_buttons.bin", TouchFile.write(touched));
    draft.addToSet(ShowFile.ID + "_variables.bin", ShowFile.write(shown));
    if (!needs.startValues.isEmpty()) {
      ByteBuffer values = ByteBuffer.allocate(2 * (needs.startValues.lastKey() + 1));
      needs.startValues.forEach((vp, word) -> values.putChar(2 * vp, (char) word.intValue()));
      draft.addToSet(StoredProject.START_VALUES + "_start.bin", values.array());
    }
    addSettings();
    if (!needs.variables.isEmpty()) {
      needs.doubt("Which words are texts, floats or long numbers. That is judged by their values.");
    }
  }

  /** Uploads and starting values are on. */
  private void addSettings() {
    SettingsFiles settings = new SettingsFiles(draft);
    boolean crc = draft.found.verdict().envelope() == Envelope.DGUS_CRC;
    int header = draft.found.verdict().dgusHeader();
    if (dgus1) {
      settings.addConfigTxt(
          Map.of("R2", crc ? 0x1C : 0x0C, "R3", header >> 8, "RA", header & 0xFF));
    } else {
      settings.addT5lConfig(crc ? 0xB8 : 0x38, 32, Generation.T5L.fullBacklight());
    }
    settings.addPanelTwinTxt(
        Map.of(
            StoredProject.GENERATION,
            needs.generation.word(),
            StoredProject.ACK,
            Boolean.FALSE.equals(needs.acknowledges) ? "off" : "on"));
  }

  private Canvas picture(Sheet sheet) {
    Painter painter = draft.painter;
    Canvas canvas = Painter.ground(draft.screen, Painter.GROUND);
    Area title = sheet.titleArea;
    painter.text(canvas, title, sheet.title, title.height() * 2 / 3, Painter.QUIET, false);
    for (Sheet.Tile tile : sheet.tiles) {
      Painter.box(canvas, tile.box(), Painter.TILE);
      String name = Labels.of(draft.dialect, tile.variable());
      painter.text(canvas, tile.name(), name, tile.name().height(), Painter.QUIET, false);
    }
    sheet.buttons.forEach(
        (button, at) ->
            painter.button(canvas, at, Labels.of(draft.dialect, button), Painter.BUTTON));
    sheet.links.forEach(link -> painter.button(canvas, link.at(), link.caption(), Painter.TILE));
    return canvas;
  }

  private byte[] control(Sheet.Tile tile) {
    Variable variable = tile.variable();
    Area at = tile.value();
    if (variable.kind() == Variable.Kind.GRAPH) {
      return curve(variable.address(), at);
    }
    int height = SheetLayout.fontHeight(at.height());
    boolean text = variable.kind() == Variable.Kind.TEXT;
    byte[] record = (text ? ShowKind.TEXT : ShowKind.NUMBER).record(variable.address());
    Area line = new Area().set(at.x(), at.y() + (at.height() - height) / 2, at.width(), height);
    ShowLayouts.AT.put(record, line.x(), line.y());
    ShowLayouts.COLOR.put(record, 0xFFFF);
    if (text) {
      TextFields.BOX.put(record, line);
      TextFields.MOST_BYTES.put(record, variable.length());
      TextFields.FONTS.width().put(record, height);
      TextFields.FONTS.height().put(record, height);
      TextFields.FONTS.flags().put(record, GBK);
    } else {
      boolean floating = variable.kind() == Variable.Kind.FLOAT;
      boolean wide = variable.length() > 2;
      NumberFields.WIDTH.put(record, height / 2);
      NumberFields.WHOLE.put(record, floating ? 7 : wide ? 10 : 5);
      NumberFields.DECIMALS.put(record, floating ? 2 : 0);
      NumberFields.TYPE.put(record, floating ? FLOAT : wide ? INT32 : INT16);
    }
    return record;
  }

  private byte[] curve(int channel, Area at) {
    byte[] record = ShowKind.CURVE.record(0);
    ShowLayouts.BOX.put(record, at);
    CurveFields.AXIS.put(record, at.y() + at.height() - 1);
    CurveFields.COLOR.put(record, 0xFFFF);
    CurveFields.GAIN.put(record, 256 * at.height() / CURVE_TOP);
    CurveFields.CHANNEL.put(record, channel);
    CurveFields.STEP.put(record, 4);
    needs.doubt("A curve's scale, which is 0 to " + CURVE_TOP + " here.");
    return record;
  }

  private byte[] control(int page, Button button, Area at) {
    if (button.value.length > 2) {
      // No control holds a longer value, so this one copies it from VPs that nobody uses.
      byte[] record = TouchKind.PRESS_AND_RELEASE.record(page, at);
      TouchLayouts.Transfer release = PressAndReleaseFields.RELEASE;
      release.mode().put(record, COPY);
      release.source().put(record, keep(button.value));
      release.destination().put(record, button.address);
      release.bytes().put(record, button.value.length);
      return record;
    }
    byte[] record = TouchKind.KEY_VALUE.record(page, at);
    TouchLayouts.VP.put(record, button.address);
    KeyValueFields.VALUE.put(record, ByteBuffer.wrap(button.value).getChar());
    if (button.kind == Button.Kind.POLLED) {
      TouchLayouts.MODE.put(record, TouchLayouts.SILENT);
    }
    return record;
  }

  /** Makes a value the starting one of some spare VPs, and returns the first of them. */
  private int keep(byte[] value) {
    int words = value.length / 2;
    int vp = (dgus1 ? 0x7000 : 0xFF00) - words;
    while (vp > 0 && !used.get(vp, vp + words).isEmpty()) {
      vp--;
    }
    use(vp, value.length);
    for (int i = 0; i < words; i++) {
      needs.startValues.put(vp + i, (int) ByteBuffer.wrap(value).getChar(2 * i));
    }
    return vp;
  }

  private void use(int vp, int bytes) {
    used.set(vp, vp + (bytes + 1) / 2);
  }
}
