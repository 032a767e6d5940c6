package io.paneltwin.project.source;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * A file in a project's folder or archive.
 *
 * @param stamp changes when the content does
 */
@API(status = INTERNAL)
public record ProjectFile(String name, long length, long stamp, Opener opener) {
  /** Opens the content anew at each call. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** Returns a file that lies in memory. */
  public static ProjectFile of(String name, byte[] content) {
    return new ProjectFile(name, content.length, 0, () -> new ByteArrayInputStream(content));
  }

  /** Stands for a link or device, which is listed, and is a fault only if something opens it. */
  static ProjectFile special(String name) {
    return new ProjectFile(
        name,
        0,
        0,
        () -> {
          throw new IOException(
              "it is a link that cannot be followed, or a device, and not a file");
        });
  }

  public ProjectFile named(String other) {
    return new ProjectFile(other, length, stamp, opener);
  }

  public InputStream open() throws IOException {
    return new BufferedInputStream(opener.open());
  }

  /** Reads at most {@code limit} bytes from the start. */
  public byte[] head(int limit) throws IOException {
    try (InputStream in = opener.open()) {
      return in.readNBytes(limit);
    }
  }

  /** Reads all of it, or throws if it has more than {@code limit} bytes. */
  public byte[] whole(int limit) throws IOException {
    if (length > limit) {
      String most = limit % (1 << 20) == 0 ? (limit >> 20) + " MB" : limit + " bytes";
      throw new IOException(name + " is larger than " + most + ", the limit for such a file");
    }
    return head(limit);
  }

  /** Returns what follows the last dot, in lower case. */
  public String extension() {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the number that the name starts with, or -1. */
  public int id() {
    long id = -1;
    for (int i = 0; i < name.length() && name.charAt(i) >= '0' && name.charAt(i) <= '9'; i++) {
      id = Math.min(Math.max(id, 0) * 10 + name.charAt(i) - '0', Integer.MAX_VALUE);
    }
    return (int) id;
  }

  /** Whether an operating system left it there. */
  public static boolean isLitter(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith(".")
        || Set.of("thumbs.db", "desktop.ini", "__macosx", "system volume information")
            .contains(lower);
  }
}
