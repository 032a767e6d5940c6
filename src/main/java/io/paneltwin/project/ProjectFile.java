package io.paneltwin.project;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;

/**
 * A file in a project's folder or zip.
 *
 * @param stamp changes when the content does
 */
record ProjectFile(String name, long length, long stamp, Opener opener) {
  interface Opener {
    InputStream open() throws IOException;
  }

  InputStream open() throws IOException {
    return new BufferedInputStream(opener.open());
  }

  /** Reads at most {@code limit} bytes from the start. */
  byte[] head(int limit) throws IOException {
    try (InputStream in = opener.open()) {
      return in.readNBytes(limit);
    }
  }

  /** Returns what follows the last dot, in lower case. */
  String extension() {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the number that the name starts with, or -1. */
  int id() {
    long id = -1;
    for (int i = 0; i < name.length() && name.charAt(i) >= '0' && name.charAt(i) <= '9'; i++) {
      id = Math.min(Math.max(id, 0) * 10 + name.charAt(i) - '0', Integer.MAX_VALUE);
    }
    return (int) id;
  }

  /** Whether an operating system left it there. */
  static boolean isLitter(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.startsWith(".")
        || Set.of("thumbs.db", "desktop.ini", "__macosx", "system volume information")
            .contains(lower);
  }
}
