package io.paneltwin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Shorthand for the bytes in tests. */
public final class Bytes {
  public static final String TAIL = "CC 33 C3 3C";

  /** What a new DWIN module answers to 00. */
  public static final String HANDSHAKE = frame("00" + ascii("OK_V6.6") + "00 07 00 00");

  private Bytes() {}

  public static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
  }

  public static String hex(byte[] bytes) {
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
  }

  /** Returns numbers as big-endian words, in hex with a space on each side. */
  public static String words(int... values) {
    return IntStream.of(values)
        .mapToObj(value -> "%04X".formatted(value & 0xFFFF))
        .collect(Collectors.joining(" ", " ", " "));
  }

  public static String text(String text, String charset) {
    return " " + hex(text.getBytes(Charset.forName(charset)));
  }

  public static String ascii(String text) {
    return text(text, "ISO-8859-1");
  }

  /** Returns a DWIN frame as replay prints it. */
  public static String frame(String body) {
    return hex(hex("AA" + body + TAIL));
  }

  public static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Returns the bytes of a script, less its comments and directives. */
  public static byte[] script(String text) {
    return hex(text.replaceAll("[#@].*", ""));
  }
}
