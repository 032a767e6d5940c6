package io.paneltwin.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Turns character codes into Unicode without allocating, once an encoding has been used. */
final class CodeTables {
  private final Map<Encoding, List<CharsetDecoder>> decoders = new EnumMap<>(Encoding.class);
  private final ByteBuffer in = ByteBuffer.allocate(2);
  private final CharBuffer out = CharBuffer.allocate(2);

  char toUnicode(Encoding encoding, int code) {
    if (code < 0x80 || !encoding.mixesWidths()) {
      return (char) code;
    }
    List<CharsetDecoder> tables = decoders.computeIfAbsent(encoding, CodeTables::decodersOf);
    for (int i = 0; i < tables.size(); i++) {
      in.clear().putShort((short) code).position(code > 0xFF ? 0 : 1);
      out.clear();
      boolean failed = tables.get(i).reset().decode(in, out, true).isError();
      if (!failed
          && out.position() == 1
          && Character.getType(out.get(0)) != Character.PRIVATE_USE) {
        return out.get(0);
      }
    }
    return Encoding.INVALID;
  }

  private static List<CharsetDecoder> decodersOf(Encoding encoding) {
    return encoding.charsets().stream().map(Charset::newDecoder).toList();
  }
}
