package io.paneltwin.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/**
 * Loads a DWIN_SET or a project of pages into flash in one transaction. It replaces what the last
 * import brought, and keeps whatever else a host has stored.
 */
public final class Importer {
  private static final String FINGERPRINT = StoredSettings.PROJECT;
  private static final String OWN_KEYS = "project-keys";

  /** Throws if a module of that size is of no use. */
  public interface SizeCheck {
    void check(Size size) throws IOException;
  }

  private interface Copier {
    void copy(Transaction transaction) throws IOException;
  }

  private final FlashStore store;
  private final Map<String, String> asked;
  private final ImportListener listener;
  private String mediumKey = FINGERPRINT;
  private SizeCheck sizeCheck = size -> {};

  /** Takes the stored settings that the user asked for; they win over the project's own. */
  public Importer(FlashStore store, Map<String, String> asked, ImportListener listener) {
    this.store = store;
    this.asked = asked;
    this.listener = listener;
  }

  /** Names the medium, so that {@link #isCurrent} looks only at what came from there. */
  public Importer from(String medium) {
    mediumKey = medium.isEmpty() ? FINGERPRINT : FINGERPRINT + "-" + medium;
    return this;
  }

  /**
   * Whether this very project was the last one loaded, going by its files' names, sizes and times.
   */
  public boolean isCurrent(ProjectSource source) throws IOException {
    return fingerprint(source, asked).equals(new StoredSettings(store).get(mediumKey));
  }

  /** Loads the project, or throws and changes nothing. */
  public void load(ProjectSource source) throws IOException {
    String fingerprint = fingerprint(source, asked);
    Folder pages = PageSet.locate(source);
    if (pages == null) {
      loadDwin(new DwinSet(locate(source), listener), fingerprint);
      return;
    }
    PageSet set = PageSet.read(pages, listener);
    Map<String, String> settings = new TreeMap<>(set.settings());
    settings.putAll(asked);
    replace(
        set.storedNames(),
        set::copy,
        merge(settings, List.of(StoredSettings.DIALECT), fingerprint),
        set::reportLoaded);
  }

  public Importer checking(SizeCheck check) {
    sizeCheck = check;
    return this;
  }

  private void loadDwin(DwinSet set, String fingerprint) throws IOException {
    if (set.items.isEmpty() && set.settingsFiles.isEmpty() && set.problems.isEmpty()) {
      throw new IOException(
          "it holds no DWIN_SET folder, and no numbered file or CONFIG.TXT; nor a THMT folder or pages.json");
    }
    Map<String, String> settings = new TreeMap<>(set.settings);
    settings.putAll(asked);
    DwinItems.checkSizes(set, settings);
    replace(
        set.items.keySet(),
        transaction -> {
          int done = 0;
          for (Item item : set.items.values()) {
            listener.progress(done++, set.items.size(), item.file().name());
            DwinItems.copy(item, set, transaction);
          }
          if (!set.problems.isEmpty()) {
            throw new ProjectException(set.problems);
          }
        },
        merge(
            settings,
            set.settings.keySet().stream().filter(ConfigTxt.REGISTERS::contains).toList(),
            fingerprint),
        () -> {
          set.items.values().forEach(item -> listener.loaded(item.file().name(), item.label()));
          set.settingsFiles.forEach(name -> listener.loaded(name, "settings"));
        });
  }

  private void replace(
      Set<String> names, Copier copier, Map<String, String> settings, Runnable report)
      throws IOException {
    String size = settings.get(StoredSettings.SIZE);
    if (size != null) {
      sizeCheck.check(DwinItems.parseSize(size));
    }
    List<String> stale =
        store.names("").stream()
            .filter(name -> !store.origin(name).isEmpty() && !names.contains(name))
            .toList();
    List<String> staleOrigins = stale.stream().map(store::origin).distinct().toList();
    try (Transaction transaction = store.begin()) {
      copier.copy(transaction);
      stale.forEach(transaction::delete);
      StoredSettings.write(transaction, settings);
      transaction.flush();
      transaction.commit();
    }
    report.run();
    staleOrigins.forEach(
        origin -> listener.note("removed " + origin + ", which an earlier import brought"));
  }

  private static Folder locate(ProjectSource source) throws IOException {
    Folder named = source.find(DwinSet.NAME);
    return named == null ? source.top() : named;
  }

  /** Takes out what the last project set, and puts in what this one does. */
  private Map<String, String> merge(
      Map<String, String> settings, List<String> ownKeys, String fingerprint) throws IOException {
    Map<String, String> all = new StoredSettings(store).all();
    all.keySet().removeAll(List.of(all.getOrDefault(OWN_KEYS, "").split(" ", -1)));
    all.putAll(settings);
    all.put(OWN_KEYS, String.join(" ", ownKeys));
    all.put(FINGERPRINT, fingerprint);
    all.put(mediumKey, fingerprint);
    return all;
  }

  private static List<ProjectFile> files(ProjectSource source) throws IOException {
    Folder pages = PageSet.locate(source);
    if (pages != null) {
      return PageSet.sources(pages);
    }
    Folder folder = locate(source);
    List<ProjectFile> files = new ArrayList<>(folder.files());
    for (Folder child : folder.folders()) {
      files.addAll(child.files());
    }
    return files;
  }

  /** Returns what changes when one of the project's files does. */
  public static String fingerprint(ProjectSource source, Map<String, String> asked)
      throws IOException {
    StringBuilder text = new StringBuilder(new TreeMap<>(asked).toString());
    for (ProjectFile file : files(source)) {
      if (!ProjectFile.isLitter(file.name())) {
        text.append('/')
            .append(file.name())
            .append('/')
            .append(file.length())
            .append('/')
            .append(file.stamp());
      }
    }
    // Not a MessageDigest, whose providers take longer to load than the rest of the check.
    CRC32C crc = new CRC32C();
    crc.update(text.toString().getBytes(UTF_8));
    return Long.toHexString(
        (crc.getValue() << 32) | Integer.toUnsignedLong(text.toString().hashCode()));
  }
}
