package io.paneltwin.rescue;

import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.protocol.hints.Envelope;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Turns;
import io.paneltwin.rescue.LibraryFiles.Jpeg;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Makes the DWIN_SET of a dialect whose host draws for itself. */
final class DrawingProject {
  private static final int TOUCH_FILE = 30;
  private static final int CUTS_FILE = 29;
  private static final int CUT_LENGTH = 10;

  /** Those that fit the 128 KB of their file. */
  private static final int MOST_CUTS = (128 << 10) / CUT_LENGTH;

  private static final char NONE = 0xFF00;

  private final Draft draft;
  private final Needs needs;
  private final SettingsFiles settings;
  private final boolean t5uic1;

  /** Whether its pictures and icons lie in .ICL files. */
  private final boolean t5l;

  private final int iconSide;
  private final SortedMap<Integer, Jpeg> jpegs = new TreeMap<>();
  private final ByteArrayOutputStream touchFile = new ByteArrayOutputStream();

  /** The libraries that hold something other than icons. */
  private final Set<Integer> reserved = new HashSet<>();

  DrawingProject(Draft draft) {
    this.draft = draft;
    needs = draft.needs;
    settings = new SettingsFiles(draft);
    t5uic1 = draft.dialect.equals("t5uic1");
    t5l = draft.dialect.matches("ta|v3se");
    iconSide = draft.isSmall() ? 20 : 32;
  }

  void write() throws IOException {
    for (Page page : needs.pages.values()) {
      StandInPicture picture = new StandInPicture(draft, page);
      addPicture(page.id, picture.canvas);
      picture.areas.forEach((button, area) -> addButton(page, button, area));
    }
    boolean buttons = touchFile.size() > 0;
    if (buttons) {
      touchFile.writeBytes(new byte[] {-1, -1});
      addTable(t5l ? TaConfig.TOUCH_SLOT : TOUCH_FILE, "buttons", touchFile.toByteArray());
    }
    addCuts();
    settings.addPanelTwinTxt(Map.of());
    if (t5uic1) {
      settings.addT5uic1Config();
    } else if (t5l) {
      addT5lFiles(buttons);
    } else {
      addClassicConfig(buttons);
    }
    for (Map.Entry<Integer, SortedSet<Integer>> library : needs.icons.entrySet()) {
      addIcons(library.getKey(), library.getValue());
    }
  }

  private void addPicture(int id, Canvas picture) throws IOException {
    if (t5l) {
      jpegs.put(id, Jpeg.of(picture));
    } else if (t5uic1) {
      // Its pictures are stored as they lie on the panel.
      Pixels stored = Turns.turned(picture, (4 - draft.found.quarters()) % 4);
      draft.addToSet(id + "_stand-in.jpg", Jpeg.of(stored).bytes());
    } else {
      draft.addToSet(id + "_stand-in.png", ImageFiles.encode(picture, "png"));
    }
  }

  private void addButton(Page page, Button button, Area area) {
    if (button.kind == Button.Kind.CODE && !t5uic1) {
      ByteBuffer entry = ByteBuffer.allocate(16).putChar((char) page.id);
      entry.putChar((char) area.x()).putChar((char) area.y());
      entry.putChar((char) (area.x() + area.width() - 1));
      entry.putChar((char) (area.y() + area.height() - 1));
      touchFile.writeBytes(entry.putChar(NONE).putChar(NONE).putChar((char) button.code).array());
    }
  }

