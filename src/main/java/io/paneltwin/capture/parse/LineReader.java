package io.paneltwin.capture.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Cuts a file into lines, and a long line into parts, since some tools never end one. */
@API(status = INTERNAL)
public final class LineReader implements Closeable {
  /** In characters, and even, so that a run of hex is cut between two pairs. */
  public static final int LONGEST = 1 << 14;

  private static final Pattern COLOR = Pattern.compile("\033\\[[0-9;]*[mK]");
  private static final Pattern PUTTY =
      Pattern.compile("[=~]{23} PuTTY log [0-9.]+ [0-9:]+ [=~]{23}\r?\n?");

  private final Reader in;
  private final boolean binary;
  private final char[] buffer = new char[LONGEST];
  private final StringBuilder text = new StringBuilder();
  private int at;
  private int end;
  private int number = 1;
  private boolean continued;
  private boolean afterReturn;

  /** Without a charset, each byte is a character, and a line keeps the line feed that ends it. */
  public LineReader(InputStream file, @Nullable Charset charset) {
    in = new InputStreamReader(file, charset == null ? ISO_8859_1 : charset);
    binary = charset == null;
  }

  public @Nullable Line next() throws IOException {
    while (at < end || fill()) {
      char next = buffer[at++];
      boolean pairsWithReturn = afterReturn && next == '\n';
      afterReturn = !binary && next == '\r';
      if (binary || (next != '\n' && next != '\r' && next != '\uFEFF' && next != '\u001A')) {
        text.append(!binary && next == '\u00A0' ? ' ' : next);
      }
      if (afterReturn || (next == '\n' && !pairsWithReturn)) {
        return take(text.length(), true);
      }
      if (text.length() == LONGEST) {
        return take(binary ? LONGEST : lastBreak(), false);
      }
    }
    return text.isEmpty() ? null : take(text.length(), true);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean fill() throws IOException {
    at = 0;
    end = in.read(buffer);
    return end > 0;
  }

  private int lastBreak() {
    for (int i = LONGEST - 1; i > 0; i--) {
      char each = text.charAt(i);
      if (each == '\\') {
        return i;
      }
      if (",;:-]}".indexOf(each) >= 0 || each <= ' ' || Character.isSpaceChar(each)) {
        return i + 1;
      }
    }
    // One separator may stand before the pairs.
    return text.charAt(0) == '\\' || Character.isLetterOrDigit(text.charAt(0)) ? LONGEST : 1;
  }

  private Line take(int length, boolean whole) {
    String taken = text.substring(0, length);
    text.delete(0, length);
    taken = taken.contains(" PuTTY log ") ? PUTTY.matcher(taken).replaceAll("") : taken;
    taken = binary || taken.indexOf('\033') < 0 ? taken : COLOR.matcher(taken).replaceAll("");
    Line line = new Line(taken, number, continued);
    number += whole ? 1 : 0;
    continued = !whole;
    return line;
  }
}
