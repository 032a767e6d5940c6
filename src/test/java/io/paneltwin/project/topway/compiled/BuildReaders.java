package io.paneltwin.project.topway.compiled;

import io.paneltwin.project.ImportLog;
import io.paneltwin.project.MemoryProject;
import io.paneltwin.project.pages.PageSet;
import io.paneltwin.project.topway.FontSet;
import io.paneltwin.project.topway.ModuleSettings;
import io.paneltwin.project.topway.PictureSet;
import io.paneltwin.project.topway.ProjectDraft;
import io.paneltwin.text.CodePage;
import java.io.IOException;
import java.util.Map;

/** Gives one file of a Topway build to its reader, for the fuzzer. */
public final class BuildReaders {
  private BuildReaders() {}

  public static void pages(byte[] file) throws IOException {
    PageSet set = new PageSet(Map.of(), new ImportLog());
    ProjectDraft project = new ProjectDraft(set, "", new PictureSet(0), new FontSet(set));
    new ThmtPages(project, new CodePage(ModuleSettings.USA, ModuleSettings.GB2312)).convert(file);
  }

  public static void config(byte[] file) throws IOException {
    new ThmtConfig(file).settings(null);
  }

  public static void fontTable(byte[] file) throws IOException {
    ThmtFonts.read(
        MemoryProject.folder(Map.of("Font/fntcfg.tml", file)),
        new PageSet(Map.of(), new ImportLog()));
  }
}
