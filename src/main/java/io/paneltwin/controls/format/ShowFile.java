package io.paneltwin.controls.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** 14.bin, the display controls of each page. It is either flat or indexed. */
@API(status = INTERNAL)
public final class ShowFile {
  public static final int ID = 14;

  private static final byte[] SIGNATURE = "\024DGUS_2\020".getBytes(US_ASCII);
  private static final int SIZE = ShowLayouts.SIZE;
  private static final int INDEX = 0x10;
  private static final int RECORDS = 0x4000;
  private static final int FLAT_PAGE = 64 * SIZE;

  /** The most bytes that an editor adds after the last place for a record. */
  private static final int PADDING = 4;

  private static final String ENCRYPTED =
      "it is neither a flat nor an indexed list of display controls, and seems to be encrypted";

  private ShowFile() {}

  public static boolean isIndexed(byte[] file) {
    // Only the name is compared, as the bytes around it may count versions.
    return file.length >= SIGNATURE.length && Arrays.equals(file, 1, 7, SIGNATURE, 1, 7);
  }

  /**
   * Returns the records by page.
   *
   * @param wide whether a flat file has room for 128 controls a page, and not 64
   */
  public static SortedMap<Integer, List<byte[]>> read(byte[] file, boolean wide)
      throws IOException {
    return isIndexed(file) ? readIndexed(file) : readFlat(file, wide ? 2 * FLAT_PAGE : FLAT_PAGE);
  }

  /** Returns an indexed file, for pages up to 4091 with up to 255 controls each. */
  public static byte[] write(SortedMap<Integer, List<byte[]>> pages) {
    int count = pages.values().stream().mapToInt(List::size).sum();
    ByteBuffer file = ByteBuffer.allocate(RECORDS + (count + 1) * SIZE).put(SIGNATURE);
    file.putChar((char) (pages.isEmpty() ? 0 : pages.lastKey())).position(RECORDS);
    pages.forEach(
        (page, records) -> {
          file.putInt(INDEX + 4 * page, (records.size() << 24) | file.position());
          records.forEach(file::put);
        });
    Arrays.fill(file.array(), file.position(), file.limit(), (byte) 0xFF);
    return file.array();
  }

  private static SortedMap<Integer, List<byte[]>> readIndexed(byte[] file) throws IOException {
    if (file.length < RECORDS) {
      throw new IOException("it is cut short in its index");
    }
    ByteBuffer index = ByteBuffer.wrap(file);
    SortedMap<Integer, List<byte[]>> pages = new TreeMap<>();
    int total = 0;
    for (int page = 0; INDEX + 4 * page < RECORDS; page++) {
      int entry = index.getInt(INDEX + 4 * page);
      int at = entry & 0xFFFFFF;
      for (int count = entry >>> 24; count > 0; count--, at += SIZE) {
        if (at + SIZE > file.length) {
          throw new IOException("it is cut short in the controls of page " + page);
        }
        if (at < RECORDS || ++total > file.length / SIZE || !add(pages, page, file, at)) {
          throw new IOException("the controls of page " + page + " are damaged or encrypted");
        }
      }
    }
    return pages;
  }

  private static SortedMap<Integer, List<byte[]>> readFlat(byte[] file, int pageLength)
      throws IOException {
    SortedMap<Integer, List<byte[]>> pages = new TreeMap<>();
    for (int at = 0; at < file.length; at += SIZE) {
      if (!add(pages, at / pageLength, file, at)) {
        throw new IOException(ENCRYPTED);
      }
    }
    int spare = file.length % SIZE;
    if (spare > PADDING || (spare > 0 && isMark(file[file.length - spare]))) {
      throw new IOException("it is cut short in the controls of page " + file.length / pageLength);
    }
    return pages;
  }

  /** Takes a record, and says whether there is one or else an unused place. */
  private static boolean add(Map<Integer, List<byte[]>> pages, int page, byte[] file, int at) {
    if (isMark(file[at])) {
      pages
          .computeIfAbsent(page, key -> new ArrayList<>())
          .add(Arrays.copyOfRange(file, at, at + SIZE));
    }
    return isMark(file[at]) || file[at] == 0 || file[at] == (byte) 0xFF;
  }

  private static boolean isMark(byte first) {
    return first == ShowLayouts.MARK || first == ShowLayouts.OTHER_MARK;
  }
}
