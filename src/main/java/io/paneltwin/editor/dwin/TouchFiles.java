package io.paneltwin.editor.dwin;

import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set's touch file, and the file that turns it on, as they were last read. */
final class TouchFiles {
  private static final int CLASSIC_SLOT = 0x1E;

  final int slot;
  final String name;
  final TouchTable table;
  final byte @Nullable [] bytes;

  /** Null if the touch file is always on. */
  private final @Nullable ButtonMode mode;

  private final String settingsName;
  private final byte @Nullable [] settings;

  private TouchFiles(ProjectFolder folder, int slot, @Nullable ButtonMode mode) throws IOException {
    this.slot = slot;
    this.mode = mode;
    name = find(folder, "(?is)0*" + slot + "(\\D.*)?\\.bin", slot + "_touch.bin");
    bytes = folder.read(name);
    table = mode == null ? new ControlTable(orEmpty(bytes)) : new ButtonTable(orEmpty(bytes));
    settingsName = mode == null ? "" : find(folder, mode.names, mode.usualName);
    settings = mode == null ? null : folder.read(settingsName);
  }

  /** Returns null for a kind that has no touch, and for DGUS controls that cannot be read. */
  static @Nullable TouchFiles read(ProjectFolder folder, DwinSetKind kind) throws IOException {
    return switch (kind) {
      case CLASSIC -> new TouchFiles(folder, CLASSIC_SLOT, ButtonMode.CONFIG_TXT);
      case TA -> new TouchFiles(folder, TaConfig.TOUCH_SLOT, ButtonMode.T5L_CFG);
      case DGUS -> controls(folder);
      case T5UIC1 -> null;
    };
  }

  boolean isOn() {
    return mode == null || mode.isOn(orEmpty(settings));
  }

  /**
   * Returns the changes that lead from one project to another. What is the same is not rewritten.
   */
  List<Change> plan(Node project, Node edited) throws IOException {
    List<Change> changes = new ArrayList<>();
    byte[] areas = table.write(edited.list("pages"));
    if (!Arrays.equals(areas, table.write(project.list("pages")))) {
      changes.add(new Change(name, bytes, areas));
    }
    if (mode != null && edited.flag("buttons", false) != isOn()) {
      changes.add(new Change(settingsName, settings, mode.set(orEmpty(settings), !isOn())));
    }
    return changes;
  }

  private static @Nullable TouchFiles controls(ProjectFolder folder) {
    try {
      return new TouchFiles(folder, TouchFile.ID, null);
    } catch (IOException e) {
      // The import fails for the same cause, which is then listed as a mistake.
      return null;
    }
  }

  /** Of several files, an import takes the last by name. */
  private static String find(ProjectFolder folder, String pattern, String otherwise)
      throws IOException {
    return folder.listing().files().stream()
        .map(ProjectFile::name)
        .filter(each -> each.matches(pattern))
        .reduce((earlier, later) -> later)
        .orElse(otherwise);
  }

  private static byte[] orEmpty(byte @Nullable [] file) {
    return file == null ? new byte[0] : file;
  }
}
