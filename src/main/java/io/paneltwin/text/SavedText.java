package io.paneltwin.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.Charset;
import java.text.Normalizer;
import org.apiguardian.api.API;

/** Decodes a text file as editors save it: UTF-8, UTF-16 or UTF-32, with or without a mark. */
public final class SavedText {
  private SavedText() {}

  /** Returns the text with LF line ends. Bytes that are not valid UTF-8 become U+FFFD. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    return text.replace("\uFEFF", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace("\u001A", "");
  }

  /**
   * Joins accents that were saved apart from their letters, as a Mac may. The fonts have no loose
   * ones.
   */
  public static String composed(String text) {
    boolean plain = text.chars().allMatch(character -> character < 0x300);
    String joined = plain ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    return joined.length() <= text.length() ? joined : text;
  }

  /** Without a mark, the zero bytes of a first character that is ASCII tell the encoding. */
  @API(status = INTERNAL)
  public static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
    if (first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
      return bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0
          ? Charset.forName("UTF-32LE")
          : UTF_16LE;
    }
    if (first == 0) {
      return Charset.forName("UTF-32BE");
    }
    return first == 0xFEFF || bytes[0] == 0 ? UTF_16BE : UTF_8;
  }
}
