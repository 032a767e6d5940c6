package io.paneltwin.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.EnumMap;
import java.util.Map;

/** Turns character codes into Unicode without allocating, once an encoding has been used. */
final class CodeTables {
  private final Map<Encoding, CharsetDecoder> decoders = new EnumMap<>(Encoding.class);
  private final ByteBuffer in = ByteBuffer.allocate(2);
  private final CharBuffer out = CharBuffer.allocate(2);

  char toUnicode(Encoding encoding, int code) {
    if (code < 0x80 || !encoding.mixesWidths()) {
      return (char) code;
    }
    CharsetDecoder decoder = decoders.get(encoding);
    if (decoder == null) {
      decoder = encoding.charset().newDecoder();
      decoders.put(encoding, decoder);
    }
    in.clear().putShort((short) code).position(code > 0xFF ? 0 : 1);
    out.clear();
    boolean failed = decoder.reset().decode(in, out, true).isError();
    return failed || out.position() != 1 ? Encoding.INVALID : out.get(0);
  }
}
