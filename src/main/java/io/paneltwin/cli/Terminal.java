package io.paneltwin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;

/** The process's three streams. Whatever a name or a host's text holds, a line stays one line. */
record Terminal(InputStream in, PrintStream out, PrintStream err, boolean interactive) {
  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 then show progress in a pipe too.
  static Terminal system() {
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), false, UTF_8);
    return new Terminal(System.in, out, err, System.console() != null);
  }

  void print(String line) {
    out.print(tame(line) + "\n");
    out.flush();
  }

  void log(String line) {
    err.print(tame(line) + "\n");
  }

  /** Shows a passing line on a terminal, in place of the last one. */
  void status(String line) {
    if (interactive) {
      err.print("\r\033[K" + tame(line));
    }
  }

  private static String tame(String line) {
    char[] characters = line.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? '?' : characters[i];
    }
    return new String(characters);
  }
}
