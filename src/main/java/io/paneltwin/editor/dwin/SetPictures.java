package io.paneltwin.editor.dwin;

import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;

/** The pictures of a DWIN_SET as they were last read, and what an edit does to their files. */
interface SetPictures {
  /** Where a file goes before its picture is replaced or deleted. No module looks into it. */
  String ATTIC = ".replaced/";

  /** Returns those of a folder that has been imported, in the form that its kind has. */
  static SetPictures of(ProjectFolder folder, DwinSetKind kind, FlashStore flash)
      throws IOException {
    int library =
        switch (kind) {
          case TA -> TaConfig.stored(flash).pictureSlot();
          case DGUS -> StoredProject.backgrounds(new StoredSettings(flash), -1);
          case CLASSIC, T5UIC1 -> -1;
        };
    return library < 0
        ? new LoosePictures(folder, kind, flash)
        : new LibraryPictures(folder, library);
  }

  /** Returns a name for each picture, by its number. */
  SortedMap<Integer, String> names();

  /**
   * Returns the changes that renumber, copy and delete pictures.
   *
   * @param sources for each number that is to be, the number that its picture has now
   */
  List<Change> follow(SortedMap<Integer, Integer> sources) throws IOException;

  /** Returns the changes that give a number a picture, which is as its viewer sees it. */
  List<Change> replace(int id, Bitmap picture, Size panel) throws IOException;
}
