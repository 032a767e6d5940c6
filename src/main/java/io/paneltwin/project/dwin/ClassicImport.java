package io.paneltwin.project.dwin;

import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Checks a classic DWIN_SET's numbered files against each other, and copies them to flash. */
final class ClassicImport extends DwinSetImport {
  /** The bit of R2 with which pictures may lie as the viewer sees them. */
  private static final int TURNED = 0x04;

  private final ClassicFiles files;

  ClassicImport(
      Folder folder, Map<String, String> asked, Map<String, String> stored, ImportListener listener)
      throws IOException {
    super(stored, listener);
    files = new ClassicFiles(folder, stored, copies, listener);
    settings.putAll(files.settings);
    settings.putAll(asked);
    for (NumberedFile item : checkedFiles()) {
      copies.attempt(item.file(), file -> add(item));
    }
  }

  @Override
  public List<String> ownKeys() {
    return files.settings.keySet().stream().filter(ConfigTxt.REGISTERS::contains).toList();
  }

  /** Settles the module's size, from the pictures if nobody gave one, and holds them all to it. */
  private List<NumberedFile> checkedFiles() throws IOException {
    String mode = settings.getOrDefault("R2", stored.getOrDefault("R2", "0"));
    PictureSizes pictures = new PictureSizes((Integer.parseInt(mode, 16) & TURNED) != 0);
    List<NumberedFile> good = new ArrayList<>();
    for (NumberedFile item : files.items) {
      copies.attempt(
          item.file(),
          file -> {
            NumberedFileChecks.check(item);
            if (item.kind() == NumberedFile.Kind.PICTURE) {
              pictures.add(item);
            }
            good.add(item);
          });
    }
    Size given = givenSize(/* whole= */ false);
    Size module = given == null ? pictures.likeliestScreen() : given;
    if (module != null) {
      settings.put(StoredSettings.SIZE, module.toString());
    }
    Map<NumberedFile, String> strays = pictures.strays(module);
    if (strays.size() == pictures.count()) {
      // With not one that fits, the folder is for another module.
      strays.forEach((item, reason) -> copies.problem(item.file(), reason));
    } else {
      strays.forEach((item, reason) -> listener.skipped(item.file().name(), reason));
      if (given == null && !strays.isEmpty()) {
        listener.note(
            "the size " + module + " was taken from the pictures; give --size if it is wrong");
      }
    }
    good.removeIf(strays::containsKey);
    return good;
  }

  private void add(NumberedFile item) throws IOException {
    ProjectFile file = item.file();
    if (item.kind() == NumberedFile.Kind.PICTURE) {
      copies.add(
          file,
          item.label(),
          item.storedName(),
          transaction -> copies.copyPicture(transaction, file, ImageFiles.pixels(file)));
    } else {
      copies.add(file, item.label(), item.storedName());
    }
  }
}
