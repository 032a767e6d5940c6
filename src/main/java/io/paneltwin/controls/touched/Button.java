package io.paneltwin.controls.touched;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.raster.Area;
import java.util.HexFormat;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One touch control of a page. A host may disable it, or replace its record. */
@API(status = INTERNAL)
public final class Button {
  final byte[] record;
  final Area box = new Area();

  /** Null if it is not built. */
  @Nullable TouchKind kind;

  boolean enabled = true;

  Button(byte[] record) {
    this.record = record.clone();
    decode();
  }

  public void setEnabled(boolean on) {
    enabled = on;
  }

  public void copyTo(Memory memory, int vp) {
    memory.write(2 * vp, record, 0, kind == null ? record.length : kind.size());
  }

  public void replaceFrom(Memory memory, int vp) {
    memory.read(2 * vp, record, 0, record.length);
    decode();
  }

  boolean hasFunction() {
    return kind != TouchKind.PLAIN_KEY && kind != TouchKind.PAGE_KEY;
  }

  boolean isUnderFingers() {
    return enabled && kind != null && TouchLayouts.keyCode(record) < 0;
  }

  int nextPage() {
    return TouchLayouts.picture(TouchLayouts.NEXT, record);
  }

  int pressedPicture() {
    return TouchLayouts.picture(TouchLayouts.PRESSED, record);
  }

  int vp() {
    return TouchLayouts.VP.of(record);
  }

  int code() {
    return TouchLayouts.FUNCTION.of(record);
  }

  /** Returns the value that it stands for, or -1 if it is no such key. */
  int keyValue() {
    return kind == TouchKind.KEY_VALUE
        ? TouchLayouts.KeyValueFields.VALUE.of(record)
        : kind == TouchKind.PLAIN_KEY ? code() : -1;
  }

  /** Returns its VP, or -1 if it writes none. */
  int writtenVp() {
    return kind != null && kind.hasVariable() ? vp() : -1;
  }

  String label() {
    String name = requireNonNull(kind).label();
    if (kind.hasVariable()) {
      return name + " " + HexFormat.of().withUpperCase().toHexDigits((short) vp());
    }
    return nextPage() < 0 ? name : name + " to page " + nextPage();
  }

  private void decode() {
    kind = TouchKind.of(record);
    TouchLayouts.BOX.of(record, box);
  }
}
