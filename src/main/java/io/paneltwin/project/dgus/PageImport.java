package io.paneltwin.project.dgus;

import static java.util.Objects.requireNonNull;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.Pictures;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.dwin.CopyList;
import io.paneltwin.project.picture.PictureTooLargeException;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a folder's pages, and with them the size of its screen. */
final class PageImport {
  private final DgusFiles files;
  private final CopyList copies;
  private final ModuleConfig config;
  private final ControlSurvey controls;
  private @Nullable Size screen;

  PageImport(DgusFiles files, CopyList copies, ModuleConfig config, ControlSurvey controls) {
    this.files = files;
    this.copies = copies;
    this.config = config;
    this.controls = controls;
  }

  /**
   * Adds the BMP files, or puts the library that has the pages into the settings.
   *
   * @return the screen's size: the given one, else that of the pages if there are any
   */
  @Nullable Size add(
      Map<Integer, List<Size>> iclSizes,
      @Nullable Size given,
      Map<String, String> stored,
      Map<String, String> settings) {
    screen = given;
    String library = stored.getOrDefault(StoredProject.BACKGROUNDS, "");
    String present = library.isEmpty() ? null : library;
    boolean named = files.configs.containsKey(config.generation);
    // An update brings some libraries, which says nothing about the others.
    boolean update = present != null && Generations.showFile(files) == null;
    boolean addsToPictures =
        present == null
            && stored.containsKey(StoredProject.GENERATION)
            && Generations.showFile(files) == null;
    if (!iclSizes.isEmpty()
        && !update
        && !iclSizes.containsKey(config.backgroundLibrary())
        && (addsToPictures || hasOnlyIcons(iclSizes))) {
      settings.put(StoredProject.BACKGROUNDS, "");
      addPictures();
    } else if (config.generation == Generation.T5L
        && (update || (present != null && iclSizes.isEmpty()))) {
      settings.put(
          StoredProject.BACKGROUNDS,
          named ? "" + config.backgroundLibrary() : requireNonNull(present));
      files.drop(files.pictures, file -> true, "a T5L takes its pages from an .ICL file");
    } else if (!iclSizes.isEmpty()) {
      int pages =
          Screens.backgrounds(iclSizes, config.backgroundLibrary(), named, screen, controls);
      settings.put(StoredProject.BACKGROUNDS, "" + pages);
      screen = screen != null ? screen : Screens.commonest(requireNonNull(iclSizes.get(pages)));
      files.drop(
          files.pictures,
          file -> true,
          "a T5L takes its pages from an .ICL file, here library " + pages);
    } else {
      addPictures();
    }
    return screen;
  }

  /**
   * Whether the touch areas fit the loose pictures better than those of any library. Some folders
   * have the pages' sources, and lack the large .ICL file that was made of them.
   */
  private boolean hasOnlyIcons(Map<Integer, List<Size>> iclSizes) {
    List<Size> sizes = new ArrayList<>();
    for (ProjectFile picture : files.pictures) {
      try {
        sizes.add(ImageFiles.size(picture));
      } catch (IOException e) {
        // It may be a leftover. If it is a page, it is read again and refused.
      }
    }
    Size loose = Screens.commonest(sizes);
    return loose != null
        && iclSizes.values().stream()
            .map(each -> requireNonNull(Screens.commonest(each)))
            .allMatch(size -> controls.fit(size) < controls.fit(loose));
  }

  private void addPictures() {
    Map<ProjectFile, Size> sizes = new LinkedHashMap<>();
    for (ProjectFile picture :
        files
            .byId(
                files.pictures, "picture", Pictures.MAX_ID, file -> file.extension().equals("bmp"))
            .values()) {
      copies.attempt(
          picture,
          file -> {
            try {
              sizes.put(file, ImageFiles.size(file));
            } catch (PictureTooLargeException e) {
              files.skip(file, String.valueOf(e.getMessage()));
            }
          });
    }
    Size common = Screens.commonest(sizes.values());
    screen = screen != null || common == null ? screen : Screens.upright(common, config, controls);
    sizes.forEach((picture, size) -> copies.attempt(picture, file -> addPicture(file, size)));
  }

  private void addPicture(ProjectFile file, Size size) throws IOException {
    boolean turns = Screens.liesOnItsSide(size, requireNonNull(screen), config);
    copies.add(
        file,
        "picture " + file.id() + (turns ? ", turned upright" : ""),
        Pictures.name(file.id()),
        transaction -> {
          Bitmap picture = ImageFiles.pixels(file);
          copies.copyPicture(transaction, file, turns ? Turns.turned(picture, 1) : picture);
        });
  }
}
