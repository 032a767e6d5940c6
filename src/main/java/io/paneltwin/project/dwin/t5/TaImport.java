package io.paneltwin.project.dwin.t5;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.NumberedFileChecks;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/** A TA module's DWIN_SET: .ICL libraries, fonts, the touch file and T5LCFG*.CFG. */
@API(status = INTERNAL)
public final class TaImport extends T5Import {
  /** The stored setting that holds the slot from which the pictures were decoded. */
  private static final String PICTURE_SLOT = "picture-slot";

  private static final int QR_DATA_SLOT = 12;
  private static final Size V3SE_PANEL = new Size(240, 320);

  private final List<Size> pictures = new ArrayList<>();
  private TaConfig config = TaConfig.DEFAULT;
  private int pictureSlot;
  private Size viewed = V3SE_PANEL;

  public TaImport(
      Folder folder, Map<String, String> asked, Map<String, String> stored, ImportListener listener)
      throws IOException {
    super(stored, listener);
    int storedSlot = Integer.parseInt(stored.getOrDefault(PICTURE_SLOT, "" + config.pictureSlot()));
    pictureSlot = storedSlot;
    read(folder, DwinSetKind.TA, asked);
    if (!stored.isEmpty() && pictureSlot != storedSlot && pictures.isEmpty()) {
      throw new IOException(
          "its settings take the pictures from library "
              + pictureSlot
              + ", and the store's are from "
              + storedSlot
              + "; add "
              + pictureSlot
              + ".icl with them");
    }
    settings.put(PICTURE_SLOT, Integer.toString(pictureSlot));
    settleSize();
    if (isTa() && stored.isEmpty() && !isEmpty()) {
      noteDoubts(asked);
    }
  }

  @Override
  public List<String> ownKeys() {
    return List.of(StoredSettings.DIALECT, PICTURE_SLOT, TaConfig.PICTURE_SIZE);
  }

  @Override
  public boolean outdates(String storedName) {
    boolean addsPictures = !stored.isEmpty() && !pictures.isEmpty();
    return super.outdates(storedName) || (addsPictures && storedName.startsWith("picture/"));
  }

  @Override
  void take(ProjectFile file) throws IOException {
    String name = file.name().toUpperCase(Locale.ROOT);
    String extension = file.extension();
    if (name.matches("T5LCFG.*\\.CFG")) {
      config = TaConfig.parse(file.head(TaConfig.LENGTH));
      pictureSlot = config.pictureSlot();
      add(file, T5Files.TA_CONFIG, "settings");
    } else if (name.matches("T5L.*\\.BIN")) {
      listener.skipped(
          file.name(), "it is the original's kernel, whose work PanelTwin does itself");
    } else if (Set.of("bmp", "png", "jpg", "jpeg").contains(extension)) {
      listener.skipped(file.name(), "this module takes its pictures only from an .ICL file");
    } else if (extension.equals("bin") && file.id() == QR_DATA_SLOT && !isExported()) {
      listener.skipped(
          file.name(), "it is data for the original's QR codes, which PanelTwin does not need");
    } else if (!Set.of("icl", "hzk", "dzk", "bin").contains(extension)
        && (isTa() || !extension.equals("ico"))) {
      listener.skipped(
          file.name(), "it is not an .ICL library, a font, a touch file or T5LCFG.CFG");
    } else if (hasSlot(file, TaConfig.SLOTS)) {
      takeLibrary(file);
    }
  }

  private void takeLibrary(ProjectFile file) throws IOException {
    if (!file.extension().equals("icl")) {
      if (file.extension().equals("ico")) {
        NumberedFileChecks.checkIcons(file);
      } else if (file.id() == TaConfig.TOUCH_SLOT && file.extension().equals("bin")) {
        NumberedFileChecks.checkTouchFile(file);
      }
      addLibrary(file);
    } else if (file.id() == pictureSlot) {
      IclFile.read(
          file,
          (id, size, jpeg) -> {
            pictures.add(size);
            copies.names.add(Pictures.name(id));
          });
      addLibrary(
          file,
          counted(pictures.size(), "picture"),
          transaction -> T5Files.writePictures(transaction, file, viewed));
    } else {
      addIcons(file, IclFile::read);
    }
  }

  private boolean isTa() {
    return DwinSetKind.TA.dialect.equals(settings.get(StoredSettings.DIALECT));
  }

  private void settleSize() throws IOException {
    Size usual = commonest(pictures);
    Size panel = givenSize(usual != null && has(T5Files.TA_CONFIG));
    panel = panel != null ? panel : config.panel();
    if (panel == null && usual != null) {
      panel = TaConfig.viewed(usual, config.rotation(usual, null));
    }
    if (panel == null && isTa()) {
      return;
    }
    panel = panel != null ? panel : V3SE_PANEL;
    settings.put(StoredSettings.SIZE, panel.toString());
    viewed = TaConfig.viewed(panel, config.rotation(panel, usual));
    if (usual != null) {
      settings.put(TaConfig.PICTURE_SIZE, usual.toString());
    }
    List<Size> odd = pictures.stream().filter(size -> !size.equals(viewed)).toList();
    if (!odd.isEmpty()) {
      listener.note(
          "the screen is "
              + viewed
              + ", so "
              + counted(odd.size(), "picture")
              + " of another size, such as "
              + odd.get(0)
              + ", will be cut off or filled up with black");
    }
  }

  private void noteDoubts(Map<String, String> asked) {
    if (!asked.containsKey(StoredSettings.DIALECT) && !isExported()) {
      listener.note(
          "this was taken as a project for the TA command set. A DGUS project without controls looks the same; for that, give --dialect dgus");
    }
    if (!has(Libraries.name(pictureSlot))) {
      listener.note(
          "there are no pictures, as there is no "
              + pictureSlot
              + ".icl; byte 8 of T5LCFG.CFG names their slot");
    }
    if (has(Libraries.name(TaConfig.TOUCH_SLOT)) && !config.has(TaConfig.TOUCH_FILE)) {
      listener.note(
          "touches are reported as coordinates; to use the touch file, set bit 6 of byte 5 in T5LCFG.CFG");
    }
  }
}
