package io.paneltwin.project.dwin.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * An .ICL file, in which a T5L module keeps its pictures or icons: a header, a table of offsets,
 * and for each picture its size and a JPEG. Only one picture is in memory at a time.
 */
@API(status = INTERNAL)
public final class IclFile {
  /** How many bytes {@link #statedLength} needs. */
  public static final int HEADER = 16;

  private static final String SIGNATURE = "DGUS_3";

  /** The length field counts from its own offset. */
  private static final int LENGTH_AT = 8;

  private static final int HIGHEST_ID_AT = 13;

  /** Width, height, and the lengths of the JPEG's head and scan. */
  private static final int RECORD = 10;

  private static final int MAX_JPEG = 16 << 20;
  private static final int START_OF_SCAN = 0xFFDA;

  private IclFile() {}

  /** Returns the length that a file's header gives, or -1 if it is not an .ICL file's. */
  public static long statedLength(byte[] head) {
    return head.length >= HEADER
            && new String(head, 0, SIGNATURE.length(), ISO_8859_1).equals(SIGNATURE)
        ? LENGTH_AT + Integer.toUnsignedLong(ByteBuffer.wrap(head).getInt(LENGTH_AT))
        : -1;
  }

  /**
   * Visits every picture. Whatever is wrong with the file, the exception's message is for users.
   */
  public static void read(ProjectFile file, JpegVisitor visitor) throws IOException {
    try (LibraryReader reader = new LibraryReader(file)) {
      byte[] header = reader.bytes(0, HEADER);
      long length = statedLength(header);
      if (length < 0) {
        throw new IOException("it is not an ICL library, as it does not start with " + SIGNATURE);
      }
      if (length > file.length()) {
        throw new IOException(
            "it is cut short: it should have " + length + " bytes, and has " + file.length());
      }
      int count = ByteBuffer.wrap(header).getChar(HIGHEST_ID_AT) + 1;
      IntBuffer table = reader.read(HEADER, Integer.BYTES * count).asIntBuffer();
      List<Integer> ids =
          IntStream.range(0, table.limit())
              .filter(id -> table.get(id) > 0)
              .boxed()
              .sorted(Comparator.comparingInt(table::get))
              .toList();
      for (int id : ids) {
        readRecord(reader, id, table.get(id), visitor);
      }
      reader.finish();
    }
  }

  /** The vendor's tool often makes the table one entry short, so an offset may lead nowhere. */
  private static void readRecord(LibraryReader reader, int id, long offset, JpegVisitor visitor)
      throws IOException {
    ByteBuffer record = reader.read(offset, RECORD + 2);
    if (!LibraryReader.isJpegAt(record, RECORD)) {
      return;
    }
    int head = record.getChar(4);
    long length = head + Integer.toUnsignedLong(record.getInt(6));
    if (length > MAX_JPEG || length < 2) {
      throw new IOException("picture " + id + " is damaged: its length is given as " + length);
    }
    ByteBuffer rest = reader.read(offset + RECORD + 2, (int) length - 2);
    byte[] jpeg = new byte[2 + rest.limit()];
    ByteBuffer.wrap(jpeg).put(record.position(RECORD)).put(rest);
    reader.visit(visitor, id, record.getChar(0), record.getChar(2), withoutFiller(jpeg, head));
  }

  /**
   * The tool stretches the scan's header so that the scan starts on a multiple of four bytes, which
   * decoders refuse. This puts the header's length right, and cuts the filler out.
   */
  private static byte[] withoutFiller(byte[] bytes, int head) {
    ByteBuffer jpeg = ByteBuffer.wrap(bytes);
    int limit = Math.min(head, bytes.length);
    int at = 2;
    while (at + 4 < limit && jpeg.getChar(at) != START_OF_SCAN) {
      at += 2 + jpeg.getChar(at + 2);
    }
    if (at + 4 >= limit) {
      return bytes;
    }
    // Six bytes, and two for each component.
    int proper = 6 + 2 * (jpeg.get(at + 4) & 0xFF);
    int end = Math.min(at + 2 + proper, limit);
    jpeg.putChar(at + 2, (char) proper);
    System.arraycopy(bytes, limit, bytes, end, bytes.length - limit);
    return Arrays.copyOf(bytes, end + bytes.length - limit);
  }
}
