package io.paneltwin.project.dwin.jpeg;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** T5UIC1's .ICO file: a table of 256 entries, then a whole JPEG for each icon. */
@API(status = INTERNAL)
public final class JpegIcoFile {
  private static final int ICONS = 256;

  /** Width, height, an offset of four bytes, a length of three, and zeros. */
  private static final int ENTRY = 16;

  private static final int TABLE = ICONS * ENTRY;

  private JpegIcoFile() {}

  /** Whether the first entry in use points at a JPEG. A classic .ICO holds bare pixels. */
  public static boolean is(ProjectFile file) throws IOException {
    try (LibraryReader reader = new LibraryReader(file)) {
      ByteBuffer table = reader.read(0, TABLE);
      List<Integer> ids = used(table);
      return !ids.isEmpty()
          && offset(table, ids.get(0)) >= TABLE
          && LibraryReader.isJpegAt(reader.read(offset(table, ids.get(0)), 2), 0);
    }
  }

  /** Returns how long a library that starts like this file is, or -1 if it is none. */
  public static long statedLength(ProjectFile file) throws IOException {
    return is(file) ? lengthNeeded(ByteBuffer.wrap(file.head(TABLE))) : -1;
  }

  private static long lengthNeeded(ByteBuffer table) {
    return used(table).stream()
        .mapToLong(id -> offset(table, id) + length(table, id))
        .max()
        .orElse(TABLE);
  }

  /** Visits every icon. Whatever is wrong with the file, the exception's message is for users. */
  public static void read(ProjectFile file, JpegVisitor visitor) throws IOException {
    try (LibraryReader reader = new LibraryReader(file)) {
      ByteBuffer table = reader.read(0, TABLE);
      long needed = lengthNeeded(table);
      if (needed > file.length()) {
        throw new IOException(
            "it is cut short, or is not a T5UIC1 icon library: its icons need "
                + needed
                + " bytes, and it has "
                + file.length());
      }
      List<Integer> ids = new ArrayList<>(used(table));
      ids.sort(Comparator.comparingLong(id -> offset(table, id)));
      for (int id : ids) {
        byte[] jpeg = reader.bytes(offset(table, id), length(table, id));
        reader.visit(visitor, id, table.getChar(id * ENTRY), table.getChar(id * ENTRY + 2), jpeg);
      }
      reader.finish();
    }
  }

  private static List<Integer> used(ByteBuffer table) {
    return IntStream.range(0, table.limit() / ENTRY)
        .filter(id -> length(table, id) > 0)
        .boxed()
        .toList();
  }

  private static long offset(ByteBuffer table, int id) {
    return Integer.toUnsignedLong(table.getInt(id * ENTRY + 4));
  }

  private static int length(ByteBuffer table, int id) {
    return table.getInt(id * ENTRY + 8) >>> Byte.SIZE;
  }
}
