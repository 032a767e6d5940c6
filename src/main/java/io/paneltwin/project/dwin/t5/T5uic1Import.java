package io.paneltwin.project.dwin.t5;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.NumberedFileChecks;
import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.project.dwin.jpeg.JpegIcoFile;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/** A T5UIC1 module's DWIN_SET: JPEGs, .ICO libraries, one font and T5UIC1.CFG. */
@API(status = INTERNAL)
public final class T5uic1Import extends T5Import {
  /** Where the last of the font's ten ASCII sizes ends. */
  private static final int ASCII_FONT_LENGTH = 125_440;

  /** No panel stands upright at this size, so such pictures were saved as the viewer sees them. */
  private static final Size UPRIGHT = T5uic1Config.DEFAULT.panel().turned();

  private final Map<ProjectFile, Size> pictures = new LinkedHashMap<>();
  private T5uic1Config config = T5uic1Config.DEFAULT;
  private Size panel = config.panel();

  public T5uic1Import(
      Folder folder, Map<String, String> asked, Map<String, String> stored, ImportListener listener)
      throws IOException {
    super(stored, listener);
    read(folder, DwinSetKind.T5UIC1, asked);
    Size usual =
        commonest(pictures.values().stream().filter(size -> !size.equals(UPRIGHT)).toList());
    Size given = givenSize(usual != null && has(T5Files.T5UIC1_CONFIG));
    if (given != null && !given.equals(usual) && given.turned().equals(usual)) {
      throw new IOException(
          "its pictures are "
              + usual
              + ", and the size is set to "
              + given
              + "; --size is the panel's own, however it is turned, so give "
              + usual
              + " or leave it out");
    }
    panel = given != null ? given : usual != null ? usual : config.panel();
    settings.put(StoredSettings.SIZE, panel.toString());
    pictures.forEach(this::noteOddities);
  }

  @Override
  void take(ProjectFile file) throws IOException {
    String name = file.name().toUpperCase(Locale.ROOT);
    String extension = file.extension();
    if (name.matches("T5UIC1.*\\.CFG")) {
      config = T5uic1Config.parse(file.head(T5uic1Config.LENGTH));
      add(file, T5Files.T5UIC1_CONFIG, "settings");
    } else if (name.matches("T5UIC1.*\\.BIN")) {
      listener.skipped(
          file.name(), "it is the original's kernel, whose work PanelTwin does itself");
    } else if (extension.equals("hzk")) {
      takeFont(file);
    } else if (!Set.of("jpg", "jpeg", "ico").contains(extension)
        && !(extension.equals("bin") && isExported())) {
      listener.skipped(
          file.name(),
          "a T5UIC1 module takes only JPEGs, .ICO libraries, 0T5UIC1.HZK and T5UIC1.CFG");
    } else if (hasSlot(file, T5uic1Config.SLOTS)) {
      switch (extension) {
        case "ico" -> takeIcons(file);
        case "bin" -> addLibrary(file);
        default -> takePicture(file);
      }
    }
  }

  private void takeFont(ProjectFile file) throws IOException {
    if (file.id() != 0) {
      listener.skipped(file.name(), "a T5UIC1 module has one font, whose name starts with 0");
    } else if (file.length() < ASCII_FONT_LENGTH) {
      throw new IOException(
          "it is cut short: its ASCII sizes alone need "
              + ASCII_FONT_LENGTH
              + " bytes, and it has "
              + file.length());
    } else {
      add(file, T5Files.FONT, "the font");
    }
  }

  private void takeIcons(ProjectFile file) throws IOException {
    if (NumberedFileChecks.isWindowsIcon(file)) {
      listener.skipped(file.name(), NumberedFileChecks.WINDOWS_ICON_REASON);
    } else {
      addIcons(file, JpegIcoFile::read);
    }
  }

  private void takePicture(ProjectFile file) throws IOException {
    int slot = file.id();
    add(
        file,
        T5Files.jpeg(slot),
        "picture " + slot,
        transaction ->
            copies.copyPicture(transaction, file, T5Files.fitted(JpegDecoder.pixels(file), panel)));
    copies.names.add(Pictures.name(slot));
    pictures.put(file, JpegDecoder.size(file));
  }

  private void noteOddities(ProjectFile picture, Size size) {
    if (!size.equals(panel)) {
      listener.note(
          picture.name()
              + " is "
              + size
              + ", and the panel is "
              + panel
              + ", so it is cut off or filled up with black"
              + (size.turned().equals(panel)
                  ? ". Pictures are never turned: save it as it lies on the panel"
                  : ""));
    }
    if (has(Libraries.name(picture.id()))) {
      listener.note(
          picture.name()
              + " has the slot of an icon library. Both are kept, though an original holds only one of them");
    }
  }
}