  /** Command 99 pastes areas that file 1D names, so those get pictures of their own to lie in. */
  private void addCuts() throws IOException {
    SortedSet<Integer> cuts = needs.smallPictures.headSet(MOST_CUTS);
    if (cuts.isEmpty()) {
      return;
    }
    ByteBuffer file = ByteBuffer.allocate((cuts.last() + 1) * CUT_LENGTH);
    int columns = Math.max(draft.screen.width() / (2 * iconSide), 1);
    int perSheet = columns * Math.max(draft.screen.height() / iconSide, 1);
    List<Integer> ids = List.copyOf(cuts);
    for (int from = 0, sheetId = 0; from < ids.size(); from += perSheet, sheetId++) {
      while (needs.pages.containsKey(sheetId)) {
        sheetId++;
      }
      Canvas sheet = new Canvas(draft.screen);
      for (int i = 0; i < perSheet && from + i < ids.size(); i++) {
        Canvas icon = draft.painter.icon(ids.get(from + i), iconSide);
        int x = i % columns * 2 * iconSide;
        int y = i / columns * iconSide;
        Blits.copy(sheet, icon, 0, 0, icon.width(), icon.height(), x, y);
        file.position(ids.get(from + i) * CUT_LENGTH).putChar((char) sheetId);
        file.putChar((char) x).putChar((char) y);
        file.putChar((char) (x + icon.width() - 1)).putChar((char) (y + icon.height() - 1));
      }
      addPicture(sheetId, sheet);
    }
    addTable(CUTS_FILE, "cuts", file.array());
  }

  private void addTable(int library, String name, byte[] content) {
    reserved.add(library);
    draft.addToSet(library + "_" + name + ".bin", content);
  }

  private void addIcons(int library, SortedSet<Integer> ids) throws IOException {
    if (reserved.contains(library)) {
      needs.doubt("Icon library " + library + " is left out, as another file needs its number.");
      return;
    }
    SortedMap<Integer, Canvas> icons = new TreeMap<>();
    SortedMap<Integer, Jpeg> encoded = new TreeMap<>();
    for (int id : ids) {
      if (t5l || t5uic1) {
        encoded.put(id, Jpeg.of(draft.painter.icon(id, iconSide)));
      } else if (id < LibraryFiles.CLASSIC_ICONS) {
        icons.put(id, draft.painter.icon(id, iconSide));
      }
    }
    draft.addToSet(
        library + (t5l ? "_stand-ins.icl" : "_stand-ins.ICO"),
        t5l
            ? LibraryFiles.icl(encoded)
            : t5uic1 ? LibraryFiles.t5uic1(encoded) : LibraryFiles.classic(icons));
  }

  /** Sets Para1 to report what the old module was seen to report, and no more. */
  private void addClassicConfig(boolean buttons) {
    int para1 =
        (hasPresses() && !hasReleases() ? 0x80 : 0)
            | (hasPresses() && !needs.repeatsPresses ? 0x40 : 0)
            | (buttons ? 0x20 : 0)
            | (draft.found.quarters() % 2 == 1 ? 0x04 : 0)
            | (buttons && hasPresses() ? 0x01 : 0);
    int para2 = draft.found.verdict().envelope() == Envelope.CHECKSUM ? 0x7D : 0x7F;
    settings.addConfigTxt(Map.of("R2", para1, "R3", para2));
  }

  private void addT5lFiles(boolean buttons) {
    int slot =
        IntStream.concat(IntStream.range(32, TaConfig.SLOTS), IntStream.range(16, 32))
            .filter(each -> !needs.icons.containsKey(each) && !needs.fonts.contains(each))
            .findFirst()
            .orElse(32);
    reserved.add(slot);
    draft.addToSet(slot + "_pictures.icl", LibraryFiles.icl(jpegs));
    int flags =
        (draft.found.verdict().envelope() == Envelope.TA_CRC ? TaConfig.CRC : 0)
            | (buttons ? TaConfig.TOUCH_FILE : 0)
            | (hasPresses() && !needs.repeatsPresses ? TaConfig.NO_REPEAT : 0)
            | (hasReleases() && !hasPresses() ? TaConfig.NO_PRESS_REPORT : 0);
    settings.addT5lConfig(flags, slot, TaConfig.FULL_BRIGHTNESS);
  }

  private boolean hasPresses() {
    return needs.buttons().stream().anyMatch(button -> button.onPress);
  }

  private boolean hasReleases() {
    return needs.buttons().stream().anyMatch(button -> button.onRelease);
  }
}
