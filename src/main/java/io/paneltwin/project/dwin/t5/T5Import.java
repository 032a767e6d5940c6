package io.paneltwin.project.dwin.t5;

import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.UserMemory;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.dwin.CopyList;
import io.paneltwin.project.dwin.DwinSet;
import io.paneltwin.project.dwin.DwinSetImport;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.NumberedFileChecks;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the imports of T5UIC1 and TA folders share: sorting the files, and storing each both as it
 * came and decoded.
 */
abstract class T5Import extends DwinSetImport {
  private @Nullable ProjectFile ownSettings;

  T5Import(Map<String, String> stored, ImportListener listener) {
    super(stored, listener);
  }

  /** Adds or skips a file of the module's own. */
  abstract void take(ProjectFile file) throws IOException;

  /** Settles the settings, and has the other files taken, those that end in .CFG first. */
  final void read(Folder folder, DwinSetKind kind, Map<String, String> asked) throws IOException {
    String present = stored.get(StoredSettings.DIALECT);
    settings.put(
        StoredSettings.DIALECT, present != null && kind.suits(present) ? present : kind.dialect);
    ownSettings = folder.filesByPath(0).get(PanelTwinTxt.NAME);
    readOwnSettings(ownSettings);
    settings.putAll(asked);
    List<ProjectFile> files = DwinSet.files(folder, listener);
    files.removeIf(file -> file.name().equalsIgnoreCase(PanelTwinTxt.NAME));
    files.sort(Comparator.comparing(file -> !file.extension().equals("cfg")));
    files.forEach(file -> copies.attempt(file, this::take));
    DwinSet.dataFiles(folder, DwinSet.MEMORY_FOLDER, listener)
        .forEach(file -> copies.attempt(file, this::takeMemory));
  }

  /** Whether export wrote the folder, which may then hold whatever a host has stored. */
  final boolean isExported() {
    return ownSettings != null;
  }

  /** Whether the file's number is one of so many slots. If not, it is skipped. */
  final boolean hasSlot(ProjectFile file, int slots) {
    boolean has = file.id() >= 0 && file.id() < slots;
    if (!has) {
      listener.skipped(
          file.name(),
          "its name must start with the number of its slot, 0 to " + (slots - 1) + " in decimal");
    }
    return has;
  }

  final void add(ProjectFile file, String storedName, String label) throws IOException {
    add(file, storedName, label, transaction -> {});
  }

  final void add(ProjectFile file, String storedName, String label, CopyList.Copy decoding)
      throws IOException {
    NumberedFileChecks.requireContent(file);
    copies.add(
        file,
        label,
        storedName,
        transaction -> {
          decoding.to(transaction);
          copies.copy(transaction, file, storedName);
        });
  }

  /** Adds the file of a slot, in place of any icons that the slot held. */
  final void addLibrary(ProjectFile file, String label, CopyList.Copy decoding) throws IOException {
    add(file, Libraries.name(file.id()), label, decoding);
    copies.outdated.add(DecodedIcons.name(file.id()));
  }

  final void addLibrary(ProjectFile file) throws IOException {
    addLibrary(file, "library " + file.id(), transaction -> {});
  }

  final void addIcons(ProjectFile file, T5Files.Reader reader) throws IOException {
    Set<Integer> ids = new HashSet<>();
    reader.read(file, (id, size, jpeg) -> ids.add(id));
    addLibrary(
        file,
        "icon library " + file.id() + ", with " + counted(ids.size(), "icon"),
        transaction -> T5Files.writeIcons(transaction, file.id(), file, reader));
    copies.names.add(DecodedIcons.name(file.id()));
  }

  final boolean has(String storedName) {
    return copies.names.contains(storedName);
  }

  static String counted(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  @Override
  public List<String> ownKeys() {
    return List.of(StoredSettings.DIALECT);
  }

  private void takeMemory(ProjectFile file) throws IOException {
    if (file.id() == UserMemory.RANDOM_PAGE
        && file.length() <= UserMemory.END - UserMemory.RANDOM_START) {
      add(file, UserMemory.name(file.id()), "the host's memory");
    } else {
      listener.skipped(file.name(), "this module has no such memory");
    }
  }
}
