package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Writes what flash holds as a DWIN_SET folder that can be imported again. */
@API(status = INTERNAL)
public final class DwinSetWriter {
  private final FlashStore store;
  private final Consumer<Path> written;

  public DwinSetWriter(FlashStore store, Consumer<Path> written) {
    this.store = store;
    this.written = written;
  }

  /** Fills an empty folder. Damaged files are left out, and named in a {@link ProjectException}. */
  public void write(Path folder) throws IOException {
    Map<String, String> settings = new StoredSettings(store).all();
    Size size = Size.parse(settings.getOrDefault(StoredSettings.SIZE, "1x1"));
    Pictures pictures = new Pictures(store, size);
    ExportedFiles files = new ExportedFiles(store, written);
    Map<String, String> originals = T5Files.exportNames(store);
    for (NumberedFile.Kind kind : NumberedFile.Kind.values()) {
      for (int id = 0; id <= kind.maxId; id++) {
        String name = kind.storedName(id);
        int number = id;
        if (store.length(name) <= 0 || originals.containsKey(name)) {
          continue;
        }
        if (kind != NumberedFile.Kind.PICTURE) {
          Path parent =
              kind == NumberedFile.Kind.MEMORY ? folder.resolve(DwinSet.MEMORY_FOLDER) : folder;
          files.copy(parent, name, id + ".bin");
        } else if (!T5Files.isDecoded(store, id, originals)) {
          files.write(folder, files.bmpName(name, id), () -> bmp(pictures.load(number), size));
        }
      }
    }
    for (Map.Entry<String, String> original : originals.entrySet()) {
      files.copy(folder, original.getKey(), original.getValue());
    }
    String registers =
        ConfigTxt.REGISTERS.stream()
            .filter(settings::containsKey)
            .map(name -> name + "=" + settings.get(name) + "\r\n")
            .collect(Collectors.joining());
    if (!registers.isEmpty()) {
      written.accept(Files.writeString(folder.resolve(ConfigTxt.NAME), registers));
    }
    files.finish(folder, settings);
  }

  /** Pictures go out as they lie on the panel, which is how an original module wants them. */
  private static InputStream bmp(Bitmap picture, Size panel) throws IOException {
    boolean turned = !Size.of(picture).equals(panel) && Size.of(picture).equals(panel.turned());
    return new ByteArrayInputStream(
        ImageFiles.encode(turned ? Turns.turned(picture, 1) : picture, "bmp"));
  }
}
