package io.paneltwin.project.topway.editor;

import io.paneltwin.project.ImportLog;
import io.paneltwin.project.MemoryProject;
import io.paneltwin.project.pages.PageSet;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.project.topway.PictureSet;
import io.paneltwin.project.topway.ProjectDraft;
import java.io.IOException;
import java.util.Map;

/** Gives one file of Topway's sources to its reader, for the fuzzer. */
public final class SourceReaders {
  private static final ProjectFile SETTINGS =
      MemoryProject.file("Panel.tp9", EditorFiles.settings(""));

  private SourceReaders() {}

  public static void page(byte[] file) throws IOException {
    EditorPage page = EditorPage.read("PG0000", MemoryProject.file("PG0000", file), true);
    PageSet set = new PageSet(Map.of(), new ImportLog());
    EditorFonts fonts = new EditorFonts(resources(Map.of()), set);
    ProjectDraft project = new ProjectDraft(set, "", new PictureSet(0), fonts.fonts);
    project.addPage(0, page.color(), page.background());
    new EditorElements(project, fonts).convert(0, page);
  }

  public static void settings(byte[] file) throws IOException {
    EditorSettings.read(MemoryProject.file("Panel.tp9", file), resources(Map.of()), note -> {});
  }

  public static void ini(byte[] file) throws IOException {
    EditorSettings.read(SETTINGS, resources(Map.of("Config.ini", file)), note -> {});
  }

  public static Object fontTable(byte[] file) throws IOException {
    return new EditorFonts(
        resources(Map.of("Font/fconfg.twf", file)), new PageSet(Map.of(), new ImportLog()));
  }

  public static void outline(byte[] file) {
    EditorOutline.read(MemoryProject.file("Panel.xml", file), new ImportLog()).variables();
  }

  private static ResourceFiles resources(Map<String, byte[]> files) throws IOException {
    return new ResourceFiles(MemoryProject.folder(files));
  }
}
