package io.paneltwin.editor.dwin;

import static java.util.Objects.requireNonNull;

import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.t5.T5uic1Config;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Pictures that are files of their own, which lie as the panel does. */
final class LoosePictures implements SetPictures {
  private static final String PICTURE = "bmp|png|jpe?g|gif";

  private final SortedMap<Integer, ProjectFile> files = new TreeMap<>();
  private final ProjectFolder folder;
  private final DwinSetKind kind;
  private final FlashStore flash;

  LoosePictures(ProjectFolder folder, DwinSetKind kind, FlashStore flash) throws IOException {
    this.folder = folder;
    this.kind = kind;
    this.flash = flash;
    for (ProjectFile file : folder.listing().filesByPath(0).values()) {
      // DGUS folders keep a picture's source beside its BMP.
      if (file.id() >= 0
          && file.extension().matches(PICTURE)
          && (!files.containsKey(file.id()) || file.extension().equals(extension()))) {
        files.put(file.id(), file);
      }
    }
  }

  @Override
  public SortedMap<Integer, String> names() {
    SortedMap<Integer, String> names = new TreeMap<>();
    files.forEach((id, file) -> names.put(id, file.name()));
    return names;
  }

  @Override
  public List<Change> follow(SortedMap<Integer, Integer> sources) throws IOException {
    SortedMap<Integer, String> names = names();
    Map<String, Change> changes = new TreeMap<>();
    for (Map.Entry<Integer, String> file : names.entrySet()) {
      String name = file.getValue();
      if (!sources.containsValue(file.getKey())) {
        keep(name);
      }
      if (!file.getKey().equals(sources.get(file.getKey()))) {
        changes.put(name, new Change(name, folder.read(name), null));
      }
    }
    for (Map.Entry<Integer, Integer> page : sources.entrySet()) {
      if (!page.getKey().equals(page.getValue())) {
        String source = requireNonNull(names.get(page.getValue()));
        String name = source.replaceFirst("\\d+", digits(page.getKey()));
        byte[] before = changes.containsKey(name) ? folder.read(name) : null;
        changes.put(name, new Change(name, before, folder.read(source)));
      }
    }
    return List.copyOf(changes.values());
  }

  @Override
  public List<Change> replace(int id, Bitmap picture, Size panel) throws IOException {
    Bitmap lying = Turns.turned(picture, quartersToPanel(Size.of(picture), panel));
    byte[] content =
        kind == DwinSetKind.T5UIC1
            ? Jpegs.within(lying, T5uic1Config.SLOT_BYTES)
            : ImageFiles.encode(lying, extension());
    String old = names().get(id);
    if (old == null) {
      return List.of(new Change(digits(id) + "." + extension(), null, content));
    }
    keep(old);
    String name = old.substring(0, old.lastIndexOf('.') + 1) + extension();
    return name.equalsIgnoreCase(old)
        ? List.of(new Change(old, folder.read(old), content))
        : List.of(new Change(name, null, content), new Change(old, folder.read(old), null));
  }

  private int quartersToPanel(Size picture, Size panel) throws IOException {
    boolean sideways = !picture.equals(panel);
    return switch (kind) {
      case T5UIC1 -> {
        int rotation = T5uic1Config.stored(flash).rotation();
        yield (rotation % 2 == 1) == sideways ? (4 - rotation) % 4 : sideways ? 3 : 0;
      }
      // Its size is the upright one, so only its other files tell how the panel lies.
      case DGUS -> {
        Size other =
            files.isEmpty()
                ? picture
                : ImageFiles.size(requireNonNull(files.get(files.firstKey())));
        yield !other.equals(picture) && other.equals(picture.turned()) ? 3 : 0;
      }
      case CLASSIC, TA -> sideways ? 1 : 0;
    };
  }

  private String extension() {
    return kind == DwinSetKind.T5UIC1 ? "jpg" : "bmp";
  }

  private void keep(String name) throws IOException {
    byte[] content = folder.read(name);
    if (content != null) {
      folder.add(ATTIC + name, content);
    }
  }

  private static String digits(int id) {
    return (id < 10 ? "0" : "") + id;
  }
}
