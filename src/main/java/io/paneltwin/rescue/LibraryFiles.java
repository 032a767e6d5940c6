package io.paneltwin.rescue;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.flash.Icons;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.protocol.Crc16;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.SortedMap;

/** Packs numbered pictures into the three kinds of library that DWIN's modules have. */
final class LibraryFiles {
  /** One more than the highest number that a classic library can hold. */
  static final int CLASSIC_ICONS = Icons.TABLE_LENGTH / 8;

  /** A picture that is already encoded, as a library of full screens would not fit in memory. */
  @SuppressWarnings("ArrayRecordComponent") // They are never compared.
  record Jpeg(Size size, byte[] bytes) {
    static Jpeg of(Pixels picture) throws IOException {
      return new Jpeg(Size.of(picture), ImageFiles.encode(picture, "jpeg"));
    }
  }

  private LibraryFiles() {}

  /** Returns a classic .ICO, in which black is each icon's transparent colour. */
  static byte[] classic(SortedMap<Integer, Canvas> icons) {
    int pixels = icons.values().stream().mapToInt(icon -> icon.width() * icon.height()).sum();
    ByteBuffer file = ByteBuffer.allocate(Icons.TABLE_LENGTH + 2 * pixels);
    file.position(Icons.TABLE_LENGTH);
    icons.forEach(
        (id, icon) -> {
          file.put(8 * id, (byte) icon.width()).put(8 * id + 1, (byte) icon.height());
          file.putInt(8 * id + 2, file.position() / 2);
          for (int i = 0; i < icon.width() * icon.height(); i++) {
            file.putShort(icon.pixels()[i]);
          }
        });
    return file.array();
  }

  /** Returns T5UIC1's .ICO. */
  static byte[] t5uic1(SortedMap<Integer, Jpeg> icons) {
    int table = 256 * 16;
    ByteBuffer file = ByteBuffer.allocate(table + length(icons)).position(table);
    icons.forEach(
        (id, icon) -> {
          file.putChar(16 * id, (char) icon.size.width());
          file.putChar(16 * id + 2, (char) icon.size.height());
          file.putInt(16 * id + 4, file.position()).putInt(16 * id + 8, icon.bytes.length << 8);
          file.put(icon.bytes);
        });
    return file.array();
  }

  /** Returns a T5L's .ICL. */
  static byte[] icl(SortedMap<Integer, Jpeg> pictures) {
    int records = IclFile.HEADER + 4 * (pictures.lastKey() + 1);
    ByteBuffer file = ByteBuffer.allocate(records + 10 * pictures.size() + length(pictures));
    file.put("DGUS_3".getBytes(US_ASCII)).putChar('\0').putInt(file.limit() - 8);
    file.put((byte) 4).putChar((char) pictures.lastKey().intValue()).position(records);
    pictures.forEach(
        (id, picture) -> {
          int head = headLength(ByteBuffer.wrap(picture.bytes));
          file.putInt(IclFile.HEADER + 4 * id, file.position());
          file.putChar((char) picture.size.width()).putChar((char) picture.size.height());
          file.putChar((char) head).putInt(picture.bytes.length - head).put(picture.bytes);
        });
    return file.putChar(6, Character.reverseBytes((char) Crc16.of(file.array(), 8, file.limit())))
        .array();
  }

  /** Returns where the segments end, of which the last starts the scan. */
  private static int headLength(ByteBuffer jpeg) {
    int at = 2;
    int marker = 0;
    while (marker != 0xFFDA) {
      marker = jpeg.getChar(at);
      at += 2 + jpeg.getChar(at + 2);
    }
    return at;
  }

  private static int length(Map<Integer, Jpeg> pictures) {
    return pictures.values().stream().mapToInt(picture -> picture.bytes.length).sum();
  }
}
