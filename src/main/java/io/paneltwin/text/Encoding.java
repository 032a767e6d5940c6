package io.paneltwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** How a host's bytes group into character codes, and which Unicode character each code is. */
public enum Encoding {
  /** One byte a character; ISO 8859-1 with the built-in fonts. */
  EIGHT_BIT("ISO-8859-1"),
  GB2312("GBK"),
  GBK("GBK"),
  /** Unified Hangul Code, which contains EUC-KR. */
  KOREAN("x-windows-949", "EUC-KR"),
  BIG5("x-windows-950", "Big5"),
  SJIS("windows-31j", "Shift_JIS"),
  /** Big-endian UTF-16. */
  UNICODE("UTF-16BE");

  /** What a code that is no character turns into. */
  static final char INVALID = '\uFFFD';

  private final String charset;
  private final String fallback;

  Encoding(String charset) {
    this(charset, charset);
  }

  /** The fallback serves for codes that the first lacks, and where the runtime lacks the first. */
  Encoding(String charset, String fallback) {
    this.charset = charset;
    this.fallback = fallback;
  }

  /** Whether one-byte characters are half as wide as two-byte ones. */
  public boolean mixesWidths() {
    return this != EIGHT_BIT && this != UNICODE;
  }

  /** Returns the length in bytes of the character that starts with {@code lead}. */
  @API(status = INTERNAL)
  public int length(int lead) {
    return switch (this) {
      case EIGHT_BIT -> 1;
      case UNICODE -> (lead & 0xFC) == 0xD8 ? 4 : 2;
      case SJIS -> (lead > 0x80 && lead < 0xA0) || (lead >= 0xE0 && lead < 0xFD) ? 2 : 1;
      case GB2312, GBK, KOREAN, BIG5 -> lead > 0x80 && lead < 0xFF ? 2 : 1;
    };
  }

  public Charset charset() {
    return charsets().get(0);
  }

  List<Charset> charsets() {
    return Stream.of(charset, fallback)
        .distinct()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .toList();
  }
}
