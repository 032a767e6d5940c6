package io.paneltwin.editor.dwin;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.protocol.Crc16;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Takes an .ICL file apart and puts it together, without decoding a picture. A record is a width, a
 * height, the lengths of a JPEG's head and scan, and that JPEG.
 */
final class IclRecords {
  private static final int HIGHEST_ID_AT = 13;
  private static final int RECORD = 10;
  private static final int START_OF_SCAN = 0xFFDA;

  private IclRecords() {}

  /** Passes over what leads to no whole JPEG, which the import reports. */
  static SortedMap<Integer, byte[]> read(byte[] file) {
    SortedMap<Integer, byte[]> records = new TreeMap<>();
    Map<Integer, byte[]> byOffset = new HashMap<>();
    ByteBuffer in = ByteBuffer.wrap(file);
    long room = file.length;
    int count = IclFile.statedLength(file) < 0 ? 0 : in.getChar(HIGHEST_ID_AT) + 1;
    for (int id = 0; id < Math.min(count, (file.length - IclFile.HEADER) / 4); id++) {
      int at = in.getInt(IclFile.HEADER + 4 * id);
      if (at > 0 && at < file.length - RECORD - 2 && JpegDecoder.isAt(file, at + RECORD)) {
        long length = RECORD + in.getChar(at + 4) + Integer.toUnsignedLong(in.getInt(at + 6));
        // Records that overlap must not add up to more than the file.
        if (!byOffset.containsKey(at) && length <= Math.min(room, file.length - at)) {
          byOffset.put(at, Arrays.copyOfRange(file, at, at + (int) length));
          room -= length;
        }
        records.compute(id, (unused, none) -> byOffset.get(at));
      }
    }
    return records;
  }

  static byte[] write(SortedMap<Integer, byte[]> records) throws IOException {
    int table = IclFile.HEADER + 4 * (records.lastKey() + 1);
    long length = table + records.values().stream().mapToLong(each -> aligned(each.length)).sum();
    if (length > ProjectFolder.MAX_FILE) {
      throw new IOException("the library would have more than 64 MB");
    }
    ByteBuffer file = ByteBuffer.allocate((int) length);
    file.put("DGUS_3".getBytes(US_ASCII)).putChar('\0').putInt(file.limit() - 8);
    file.put((byte) 4).putChar((char) records.lastKey().intValue()).position(table);
    records.forEach(
        (id, record) -> {
          file.putInt(IclFile.HEADER + 4 * id, file.position()).put(record);
          file.position(aligned(file.position()));
        });
    char crc = (char) Crc16.of(file.array(), 8, file.limit());
    return file.putChar(6, Character.reverseBytes(crc)).array();
  }

  /**
   * Like DWIN's tool, it stretches the scan's header until the scan starts on a multiple of four.
   */
  static byte[] record(Size size, byte[] jpeg) {
    ByteBuffer in = ByteBuffer.wrap(jpeg);
    int last = 2;
    while (in.getChar(last) != START_OF_SCAN) {
      last += 2 + in.getChar(last + 2);
    }
    int head = last + 2 + in.getChar(last + 2);
    int scanAt = aligned(RECORD + head);
    int scan = aligned(jpeg.length - head);
    ByteBuffer record = ByteBuffer.allocate(scanAt + scan);
    record.putChar((char) size.width()).putChar((char) size.height());
    record.putChar((char) (scanAt - RECORD)).putInt(scan).put(jpeg, 0, head);
    record.putChar(RECORD + last + 2, (char) (scanAt - RECORD - last - 2));
    return record.put(scanAt, jpeg, head, jpeg.length - head).array();
  }

  private static int aligned(int length) {
    return (length + 3) & ~3;
  }
}
