package io.paneltwin.pages;

/** A whole number, shown with a decimal point put in. */
final class NumberLabel extends Label {
  private final Binding value;
  private final int digits;
  private final int decimals;

  NumberLabel(Place place) {
    super(place);
    value = watch(Binding.scaled(place.node(), stage.variables));
    digits = place.node().number("digits", 1);
    decimals = place.node().number("decimals", 0);
  }

  @Override
  int compose(char[] out) {
    return format(value.get(), value.signed(), digits, decimals, out, 0);
  }

  /** Writes a number from {@code start} on, and returns where it ends. */
  static int format(long number, boolean signed, int digits, int decimals, char[] out, int start) {
    boolean negative = signed && number < 0;
    long magnitude = negative ? -number : number;
    int count = 0;
    for (long rest = magnitude; rest != 0; rest = tenth(rest)) {
      count++;
    }
    int first = negative ? start + 1 : start;
    int end = first + Math.max(count, Math.max(digits, 1) + decimals) + Math.min(decimals, 1);
    out[start] = '-';
    for (int at = end - 1; at >= first; at--) {
      if (decimals > 0 && at == end - 1 - decimals) {
        out[at] = '.';
      } else {
        out[at] = (char) ('0' + magnitude - 10 * tenth(magnitude));
        magnitude = tenth(magnitude);
      }
    }
    return end;
  }

  private static long tenth(long unsigned) {
    return (unsigned >>> 1) / 5;
  }
}
