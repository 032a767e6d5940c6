package io.paneltwin.protocol.dgus.values;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.runtime.ValueText;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.SavedText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HexFormat;

/** Words of memory as one of the project's controls understands them. */
sealed interface Variable {
  int vp();

  int words();

  /** Returns the name under which it is published. */
  default String id() {
    return "0x" + HexFormat.of().withUpperCase().toHexDigits((short) vp());
  }

  String read(Memory memory);

  /** Returns the bytes of its words with a new value, or throws with what was expected. */
  byte[] encode(String value, Memory memory);

  /** A number. Its limits count in steps of its last decimal. */
  record Figure(int vp, NumberType type, int decimals, String unit, long min, long max)
      implements Variable {
    static Figure of(int vp, NumberType type, int decimals, String unit) {
      int bits = Byte.SIZE * type.bytes;
      long max = bits == Long.SIZE ? Long.MAX_VALUE : (1L << (type.signed ? bits - 1 : bits)) - 1;
      return new Figure(
          vp,
          type,
          Math.min(decimals, NumberType.MAX_DIGITS),
          unit,
          type.signed ? -max - 1 : 0,
          max);
    }

    Figure within(long low, long high) {
      long least = Math.max(low, min);
      long most = Math.min(high, max);
      return new Figure(vp, type, decimals, unit, least, most);
    }

    @Override
    public int words() {
      return type.words();
    }

    @Override
    public String id() {
      return Variable.super.id()
          + (type == NumberType.HIGH_BYTE ? "H" : type == NumberType.LOW_BYTE ? "L" : "");
    }

    @Override
    public String read(Memory memory) {
      return scaled(memory.number(vp, type, decimals)).toPlainString();
    }

    @Override
    public byte[] encode(String value, Memory memory) {
      boolean isSwitch = decimals == 0 && min == 0 && max == 1;
      BigDecimal word = isSwitch ? ValueText.onOrOff(value) : null;
      BigDecimal given = word != null ? word : ValueText.number(value);
      BigDecimal number = given == null ? null : given.setScale(decimals, RoundingMode.HALF_UP);
      if (number == null
          || number.compareTo(scaled(min)) < 0
          || number.compareTo(scaled(max)) > 0) {
        throw new IllegalArgumentException(
            "expected "
                + (isSwitch ? "ON, OFF or " : "")
                + "a number from "
                + scaled(min).toPlainString()
                + " to "
                + scaled(max).toPlainString());
      }
      Memory scratch = new Memory(Long.SIZE);
      scratch.setWord(0, memory.word(vp));
      scratch.setNumber(0, type, decimals, number.unscaledValue().longValue());
      byte[] bytes = new byte[2 * words()];
      scratch.read(0, bytes, 0, bytes.length);
      return bytes;
    }

    BigDecimal scaled(long steps) {
      return BigDecimal.valueOf(steps, decimals);
    }
  }

  /** A text of up to so many bytes. The spaces that hosts pad it with are not published. */
  record Text(int vp, int most, Encoding encoding) implements Variable {
    @Override
    public int words() {
      return (most + 1) / 2;
    }

    @Override
    public String read(Memory memory) {
      byte[] bytes = new byte[memory.textLength(vp, most, encoding)];
      memory.read(2 * vp, bytes, 0, bytes.length);
      return new String(bytes, encoding.charset()).stripTrailing();
    }

    @Override
    public byte[] encode(String value, Memory memory) {
      String text = SavedText.composed(value);
      byte[] bytes = text.getBytes(encoding.charset());
      if (bytes.length > most || !encoding.charset().newEncoder().canEncode(text)) {
        throw new IllegalArgumentException(
            "expected up to " + most + " bytes of text that " + encoding.charset().name() + " has");
      }
      // The end mark, as far as it has room: the next word belongs to another variable.
      byte[] ended = Arrays.copyOf(bytes, Math.min((bytes.length + 3) & ~1, 2 * words()));
      Arrays.fill(
          ended, bytes.length, ended.length, (byte) (ended.length - bytes.length > 1 ? 0xFF : 0));
      return ended;
    }
  }
}
