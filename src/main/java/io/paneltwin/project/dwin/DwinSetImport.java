package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The import of any {@link DwinSetKind}. A subclass fills in the settings and the list of copies.
 */
@API(status = INTERNAL)
public abstract class DwinSetImport implements ImportPlan {
  protected final ImportListener listener;
  protected final CopyList copies;
  protected final Map<String, String> settings = new TreeMap<>();

  /** The settings of the store that these files are added to; empty if they replace its own. */
  protected final Map<String, String> stored;

  protected DwinSetImport(Map<String, String> stored, ImportListener listener) {
    this.stored = stored;
    this.listener = listener;
    copies = new CopyList(listener);
  }

  /** Takes the settings of the folder's PANELTWIN.TXT, if it has one. */
  protected final void readOwnSettings(@Nullable ProjectFile ownSettings) {
    copies.attempt(
        ownSettings,
        file -> {
          settings.putAll(PanelTwinTxt.parse(file.head(DwinSet.MAX_TEXT)));
          copies.addSettings(file);
        });
  }

  /**
   * Returns the size that was asked for, or else the store's, unless the folder is a whole project,
   * which may be for another panel.
   */
  protected final @Nullable Size givenSize(boolean whole) throws IOException {
    String size =
        settings.getOrDefault(StoredSettings.SIZE, whole ? null : stored.get(StoredSettings.SIZE));
    try {
      return size == null ? null : Size.parse(size);
    } catch (IllegalArgumentException e) {
      throw new IOException(PanelTwinTxt.NAME + ": " + e.getMessage(), e);
    }
  }

  /** Of equally common sizes, the first wins. */
  protected static @Nullable Size commonest(Collection<Size> sizes) {
    Map<Size, Integer> counts = new LinkedHashMap<>();
    sizes.forEach(size -> counts.merge(size, 1, Integer::sum));
    return counts.isEmpty()
        ? null
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  @Override
  public final boolean isEmpty() {
    return copies.isEmpty();
  }

  @Override
  public final Map<String, String> settings() {
    return settings;
  }

  @Override
  public final Set<String> storedNames() {
    return copies.names;
  }

  @Override
  public boolean outdates(String storedName) {
    return copies.outdated.contains(storedName);
  }

  @Override
  public final void copy(Transaction transaction) throws IOException {
    copies.write(transaction);
  }

  @Override
  public void reportLoaded() {
    copies.reportLoaded();
  }
}
