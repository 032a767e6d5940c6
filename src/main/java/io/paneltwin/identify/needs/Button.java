package io.paneltwin.identify.needs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Point;
import java.util.Arrays;
import java.util.HexFormat;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Something that a user pressed on the old module, known from what that sent. */
@API(status = INTERNAL)
public final class Button {
  public static final int NONE = -1;

  public enum Kind {
    /** It reports its code or id, and in Topway's dialect perhaps a value too. */
    CODE,

    /** It sets a variable, and sends that. */
    VALUE,

    /** It sets a variable, which the host then reads. */
    POLLED,

    /** C3's, which reports its new state. */
    SWITCH,

    /** C3's, whose code is the frame that it leads to. */
    JUMP,

    /** A place whose coordinates were reported. */
    PLACE
  }

  public final Kind kind;
  public final int code;
  public boolean onPress;
  public boolean onRelease;

  /** The variable that it sets, and the bytes that it puts there. */
  public int address = NONE;

  public byte[] value = {};

  /** Where it was touched, if the capture says. */
  public @Nullable Point touched;

  public Button(Kind kind, int code) {
    this.kind = kind;
    this.code = code;
  }

  public static Button setting(Kind kind, int address, byte[] value) {
    Button button = new Button(kind, NONE);
    button.address = address;
    button.value = value;
    return button;
  }

  /** Returns its value in hex, or as text if it is that. */
  public String valueText() {
    String text = new String(value, ISO_8859_1).replaceFirst("[\0\377]+$", "");
    return value.length > 2 && text.matches("[ -~]+")
        ? '"' + text + '"'
        : HexFormat.of().withUpperCase().formatHex(value);
  }

  boolean actsLike(Button other) {
    return kind == other.kind
        && code == other.code
        && (kind == Kind.CODE || (address == other.address && Arrays.equals(value, other.value)));
  }
}
