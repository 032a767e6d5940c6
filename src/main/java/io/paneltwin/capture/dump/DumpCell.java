package io.paneltwin.capture.dump;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Escapes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The ways in which xxd, hexdump and od write a row's bytes. Words are little-endian. */
@API(status = INTERNAL)
public enum DumpCell {
  HEX_WORDS("\\p{XDigit}{2,16}", 16, 0),
  HEX("\\p{XDigit}+", 16, 0),
  BINARY("[01]{8}", 2, 1),
  OCTAL("[0-3][0-7]{2}", 8, 1),
  OCTAL_16("[01][0-7]{5}", 8, 2),
  OCTAL_32("[0-3][0-7]{10}", 8, 4),
  DECIMAL("-?\\d{1,3}", 10, 1),
  DECIMAL_16("-?\\d{1,5}", 10, 2),
  DECIMAL_32("-?\\d{1,10}", 10, 4),
  CHARACTERS(" {3}.|  \\\\[0abtnvfr]| [0-3][0-7]{2}", 8, 1);

  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern FOUR_COLUMNS = Pattern.compile(".{1,4}");
  private static final Pattern BEFORE_TEXT = Pattern.compile("\\s\\s|\t|\\s[|>;]|$");

  /**
   * A row's bytes, and what follows them.
   *
   * @param lastCell how many bytes the last cell gave, of which all but one may be padding
   * @param isEchoed whether the rest shows the same bytes as text
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  public record Row(byte[] bytes, int lastCell, String rest, boolean isEchoed) {}

  private final Pattern form;
  private final int radix;

  /** In bytes; 0 if it follows from the number of digits. */
  private final int size;

  DumpCell(String form, int radix, int size) {
    this.form = Pattern.compile(form);
    this.radix = radix;
    this.size = size;
  }

  /**
   * Reads cells for as long as there are any. A column of text can look like more of them, so with
   * {@code textColumn} the row ends where the rest spells the bytes before it.
   */
  public Row row(String text, boolean textColumn) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<int[]> ends = new ArrayList<>(List.of(new int[2]));
    Matcher cells = (this == CHARACTERS ? FOUR_COLUMNS : WORD).matcher(text);
    for (byte[] cell; cells.find() && (cell = bytes(cells.group())) != null; ) {
      out.writeBytes(cell);
      ends.add(new int[] {cells.end(), out.size()});
    }
    byte[] bytes = out.toByteArray();
    for (int count = ends.size() - 1; textColumn && count > 0; count--) {
      int[] end = ends.get(count);
      if (BEFORE_TEXT.matcher(text).region(end[0], text.length()).lookingAt()
          && spells(text, end[0], bytes, end[1])) {
        return row(text, bytes, ends, count, true);
      }
    }
    return row(text, bytes, ends, ends.size() - 1, false);
  }

  private static Row row(String text, byte[] bytes, List<int[]> ends, int count, boolean echoed) {
    int[] end = ends.get(count);
    String rest = text.substring(end[0]).strip();
    int lastCell = count == 0 ? 0 : end[1] - ends.get(count - 1)[1];
    return new Row(Arrays.copyOf(bytes, end[1]), lastCell, rest, echoed && !rest.isEmpty());
  }

  /** Compares only letters and digits, as tools differ in how they show and frame the others. */
  private static boolean spells(String text, int from, byte[] bytes, int length) {
    int at = 0;
    for (int i = from; i <= text.length(); i++) {
      if (i == text.length() || isLetterOrDigit(text.charAt(i))) {
        while (at < length && !isLetterOrDigit(bytes[at])) {
          at++;
        }
        if (i < text.length() && (at == length || bytes[at++] != text.charAt(i))) {
          return false;
        }
      }
    }
    return at == length;
  }

  private static boolean isLetterOrDigit(int character) {
    return character > 0 && character < 0x7F && Character.isLetterOrDigit(character);
  }

  private byte @Nullable [] bytes(String cell) {
    if (!form.matcher(cell).matches() || (size == 0 && cell.length() % 2 != 0)) {
      return null;
    }
    if (this == HEX) {
      return HexFormat.of().parseHex(cell);
    }
    if (this == CHARACTERS && cell.charAt(1) == ' ') {
      char last = cell.charAt(3);
      return new byte[] {(byte) (cell.charAt(2) == ' ' ? last : Escapes.ofLetter(last))};
    }
    int length = size == 0 ? cell.length() / 2 : size;
    long value =
        size == 0 ? Long.parseUnsignedLong(cell, radix) : Long.parseLong(cell.strip(), radix);
    if (size > 0 && (value >= 1L << (8 * size) || value < -(1L << (8 * size - 1)))) {
      return null;
    }
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (value >> (8 * i));
    }
    return bytes;
  }
}
