package io.paneltwin.editor.dwin;

import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pictures of a T5L module, which lie upright in one .ICL file. */
final class LibraryPictures implements SetPictures {
  /** A picture has to fit one slot of the module's flash, with room for the table. */
  private static final int MAX_JPEG = 252 << 10;

  private final ProjectFolder folder;
  private final String name;
  private final byte @Nullable [] file;
  private final SortedMap<Integer, byte[]> records;

  LibraryPictures(ProjectFolder folder, int slot) throws IOException {
    this.folder = folder;
    name =
        folder.listing().files().stream()
            .filter(each -> each.id() == slot && each.extension().equals("icl"))
            .map(ProjectFile::name)
            .reduce(slot + "_pictures.icl", (earlier, later) -> later);
    file = folder.read(name);
    records = file == null ? new TreeMap<>() : IclRecords.read(file);
  }

  @Override
  public SortedMap<Integer, String> names() {
    SortedMap<Integer, String> names = new TreeMap<>();
    records.keySet().forEach(id -> names.put(id, id + " in " + name));
    return names;
  }

  @Override
  public List<Change> follow(SortedMap<Integer, Integer> sources) throws IOException {
    SortedMap<Integer, byte[]> next = new TreeMap<>();
    sources.forEach((id, source) -> next.put(id, records.get(source)));
    return next.equals(records) ? List.of() : save(next);
  }

  @Override
  public List<Change> replace(int id, Bitmap picture, Size panel) throws IOException {
    SortedMap<Integer, byte[]> next = new TreeMap<>(records);
    next.put(id, IclRecords.record(Size.of(picture), Jpegs.within(picture, MAX_JPEG)));
    return save(next);
  }

  private List<Change> save(SortedMap<Integer, byte[]> next) throws IOException {
    if (next.isEmpty()) {
      throw new IOException(name + " needs at least one picture");
    }
    if (file != null && (records.isEmpty() || !next.values().containsAll(records.values()))) {
      folder.add(ATTIC + name, file);
    }
    return List.of(new Change(name, file, IclRecords.write(next)));
  }
}
