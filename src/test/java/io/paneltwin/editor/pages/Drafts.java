package io.paneltwin.editor.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.fuzz.Bench;
import io.paneltwin.fuzz.PageProjects;
import io.paneltwin.fuzz.Parser;
import io.paneltwin.fuzz.RandomPages;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.MemoryProject;
import io.paneltwin.project.topway.editor.EditorFiles;
import java.util.regex.Pattern;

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

  /** The input is the name of a picture that is dropped. It must never lead out of the folder. */
  public static Parser droppedName() {
    byte[] picture = EditorFiles.bmp(0);
    Pattern plain = Pattern.compile("[\\p{L}\\p{N}_][-\\p{L}\\p{N}_]{0,59}\\.bmp");
    return Parser.ofTexts(
        input -> {
          String name = DroppedFiles.nameFor(new String(input, UTF_8), picture);
          if (!plain.matcher(name).matches()) {
            throw new AssertionError(name + " is no plain name");
          }
        },
        "../a\\Gru\u0308n (1).png");
  }
}
