package io.paneltwin.project;

import java.util.ArrayList;
import java.util.List;

/** Keeps what an import reports. */
public final class ImportLog implements ImportListener {
  public final List<String> lines = new ArrayList<>();

  @Override
  public void progress(int done, int total, String file) {}

  @Override
  public void loaded(String file, String as) {
    lines.add("loaded " + file + ": " + as);
  }

  @Override
  public void skipped(String file, String reason) {
    lines.add("skipped " + file + ": " + reason);
  }

  @Override
  public void note(String text) {
    lines.add(text);
  }
}
