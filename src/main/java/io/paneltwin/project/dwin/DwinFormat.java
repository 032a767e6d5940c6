package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.ProjectFormat;
import io.paneltwin.project.dgus.DgusImport;
import io.paneltwin.project.dwin.t5.T5uic1Import;
import io.paneltwin.project.dwin.t5.TaImport;
import io.paneltwin.project.source.FileTree;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A DWIN_SET folder of any {@link DwinSetKind}. */
@API(status = INTERNAL)
public final class DwinFormat implements ProjectFormat {
  @Override
  public String description() {
    return "a DWIN_SET folder or its files, such as 0.bmp and CONFIG.TXT";
  }

  @Override
  public boolean recognizes(Folder folder) {
    return folder.name().equalsIgnoreCase(DwinSet.NAME);
  }

  @Override
  public boolean loadsFromMedium(String name) {
    return FileTree.isFolderOrArchive(name, DwinSet.NAME);
  }

  @Override
  public List<ProjectFile> sources(Folder folder) throws IOException {
    List<ProjectFile> files = new ArrayList<>(folder.files());
    for (Folder child : folder.folders()) {
      files.addAll(child.files());
    }
    return files;
  }

  @Override
  public ImportPlan read(Folder folder, Map<String, String> asked, ImportListener listener)
      throws IOException {
    return readUpdate(folder, asked, Map.of(), listener);
  }

  @Override
  public ImportPlan readUpdate(
      Folder folder, Map<String, String> asked, Map<String, String> stored, ImportListener listener)
      throws IOException {
    return switch (DwinSetKind.of(folder, asked, stored)) {
      case CLASSIC -> new ClassicImport(folder, asked, stored, listener);
      case T5UIC1 -> new T5uic1Import(folder, asked, stored, listener);
      case TA -> new TaImport(folder, asked, stored, listener);
      case DGUS -> DgusImport.read(folder, asked, stored, listener);
    };
  }

  @Override
  public @Nullable String whyNotAdded(
      Folder folder, Map<String, String> asked, Map<String, String> stored) throws IOException {
    DwinSetKind kind = DwinSetKind.of(folder, asked, stored);
    String present = stored.get(StoredSettings.DIALECT);
    return kind.suits(present)
        ? null
        : "the store's project is for "
            + DwinSetKind.ofDialect(present).module
            + ", and this is for "
            + kind.module;
  }

  @Override
  public boolean cardsAdd() {
    return true;
  }
}
