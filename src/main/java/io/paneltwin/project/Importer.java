package io.paneltwin.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Loads a project of any format into flash in one transaction. It replaces what earlier imports
 * brought, or adds to it, and keeps whatever else a host has stored.
 */
public final class Importer {
  private static final String FINGERPRINT = StoredSettings.PROJECT;
  private static final String OWN_KEYS = "project-keys";

  /** The project's fingerprint and the last addition's, so that it lapses with the project. */
  private static final String ADDITION = "project-addition";

  /** The {@link ProjectFormat#conversion} that made the stored project, unless that is 0. */
  private static final String CONVERSION = "project-conversion";

  /** Throws if a module of that size is of no use. */
  public interface SizeCheck {
    void check(Size size) throws IOException;
  }

  private final FlashStore store;
  private final Map<String, String> asked;
  private final ImportListener listener;
  private String mediumKey = FINGERPRINT;
  private SizeCheck sizeCheck = size -> {};
  private ImportMode mode = ImportMode.REPLACE;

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

  @API(status = INTERNAL)
  public Importer mode(ImportMode mode) {
    this.mode = mode;
    return this;
  }

  public Importer checking(SizeCheck check) {
    sizeCheck = check;
    return this;
  }

  /**
   * Whether this very project was the last one loaded, going by its files' names, sizes and times.
   * One that replaces stays current when files are added, or every start would undo the addition.
   * One that an older conversion stored is not current, unless anything has been loaded since.
   */
  public boolean isCurrent(ProjectSource source) throws IOException {
    String fingerprint = fingerprint(source, asked);
    Map<String, String> stored = new StoredSettings(store).all();
    boolean loaded = fingerprint.equals(stored.get(mediumKey));
    String addition = stored.get(ADDITION);
    if (addition == null && fingerprint.equals(stored.get(FINGERPRINT))) {
      return loaded && !convertsBetterNow(source, stored);
    }
    if (addition == null || !mediumKey.equals(FINGERPRINT)) {
      return loaded;
    }
    return addition.equals(addition(stored, fingerprint)) || (loaded && mode == ImportMode.REPLACE);
  }

  private static boolean convertsBetterNow(ProjectSource source, Map<String, String> stored)
      throws IOException {
    String noted = stored.getOrDefault(CONVERSION, "");
    int before = noted.matches("\\d{1,9}") ? Integer.parseInt(noted) : 0;
    if (!source.needsUnpacking()) {
      return before < source.project().format().conversion();
    }
    // Every release that takes such archives notes the conversion, so they can stay packed.
    return before > 0 && FoundProject.FORMATS.stream().anyMatch(each -> before < each.conversion());
  }

  /** Loads the project, or throws and changes nothing. */
  public void load(ProjectSource source) throws IOException {
    String fingerprint = fingerprint(source, asked);
    Map<String, String> stored = new StoredSettings(store).all();
    ImportPlan update = readUpdate(source, stored);
    if (update != null && keepsSize(update, stored)) {
      add(update, stored, fingerprint);
    } else {
      FoundProject project = source.project();
      ImportPlan plan = update != null ? update : project.read(asked, listener);
      replace(plan, stored, fingerprint, project.format().conversion());
    }
  }

  /** Returns null unless the mode calls for adding, and the store has such a project to add to. */
  private @Nullable ImportPlan readUpdate(ProjectSource source, Map<String, String> stored)
      throws IOException {
    FoundProject project = source.project();
    boolean isPages = !project.format().cardsAdd();
    boolean wanted = mode == ImportMode.ADD || (mode == ImportMode.LIKE_ORIGINAL && !isPages);
    if (!wanted || stored.getOrDefault(FINGERPRINT, "").isEmpty()) {
      return null;
    }
    boolean holdsPages =
        ownKeys(stored).contains(StoredSettings.DIALECT)
            && !DwinSetKind.chooses(stored.get(StoredSettings.DIALECT));
    Map<String, String> wishes = new TreeMap<>(asked);
    if (holdsPages && stored.containsKey(StoredSettings.DIALECT)) {
      wishes.putIfAbsent(StoredSettings.DIALECT, stored.get(StoredSettings.DIALECT));
    }
    if (holdsPages && mode == ImportMode.ADD) {
      ImportPlan pages = new PageUpdate(store).read(source, wishes, listener);
      if (pages != null) {
        return pages;
      }
    }
    if (holdsPages != isPages) {
      refuseAdding(
          holdsPages
              ? "the store holds a project of pages, and this has none of its files"
              : "the store holds a DWIN_SET, and this is a project of pages");
      return null;
    }
    String clash = project.format().whyNotAdded(project.folder(), wishes, stored);
    if (clash != null) {
      refuseAdding(clash);
      return null;
    }
    ImportPlan plan = project.format().readUpdate(project.folder(), wishes, stored, listener);
    if (plan.isEmpty()) {
      throw new IOException("it holds no file to add");
    }
    return plan;
  }

