package io.paneltwin.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;

/** A national variant of ASCII together with a code page, numbered as Topway's modules do. */
public final class CodePage {
  public static final int COUNTRIES = 11;
  public static final int PAGES = 22;

  /** The pages up to here have one byte a character, but for Shift-JIS. */
  static final int BANKED_PAGES = 18;

  /** What each country has at USA's twelve national positions. */
  private static final List<String> NATIONAL =
      List.of(
          "#$@[\\]^`{|}~",
          "#$à°ç§^`éùè¨",
          "#$§ÄÖÜ^`äöüß",
          "#$£[\\]^`{|}~",
          "#$@ÆØÅ^`æøå~",
          "#$ÉÆØÅÜéæøåü",
          "#¤ÉÄÖÅÜéäöåü",
          "#$@°\\é^ùàòèì",
          "#$₧¡Ñ¿^`¨ñ}~",
          "#$@[¥]^`{|}~",
          "#¤ÉÆØÅÜéæøåü");

  private static final List<String> OEM =
      List.of(
          "IBM437",
          "x-IBM737",
          "IBM852",
          "IBM860",
          "IBM863",
          "IBM865",
          "IBM866",
          "x-windows-874",
          "Shift_JIS");
  private static final Map<Integer, Encoding> WIDE =
      Map.of(
          9,
          Encoding.SJIS,
          19,
          Encoding.GB2312,
          20,
          Encoding.GBK,
          21,
          Encoding.KOREAN,
          22,
          Encoding.BIG5);

  /** A byte without a character gets a private one, so that a project's font can still show it. */
  private static final char PRIVATE = '\uF700';

  private final char[] singles = new char[256];
  private final CodeTables tables = new CodeTables();
  private Encoding encoding = Encoding.EIGHT_BIT;
  private Charset charset = ISO_8859_1;
  private int country;
  private int page;

  public CodePage(int country, int page) {
    select(country, page);
  }

  /** Both count from 1. Says whether anything changed. */
  public boolean select(int newCountry, int newPage) {
    if (country == newCountry && page == newPage) {
      return false;
    }
    country = newCountry;
    page = newPage;
    encoding = WIDE.getOrDefault(page, Encoding.EIGHT_BIT);
    charset =
        WIDE.containsKey(page)
            ? encoding.charset()
            : Charset.forName(page <= OEM.size() ? OEM.get(page - 1) : "windows-" + (1240 + page));
    for (int code = 0; code < singles.length; code++) {
      int national = NATIONAL.get(0).indexOf(code);
      char character =
          code < 0x80 ? (char) code : new String(new byte[] {(byte) code}, charset).charAt(0);
      singles[code] =
          national >= 0
              ? NATIONAL.get(country - 1).charAt(national)
              : character == Encoding.INVALID ? (char) (PRIVATE + code) : character;
    }
    return true;
  }

  /** Returns the length of the character at {@code at}, in text that ends at {@code end}. */
  public int length(byte[] text, int at, int end) {
    return Math.min(encoding.length(text[at] & 0xFF), end - at);
  }

  /** Turns bytes into characters, and returns how many. */
  public int decode(byte[] text, int from, int to, char[] out) {
    int count = 0;
    for (int at = from; at < to; at += length(text, at, to)) {
      int lead = text[at] & 0xFF;
      out[count++] =
          length(text, at, to) == 1
              ? singles[lead]
              : tables.toUnicode(encoding, (lead << 8) | (text[at + 1] & 0xFF));
    }
    return count;
  }

  public byte[] encode(String text) {
    return text.getBytes(charset);
  }

  public boolean canEncode(String text) {
    return charset.newEncoder().canEncode(text);
  }

  int country() {
    return country;
  }

  int page() {
    return page;
  }

  /** Returns the byte that stands for a character, or -1. ASCII always stands for itself. */
  int byteOf(char character) {
    for (int code = 0; code < singles.length; code++) {
      if (singles[code] == character) {
        return code;
      }
    }
    return character < 0x80 ? character : -1;
  }
}
