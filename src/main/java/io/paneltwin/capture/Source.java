package io.paneltwin.capture;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A capture's file, which can be opened again and again. */
interface Source extends Closeable {
  /** A stream of this length or more is copied to a file. */
  int IN_MEMORY = 1 << 19;

  InputStream open() throws IOException;

  @Override
  default void close() throws IOException {}

  static Source of(Path file) {
    return () -> Files.newInputStream(file);
  }

  static Source of(byte[] bytes) {
    return () -> new ByteArrayInputStream(bytes);
  }

  static Source copyOf(InputStream in, long limit) throws IOException {
    byte[] part = in.readNBytes(IN_MEMORY);
    if (part.length < IN_MEMORY && part.length <= limit) {
      return of(part);
    }
    Path copy = Files.createTempFile("paneltwin", ".capture");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      long total = 0;
      for (int count = part.length; count > 0; count = in.readNBytes(part, 0, part.length)) {
        total += count;
        if (total > limit) {
          throw new CaptureException(0, "it is larger than " + (limit >> 20) + " MB", false);
        }
        out.write(part, 0, count);
      }
    } catch (IOException e) {
      Files.delete(copy);
      throw e;
    }
    return new Source() {
      @Override
      public InputStream open() throws IOException {
        return Files.newInputStream(copy);
      }

      @Override
      public void close() throws IOException {
        Files.deleteIfExists(copy);
      }
    };
  }
}
