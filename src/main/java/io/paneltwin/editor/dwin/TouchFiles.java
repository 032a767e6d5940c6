package io.paneltwin.editor.dwin;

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

  private final ButtonMode mode;
  private final String settingsName;
  private final byte @Nullable [] settings;

  private TouchFiles(ProjectFolder folder, int slot, ButtonMode mode) throws IOException {
    this.slot = slot;
    this.mode = mode;
    name = find(folder, "(?is)0*" + slot + "(\\D.*)?\\.bin", slot + "_touch.bin");
    bytes = folder.read(name);
    table = new TouchTable(orEmpty(bytes));
    settingsName = find(folder, mode.names, mode.usualName);
    settings = folder.read(settingsName);
  }

  /** Returns null for a kind that has no touch file of this form. */
  static @Nullable TouchFiles read(ProjectFolder folder, DwinSetKind kind) throws IOException {
    return switch (kind) {
      case CLASSIC -> new TouchFiles(folder, CLASSIC_SLOT, ButtonMode.CONFIG_TXT);
      case TA -> new TouchFiles(folder, TaConfig.TOUCH_SLOT, ButtonMode.T5L_CFG);
      case T5UIC1, DGUS -> null;
    };
  }

  boolean isOn() {
    return mode.isOn(orEmpty(settings));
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
    if (edited.flag("buttons", false) != isOn()) {
      changes.add(new Change(settingsName, settings, mode.set(orEmpty(settings), !isOn())));
    }
    return changes;
  }

  private static String find(ProjectFolder folder, String pattern, String otherwise)
      throws IOException {
    return folder.listing().files().stream()
        .map(ProjectFile::name)
        .filter(each -> each.matches(pattern))
        .findFirst()
        .orElse(otherwise);
  }

  private static byte[] orEmpty(byte @Nullable [] file) {
    return file == null ? new byte[0] : file;
  }
}
