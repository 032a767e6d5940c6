package io.paneltwin.project;

/** Hears how an import goes. */
public interface ImportListener {
  /** A file is about to be read; {@code done} of {@code total} have been. */
  void progress(int done, int total, String file);

  /** Called for each file, once the whole import has succeeded. */
  void loaded(String file, String as);

  void skipped(String file, String reason);

  /** Something else that the user should know. */
  void note(String text);
}
