package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Area;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** 13.bin, the touch controls: records without a header, until FF FF or the file's end. */
@API(status = INTERNAL)
public final class TouchFile {
  public static final int ID = 13;

  private static final int BLOCK = TouchLayouts.BLOCK;

  /** No module's screen is as large, so a corner beyond this cannot have come from an editor. */
  private static final int FAR = 0x1000;

  private TouchFile() {}

  /** Returns the records by page, each padded to {@link TouchLayouts#MAX_SIZE}. */
  public static SortedMap<Integer, List<byte[]>> read(byte[] file) throws IOException {
    SortedMap<Integer, List<byte[]>> pages = new TreeMap<>();
    int count = 0;
    int strays = 0;
    boolean cut = false;
    int at = 0;
    while (at < file.length && !isEnd(file, at)) {
      int end = at + BLOCK;
      while (end - at < TouchLayouts.MAX_SIZE
          && end < file.length
          && file[end] == TouchLayouts.MORE) {
        end += BLOCK;
      }
      byte[] record = new byte[TouchLayouts.MAX_SIZE];
      System.arraycopy(file, at, record, 0, Math.min(end, file.length) - at);
      TouchKind kind = TouchKind.of(record);
      cut =
          end > file.length
              || (kind != null && at + kind.size() > file.length && end + 2 > file.length);
      count++;
      strays += isPlausible(record) ? 0 : 1;
      pages.computeIfAbsent(TouchLayouts.page(record), key -> new ArrayList<>()).add(record);
      at = end;
    }
    if (2 * strays > count) {
      throw new IOException("it is not a list of touch controls, and seems to be encrypted");
    }
    if (cut) {
      throw new IOException("it is cut short in its last touch control");
    }
    return pages;
  }

  public static byte[] write(List<byte[]> records) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    records.forEach(file::writeBytes);
    file.write(0xFF);
    file.write(0xFF);
    return file.toByteArray();
  }

  private static boolean isEnd(byte[] file, int at) {
    return file[at] == (byte) 0xFF && (at + 1 == file.length || file[at + 1] == (byte) 0xFF);
  }

  private static boolean isPlausible(byte[] record) {
    Area box = TouchLayouts.BOX.of(record, new Area());
    return TouchLayouts.keyCode(record) >= 0
        || (Math.abs(box.x()) < FAR
            && Math.abs(box.y()) < FAR
            && box.width() < FAR
            && box.height() < FAR);
  }
}
