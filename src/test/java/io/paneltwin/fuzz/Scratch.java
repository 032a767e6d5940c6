package io.paneltwin.fuzz;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file for a parser that reads nothing else. It goes when the JVM ends. */
public final class Scratch {
  private final Path path;

  public Scratch() throws IOException {
    path = Files.createTempFile("fuzz", "");
    path.toFile().deleteOnExit();
  }

  /** Writes over what it holds, which is quicker than emptying it first. */
  public Path write(byte[] bytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.write(bytes);
      file.setLength(bytes.length);
    }
    return path;
  }
}
