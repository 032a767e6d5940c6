package io.paneltwin.protocol.dgus.values;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.controls.ControlFiles;
import io.paneltwin.controls.Range;
import io.paneltwin.controls.art.Lettering;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowKind;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.BarFields;
import io.paneltwin.controls.format.ShowLayouts.DataWindowFields;
import io.paneltwin.controls.format.ShowLayouts.GreyTextFields;
import io.paneltwin.controls.format.ShowLayouts.IconDigitsFields;
import io.paneltwin.controls.format.ShowLayouts.NeedleFields;
import io.paneltwin.controls.format.ShowLayouts.NumberFields;
import io.paneltwin.controls.format.ShowLayouts.QrCodeFields;
import io.paneltwin.controls.format.ShowLayouts.RollingTextFields;
import io.paneltwin.controls.format.ShowLayouts.SliderFields;
import io.paneltwin.controls.format.ShowLayouts.TextFields;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.DragFields;
import io.paneltwin.controls.format.TouchLayouts.KeyboardFields;
import io.paneltwin.controls.format.TouchLayouts.KeypadFields;
import io.paneltwin.controls.format.TouchLayouts.StepFields;
import io.paneltwin.text.Encoding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables of a project's controls. Where several use one, the most telling one counts.
 */
final class ControlVariables {
  /** The bytes of a rolling text that are published. */
  private static final int ROLLING_BYTES = 240;

  private static final int MAX_TEXT_BYTES = 1024;

  /** By id, and so in the order of their addresses. */
  final SortedMap<String, Variable> all = new TreeMap<>();

  /** The limits that touch controls keep them within. */
  final Map<String, long[]> limits = new HashMap<>();

  private final Lettering lettering;

  ControlVariables(ControlFiles files, Lettering lettering) {
    this.lettering = lettering;
    List<byte[]> shown = files.shown().values().stream().flatMap(List::stream).toList();
    shown.stream().map(this::written).forEach(this::add);
    shown.stream().map(ControlVariables::pictured).forEach(this::add);
    files.touched().values().forEach(page -> page.forEach(this::addTouched));
  }

  private void add(@Nullable Variable variable) {
    if (variable != null) {
      all.putIfAbsent(variable.id(), variable);
    }
  }

  /** Returns the variable of a control that writes it out in digits or letters. */
  private @Nullable Variable written(byte[] record) {
    int vp = ShowLayouts.VP.of(record);
    ShowKind kind = ShowKind.of(record);
    return kind == null
        ? null
        : switch (kind) {
          case NUMBER ->
              Variable.Figure.of(
                  vp,
                  NumberType.of(NumberFields.TYPE.of(record)),
                  NumberFields.DECIMALS.of(record),
                  new String(record, NumberFields.UNIT, ShowLayouts.unitLength(record), US_ASCII)
                      .replaceAll("\\p{Cntrl}", "")
                      .strip());
          case ICON_DIGITS ->
              Variable.Figure.of(
                  vp,
                  NumberType.of(IconDigitsFields.TYPE.of(record)),
                  IconDigitsFields.DECIMALS.of(record),
                  "");
          case DATA_WINDOW ->
              Variable.Figure.of(vp, NumberType.INT16, DataWindowFields.DECIMALS.of(record), "");
          case TEXT ->
              text(vp, TextFields.MOST_BYTES.of(record), TextFields.FONTS.encoding(record));
          case GREY_TEXT ->
              text(
                  vp,
                  GreyTextFields.MOST_BYTES.of(record),
                  lettering.grey(GreyTextFields.FONT.of(record), 0).encoding());
          case ROLLING_TEXT ->
              text(
                  vp + RollingTextFields.SKIPPED_WORDS,
                  ROLLING_BYTES,
                  RollingTextFields.FONTS.encoding(record));
          case QR_CODE -> text(vp, QrCodeFields.MOST_BYTES, Encoding.EIGHT_BIT);
          default -> null;
        };
  }

  /** Returns the variable of a control that only pictures a word, or a part of one. */
  private static @Nullable Variable pictured(byte[] record) {
    ShowKind kind = ShowKind.of(record);
    NumberType type =
        kind == null
            ? null
            : switch (kind) {
              case ICON -> NumberType.INT16;
              case ANIMATED_ICON, BIT_ICON, HEX, DIMMED_AREA -> NumberType.UINT16;
              case SLIDER -> NumberType.ofPart(SliderFields.PART.of(record));
              case NEEDLE -> NumberType.ofPart(NeedleFields.PART.of(record));
              case BAR -> NumberType.ofPart(BarFields.PART.of(record));
              default -> null;
            };
    return type == null ? null : Variable.Figure.of(ShowLayouts.VP.of(record), type, 0, "");
  }

  /** What is typed behind stars is left out, as it may be a password. */
  private void addTouched(byte[] record) {
    TouchKind kind = TouchKind.of(record);
    int vp = TouchLayouts.VP.of(record);
    if (kind == TouchKind.STEP) {
      Range range = new Range().set(StepFields.MIN.of(record), StepFields.MAX.of(record));
      addTouched(
          word(vp, TouchLayouts.TARGET.of(record), range),
          TouchLayouts.TARGET.of(record) < 0x10,
          range.min(),
          range.max());
    } else if (kind == TouchKind.DRAG) {
      Range range = new Range().set(DragFields.START.of(record), DragFields.END.of(record));
      addTouched(word(vp, DragFields.STYLE.of(record) >> 4, range), true, range.min(), range.max());
    } else if (kind == TouchKind.KEYPAD && KeypadFields.READABLE.isSet(record)) {
      Variable variable =
          Variable.Figure.of(
              vp, TouchLayouts.keypadType(record), KeypadFields.DECIMALS.of(record), "");
      addTouched(
          variable,
          KeypadFields.LIMITED.of(record) == KeypadFields.IS_LIMITED,
          KeypadFields.MIN.of(record),
          KeypadFields.MAX.of(record));
    } else if (kind == TouchKind.KEYBOARD
        && TouchLayouts.KeyboardStyle.of(record).hidden().of(record) != 1) {
      add(
          text(
              vp,
              2 * KeyboardFields.MOST_WORDS.of(record),
              TouchLayouts.KeyboardStyle.of(record).encoding()));
    }
  }

  private void addTouched(Variable variable, boolean limited, long one, long other) {
    add(variable);
    if (limited) {
      long[] range = {Math.min(one, other), Math.max(one, other)};
      limits.merge(
          variable.id(), range, (a, b) -> new long[] {Math.min(a[0], b[0]), Math.max(a[1], b[1])});
    }
  }

  private static Variable word(int vp, int part, Range range) {
    return Variable.Figure.of(
        vp, range.max() > Short.MAX_VALUE ? NumberType.UINT16 : NumberType.ofPart(part), 0, "");
  }

  private static Variable text(int vp, int most, Encoding encoding) {
    return new Variable.Text(vp & 0xFFFF, Math.min(most, MAX_TEXT_BYTES), encoding);
  }
}
