package io.paneltwin.editor.pages;

import io.paneltwin.fuzz.Bench;
import io.paneltwin.fuzz.PageProjects;
import io.paneltwin.fuzz.RandomPages;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.MemoryProject;

/** Whatever mistakes a project has, what the editor makes of it must run. */
public final class Drafts {
  private Drafts() {}

  /** Takes the choices for {@link RandomPages}. */
  public static void check(byte[] input) throws Exception {
    byte[] json = RandomPages.json(input);
    Bench bench = new Bench();
    new PagesPreview(bench.flash)
        .store(
            Json.parse(SavedJson.decode(json).text()),
            MemoryProject.folder(RandomPages.folder(json)).filesByPath(0),
            input.length % 2 == 0);
    PageProjects.use(bench, input);
  }
}
