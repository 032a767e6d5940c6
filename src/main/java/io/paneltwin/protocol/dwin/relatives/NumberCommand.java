package io.paneltwin.protocol.dwin.relatives;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** Command 14, which draws an integer with a decimal point in it. */
@API(status = INTERNAL)
public final class NumberCommand {
  // The mode's bits.
  private static final int BACKGROUND = 0x80;
  private static final int SIGNED = 0x40;
  private static final int PADDED = 0x20;
  private static final int WITH_ZEROS = 0x10;
  private static final int SIZE = 0x0F;

  private static final int MAX_DIGITS = 20;

  /** Width and height of the sizes that follow those of text. */
  private static final int[] LARGE_CELLS = {64, 120, 44, 80};

  /** The sizes of text, from 0. */
  public static final int TEXT_SIZES = 10;

  private final Lettering lettering;
  private final IntFunction<TextStyle> styles;

  /** A sign, the digits and a point end in the middle; spaces follow, to pad on the right. */
  private final byte[] text = new byte[2 * (MAX_DIGITS + 2)];

  /** Takes what starts the style of each of the text's sizes. */
  public NumberCommand(Lettering lettering, IntFunction<TextStyle> styles) {
    this.lettering = lettering;
    this.styles = styles;
  }

  public static Command.Builder<Host> command(
      CommandTable<Host> table, int opcode, String name, String summary) {
    return table
        .command(opcode, name, summary)
        .takes(code("mode", 1), color("foreground"), color("background"))
        .takes(u8("digits").upTo(MAX_DIGITS), u8("decimals").upTo(MAX_DIGITS), X, Y)
        .thenBytes("value");
  }

  /** With {@code padsRight}, the number starts at x, and spaces fill its field. */
  public void draw(Host host, Args in, boolean padsRight) {
    int mode = in.u8();
    short foreground = in.color();
    short background = in.color();
    int digits = in.u8();
    int decimals = in.u8();
    int x = in.u16();
    int y = in.u16();
    if (digits + decimals > MAX_DIGITS) {
      throw new Refusal(
          "it asks for " + (digits + decimals) + " digits and decimals, of at most " + MAX_DIGITS);
    }
    boolean signed = (mode & SIGNED) != 0;
    long value = value(in, signed);
    style(mode & SIZE).colors(foreground, (mode & BACKGROUND) != 0 ? background : TextStyle.NONE);

    boolean negative = signed && value < 0;
    boolean zeros = (mode & (PADDED | WITH_ZEROS)) == (PADDED | WITH_ZEROS);
    int end = text.length / 2;
    Arrays.fill(text, (byte) ' ');
    int start = format(host, negative ? -value : value, digits, decimals, zeros, end);
    if (negative) {
      text[--start] = '-';
    }
    // Hosts ask for one digit more while a signed value is positive, to keep the field's width.
    int field = (negative ? 1 : 0) + digits + (decimals > 0 ? 1 + decimals : 0);
    int from = padsRight || (mode & PADDED) == 0 ? start : end - field;
    lettering.drawLine(host.canvas(), x, y, text, from, padsRight ? start + field : end);
  }

  private static long value(Args in, boolean signed) {
    int length = in.remaining();
    if (length < 1 || length > Long.BYTES) {
      throw new Refusal("its value has " + length + " bytes, but must have 1 to 8");
    }
    long value = signed ? (byte) in.u8() : in.u8();
    for (int i = 1; i < length; i++) {
      value = (value << Byte.SIZE) | in.u8();
    }
    return value;
  }

  private TextStyle style(int size) {
    int large = 2 * (size - TEXT_SIZES);
    if (large >= LARGE_CELLS.length) {
      throw new Refusal("size " + Hex.of(size) + " is undefined; use 00 to 0B");
    }
    return large < 0
        ? styles.apply(size)
        : lettering.style(
            lettering.builtIn(), Encoding.EIGHT_BIT, LARGE_CELLS[large], LARGE_CELLS[large + 1]);
  }

  /** Writes an unsigned number backwards from {@code end}, and returns where it starts. */
  private int format(Host host, long magnitude, int digits, int decimals, boolean zeros, int end) {
    long rest = magnitude;
    int at = end;
    for (int i = 0; i < decimals + digits && (i <= decimals || rest != 0 || zeros); i++) {
      // Halving first keeps the division signed, which allocates on no version of Java.
      long tens = (rest >>> 1) / 5;
      text[--at] = (byte) ('0' + (rest - 10 * tens));
      rest = tens;
      if (i == decimals - 1) {
        text[--at] = '.';
      }
    }
    if (rest != 0) {
      host.diagnostics.warn(
          "a number does not fit in its %d digits before the point, so its highest were dropped",
          digits);
    }
    return at;
  }
}
