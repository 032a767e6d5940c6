package io.paneltwin.editor;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.editor.files.ConflictException;
import io.paneltwin.editor.files.History;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.editor.json.Edit;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Values;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One project under edit, for any number of browsers. Each state of its files has a revision, and
 * an edit that is based on an older one is refused. Any thread may call it.
 */
@API(status = INTERNAL)
public final class EditSession {
  private final ProjectFolder folder;
  private final Document document;
  private final Preview preview;
  private final History history;

  /** The values that the user is trying out. They outlast reloads, and are never saved. */
  private final Map<String, String> tried = new LinkedHashMap<>();

  private Document.Content content;
  private String stamp;

  /** It starts at the time, so that a page left open from an earlier run is out of date. */
  private long revision = System.currentTimeMillis();

  private boolean trying;
  private int page = -1;

  /** Loads the project into a module that is not yet switched on. */
  public EditSession(ProjectFolder folder, Document document, Preview preview) throws IOException {
    this.folder = folder;
    this.document = document;
    this.preview = preview;
    history = new History(folder);
    stamp = document.stamp();
    content = document.load(true);
  }

  public Map<String, Object> outline() {
    return document.outline();
  }

  /** Takes up what another program has saved. Undoing would overwrite that, so it ends here. */
  public synchronized void refresh() throws IOException, InterruptedException {
    if (!document.stamp().equals(stamp)) {
      history.clearIfOutdated();
      load();
    }
  }

  /** Returns the project and its mistakes, or only the revision if that is the one given. */
  public synchronized Map<String, Object> describe(long known) {
    Map<String, Object> state =
        Json.object("revision", revision, "trying", trying, "tried", tried.hashCode());
    return known == revision
        ? state
        : Json.with(
            state,
            "folder",
            folder.path().toString(),
            "project",
            content.project().kind() == Node.Kind.OBJECT ? content.project() : null,
            "mistakes",
            content.mistakes().stream()
                .map(
                    each ->
                        Json.object(
                            "line", each.line(), "pointer", each.pointer(), "text", each.text()))
                .toList(),
            "files",
            content.files(),
            "addresses",
            content.addresses(),
            "canUndo",
            history.canUndo(),
            "canRedo",
            history.canRedo());
  }

  public synchronized void edit(long base, List<Edit> edits, String gesture)
      throws IOException, InterruptedException {
    requireCurrent(base);
    history.save(document.plan(edits), gesture);
    load();
  }

  /** Shows edits without saving them, as during a drag. With none, it shows what is saved. */
  public synchronized void draft(long base, List<Edit> edits)
      throws IOException, InterruptedException {
    if (base == revision && document.draft(edits)) {
      preview.takeUp(false, this::restore);
    }
  }

  public synchronized void step(long base, boolean back) throws IOException, InterruptedException {
    requireCurrent(base);
    try {
      if (back) {
        history.undo();
      } else {
        history.redo();
      }
    } catch (ConflictException e) {
      history.clear();
      revision++;
      throw e;
    }
    load();
  }

  public synchronized String take(String name, int onPage, byte[] file)
      throws IOException, InterruptedException {
    refresh();
    String taken = document.take(name, onPage, file, history);
    load();
    return taken;
  }

  public synchronized @Nullable ProjectFile file(String name) throws IOException {
    return document.file(name);
  }

  public synchronized Bitmap draw(int id) throws IOException {
    return preview.draw(id, this::setTried);
  }

  /** Shows a page: standing still for editing, or as it behaves on a module for trying. */
  public synchronized void show(int id, boolean tryIt) throws IOException, InterruptedException {
    refresh();
    page = id;
    if (tryIt != trying) {
      trying = tryIt;
      document.load(!trying);
      preview.takeUp(false, this::restore);
    } else {
      preview.act(this::turnPage);
    }
  }

  /** Switches the module off and on, and forgets the values that were tried. */
  public synchronized void restart() throws IOException, InterruptedException {
    tried.clear();
    preview.takeUp(true, face -> {});
  }

  /** Notes a value that the module has accepted. */
  public synchronized void keep(String variable, String value) {
    tried.put(variable, value);
  }

  private void requireCurrent(long base) throws IOException, InterruptedException {
    refresh();
    if (base != revision) {
      throw new ConflictException("the project");
    }
  }

  private void load() throws IOException, InterruptedException {
    stamp = document.stamp();
    revision++;
    content = document.load(!trying);
    preview.takeUp(false, this::restore);
  }

  private void restore(Face face) {
    turnPage(face);
    setTried(face);
  }

  private void turnPage(Face face) {
    if (page >= 0) {
      face.showPage(page);
    }
    // While the user is trying, the module chooses its pages from here on.
    page = trying ? -1 : page;
  }

  private void setTried(Face face) {
    Values values = face.values();
    if (values != null) {
      tried.entrySet().removeIf(each -> !accepts(values, each.getKey(), each.getValue()));
    }
  }

  private static boolean accepts(Values values, String variable, String value) {
    try {
      values.set(variable, value);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
