package io.paneltwin.protocol;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The shape of a command's data: fixed fields, then perhaps a list, or bytes to the end. */
final class Layout {
  private static final int TRACED_ITEMS = 8;
  private static final int TRACED_BYTES = 32;

  private final Field[] fixed;
  private final Field[] item;
  private final @Nullable String rest;
  private final boolean restIsText;
  private final int leastItems;
  private final boolean wholeItems;

  /** The fixed fields' length, with an id as one byte. */
  private final int fixedLength;

  private final int itemLength;
  private final boolean hasId;
  private final boolean itemsAreLimited;

  /** The length of the constants at the front, which handlers do not see. */
  final int preamble;

  Layout(
      Field[] fixed,
      Field[] item,
      int leastItems,
      @Nullable String rest,
      boolean restIsText,
      boolean wholeItems) {
    this.wholeItems = wholeItems;
    this.fixed = fixed;
    this.item = item;
    this.leastItems = leastItems;
    this.rest = rest;
    this.restIsText = restIsText;
    int length = 0;
    int constants = 0;
    boolean id = false;
    for (Field field : fixed) {
      constants += field.isConstant() && constants == length ? field.size() : 0;
      length += field.size();
      id |= field.kind() == Field.Kind.ID;
    }
    fixedLength = length;
    preamble = constants;
    hasId = id;
    length = 0;
    boolean limited = false;
    for (Field field : item) {
      length += field.size();
      limited |= field.min() > 0 || field.max() < (1L << (8 * field.size())) - 1;
    }
    itemLength = length;
    itemsAreLimited = limited;
  }

  /** Whether the data bears this form's selectors. */
  boolean isSelected(byte[] data, int from, int to) {
    int at = from;
    for (Field field : fixed) {
      if (field.kind() == Field.Kind.SELECTOR && (at >= to || (data[at] & 0xFF) != field.min())) {
        return false;
      }
      at += field.size();
    }
    return true;
  }

  int leastLength() {
    return fixedLength + leastItems * itemLength;
  }

  boolean fits(int length) {
    boolean open = rest != null || itemLength > 0;
    return length >= leastLength()
        && (open || length <= fixedLength + (hasId ? 1 : 0))
        && (!wholeItems || remainder(length) == 0);
  }

  /** Returns how many bytes of a fitting length are left over after the last whole item. */
  int remainder(int length) {
    return itemLength == 0 ? 0 : (length - fixedLength) % itemLength;
  }

  /** Whether data of this length could be all there is, with no byte missing or left over. */
  boolean isWhole(int length) {
    return fits(length) && remainder(length) == 0 && !(restIsText && length == fixedLength);
  }

  boolean hasWideId(int length) {
    return hasId && length > fixedLength;
  }

  String lengths() {
    if (rest != null || itemLength > 0) {
      return "at least " + leastLength();
    }
    return hasId ? fixedLength + " or " + (fixedLength + 1) : Integer.toString(fixedLength);
  }

  /** Throws a {@link Refusal} for the first value that is out of range. */
  void check(Args in) {
    checkEach(fixed, in);
    while (itemsAreLimited && in.more()) {
      checkEach(item, in);
    }
  }

  boolean allows(Args in) {
    try {
      check(in);
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  Decoded decode(String name, Args in) {
    Decoded frame = new Decoded(name, fixed, in);
    while (itemLength > 0 && in.remaining() >= itemLength) {
      frame.items.add(new Decoded(name, item, in));
    }
    frame.rest = Arrays.copyOfRange(in.bytes(), in.position(), in.end());
    return frame;
  }

  /** Appends the values by name. */
  void trace(Args in, StringBuilder line) {
    traceEach(fixed, in, line);
    for (int count = 0; itemLength > 0 && in.more() && count < TRACED_ITEMS; count++) {
      int open = line.append(' ').length();
      traceEach(item, in, line);
      line.append(')').setCharAt(open, '(');
    }
    if (rest != null) {
      line.append(' ').append(rest).append('=');
      line.append(
          restIsText
              ? Hex.quoted(in.bytes(), in.position(), in.end())
              : Hex.brief(in.bytes(), in.position(), in.end(), TRACED_BYTES));
    } else if (in.more()) {
      line.append(" and ").append(in.remaining() / itemLength).append(" more");
    }
  }

  String describe() {
    StringJoiner text = new StringJoiner(" ");
    Arrays.stream(fixed).map(Field::describe).forEach(text::add);
    if (itemLength > 0) {
      text.add(
          Arrays.stream(item).map(Field::describe).collect(Collectors.joining(" ", "(", ")...")));
    }
    return (rest == null ? text : text.add(rest + "...")).toString();
  }

  private static void checkEach(Field[] fields, Args in) {
    for (Field field : fields) {
      long value = in.read(field);
      if (value < field.min() || value > field.max()) {
        String allowed =
            field.isConstant()
                ? field.show(field.min())
                : field.show(field.min()) + " to " + field.show(field.max());
        throw new Refusal(field.name() + " is " + field.show(value) + ", but must be " + allowed);
      }
    }
  }

  private static void traceEach(Field[] fields, Args in, StringBuilder line) {
    for (Field field : fields) {
      long value = in.read(field);
      if (!field.isConstant()) {
        line.append(' ').append(field.name()).append('=').append(field.show(value));
      }
    }
  }
}