  private boolean keepsSize(ImportPlan plan, Map<String, String> stored) throws IOException {
    String size = stored.get(StoredSettings.SIZE);
    String own = plan.settings().get(StoredSettings.SIZE);
    if (size == null || own == null || own.equals(size)) {
      return true;
    }
    refuseAdding("the store's size is " + size + ", and this is for " + own);
    return false;
  }

  private void refuseAdding(String cause) throws IOException {
    if (mode == ImportMode.ADD) {
      throw new IOException(
          cause + ", so it cannot be added; a plain import replaces the store's project");
    }
  }

  private void add(ImportPlan plan, Map<String, String> stored, String fingerprint)
      throws IOException {
    Map<String, String> settings = new TreeMap<>(stored);
    settings.putAll(plan.settings());
    settings.put(
        OWN_KEYS,
        Stream.concat(ownKeys(stored).stream(), plan.ownKeys().stream())
            .distinct()
            .collect(Collectors.joining(" ")));
    settings.put(ADDITION, addition(stored, fingerprint));
    write(plan, settings, List.of());
  }

  /** Takes out what the last project brought and set, and puts in what this one does. */
  private void replace(
      ImportPlan plan, Map<String, String> stored, String fingerprint, int conversion)
      throws IOException {
    Map<String, String> settings = new TreeMap<>(stored);
    settings.keySet().removeAll(ownKeys(stored));
    settings.remove(ADDITION);
    settings.remove(CONVERSION);
    if (conversion > 0) {
      settings.put(CONVERSION, Integer.toString(conversion));
    }
    settings.putAll(plan.settings());
    settings.put(OWN_KEYS, String.join(" ", plan.ownKeys()));
    settings.put(FINGERPRINT, fingerprint);
    settings.put(mediumKey, fingerprint);
    Set<String> names = plan.storedNames();
    List<String> stale =
        store.names("").stream()
            .filter(name -> !store.origin(name).isEmpty() && !names.contains(name))
            .toList();
    List<String> staleOrigins = stale.stream().map(store::origin).distinct().toList();
    write(plan, settings, stale);
    staleOrigins.forEach(
        origin -> listener.note("removed " + origin + ", which an earlier import brought"));
    if (!stale.isEmpty()) {
      listener.note("import --add keeps the store's files, and replaces only those given");
    }
  }

  private void write(ImportPlan plan, Map<String, String> settings, List<String> stale)
      throws IOException {
    String size = settings.get(StoredSettings.SIZE);
    if (size != null) {
      sizeCheck.check(parseSize(size));
    }
    try (Transaction transaction = store.begin()) {
      Set<String> names = plan.storedNames();
      store.names("").stream()
          .filter(name -> plan.outdates(name) && !names.contains(name))
          .forEach(transaction::delete);
      plan.copy(transaction);
      stale.forEach(transaction::delete);
      StoredSettings.write(transaction, settings);
      transaction.commit();
    }
    plan.reportLoaded();
  }

  private static List<String> ownKeys(Map<String, String> stored) {
    String keys = stored.getOrDefault(OWN_KEYS, "");
    return keys.isEmpty() ? List.of() : List.of(keys.split(" ", -1));
  }

  private static String addition(Map<String, String> stored, String fingerprint) {
    return stored.get(FINGERPRINT) + "+" + fingerprint;
  }

  private static Size parseSize(String text) throws IOException {
    try {
      return Size.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns what changes when one of the project's files does. */
  public static String fingerprint(ProjectSource source, Map<String, String> asked)
      throws IOException {
    StringBuilder text = new StringBuilder(new TreeMap<>(asked).toString());
    for (ProjectFile file : source.sources()) {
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
