package io.paneltwin.project;

import java.nio.file.Path;
import java.util.function.Consumer;

/** Tells the user how an import goes. */
public final class ImportReport implements ImportListener {

  /** Shows how far an import has come, from 0 to 1, and which file it is at. */
  public interface Progress {
    void show(double share, String file);
  }

  private final Consumer<String> out;
  private final boolean full;
  private final Progress progress;
  private int loaded;
  private int skipped;

  /** A full report lists every file; another only what needs attention. */
  public ImportReport(Consumer<String> out, boolean full, Progress progress) {
    this.out = out;
    this.full = full;
    this.progress = progress;
  }

  @Override
  public void progress(int done, int total, String file) {
    progress.show((double) done / total, (done + 1) + "/" + total + " " + file);
  }

  @Override
  public void loaded(String file, String as) {
    loaded++;
    if (full) {
      out.accept("loaded  " + file + ": " + as);
    }
  }

  @Override
  public void skipped(String file, String reason) {
    skipped++;
    out.accept("skipped " + file + ": " + reason);
  }

  @Override
  public void note(String text) {
    out.accept("note    " + text);
  }

  public void finish(Path project) {
    out.accept("imported " + project + ": " + loaded + " loaded, " + skipped + " skipped");
  }
}
