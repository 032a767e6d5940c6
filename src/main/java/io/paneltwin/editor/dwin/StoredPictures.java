package io.paneltwin.editor.dwin;

import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Lists the pictures that a module has, including those that came in a library. */
final class StoredPictures {
  private StoredPictures() {}

  static List<Integer> ids(FlashStore flash) throws IOException {
    List<Integer> ids = new ArrayList<>(Pictures.ids(flash));
    int library = StoredProject.backgrounds(new StoredSettings(flash), -1);
    if (library >= 0) {
      new DecodedIcons(flash, library + 1).ids(library).stream().forEach(ids::add);
    }
    return ids;
  }
}
