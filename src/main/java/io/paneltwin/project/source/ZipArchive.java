package io.paneltwin.project.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Opens zips. Java's own reader is enough for most, and costs a start nothing. */
final class ZipArchive {
  private ZipArchive() {}

  static Archive open(Path file, ArchiveKind kind) throws IOException {
    try {
      return openPlain(file);
    } catch (IOException plainFailure) {
      try {
        return UnusualZip.open(file);
      } catch (IOException | RuntimeException e) {
        throw kind.explain(e);
      }
    }
  }

  private static Archive openPlain(Path file) throws IOException {
    ZipFile zip = new ZipFile(file.toFile());
    try {
      return new Archive(
          zip.stream().map(entry -> file(zip, entry, entry.getName())).toList(), zip);
    } catch (IllegalArgumentException e) {
      zip.close();
      throw new IOException("an entry's comment is not UTF-8", e);
    }
  }

  static ProjectFile file(ZipFile zip, ZipEntry entry, String path) {
    return CheckedEntry.file(path, entry, () -> zip.getInputStream(entry));
  }
}
