package io.paneltwin.cli;

import io.paneltwin.project.ImportListener;
import java.nio.file.Path;

/** Tells the user how an import goes. */
final class ImportReport implements ImportListener {
  private static final int BAR = 20;

  private final Terminal terminal;
  private final boolean full;
  private int loaded;
  private int skipped;

  /**
   * A full report lists every file on stdout; otherwise only what needs attention goes to stderr.
   */
  ImportReport(Terminal terminal, boolean full) {
    this.terminal = terminal;
    this.full = full;
  }

  @Override
  public void progress(int done, int total, String file) {
    int filled = BAR * done / total;
    terminal.status(
        "["
            + "#".repeat(filled)
            + " ".repeat(BAR - filled)
            + "] "
            + (done + 1)
            + "/"
            + total
            + " "
            + file.substring(0, Math.min(file.length(), 24)));
  }

  @Override
  public void loaded(String file, String as) {
    loaded++;
    if (full) {
      say("loaded  " + file + ": " + as);
    }
  }

  @Override
  public void skipped(String file, String reason) {
    skipped++;
    say("skipped " + file + ": " + reason);
  }

  @Override
  public void note(String text) {
    say("note    " + text);
  }

  void finish(Path project) {
    say("imported " + project + ": " + loaded + " loaded, " + skipped + " skipped");
  }

  void clearProgress() {
    terminal.status("");
  }

  private void say(String line) {
    clearProgress();
    if (full) {
      terminal.print(line);
    } else {
      terminal.log(line);
    }
  }
}
