package io.paneltwin.project.dwin.jpeg;

import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * Reads parts of a library. A file in an archive cannot seek, so parts that are asked for in rising
 * order cost one pass, and only going back opens it again.
 */
final class LibraryReader implements Closeable {
  private static final int START_OF_IMAGE = 0xFFD8;

  private final ProjectFile file;
  private InputStream in;
  private long position;

  LibraryReader(ProjectFile file) throws IOException {
    this.file = file;
    in = file.open();
  }

  static boolean isJpegAt(ByteBuffer bytes, int at) {
    return at + 2 <= bytes.limit() && bytes.getChar(at) == START_OF_IMAGE;
  }

  ByteBuffer read(long offset, int length) throws IOException {
    return ByteBuffer.wrap(bytes(offset, length));
  }

  /** Returns so many bytes, or as many as the file has left. */
  byte[] bytes(long offset, int length) throws IOException {
    if (offset >= file.length()) {
      return new byte[0];
    }
    if (offset < position) {
      in.close();
      in = file.open();
      position = 0;
    }
    in.skipNBytes(offset - position);
    byte[] bytes = in.readNBytes(length);
    position = offset + bytes.length;
    return bytes;
  }

  /** Hands a picture over, unless its size is impossible. */
  void visit(JpegVisitor visitor, int id, int width, int height, byte[] jpeg) throws IOException {
    if (Math.min(width, height) < 1 || Math.max(width, height) > Size.MAX_SIDE) {
      throw new IOException(
          "picture " + id + " is damaged: its size is given as " + width + "x" + height);
    }
    visitor.visit(id, new Size(width, height), ProjectFile.of(file.name(), jpeg));
  }

  /** Reading to the end lets an archive check the entry. */
  void finish() throws IOException {
    in.transferTo(OutputStream.nullOutputStream());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
