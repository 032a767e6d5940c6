package io.paneltwin.editor.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.editor.Document;
import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.History;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.editor.json.Edit;
import io.paneltwin.editor.json.JsonText;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Mistake;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.FormatOutline;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.project.Causes;
import io.paneltwin.project.pages.PageSet;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import io.paneltwin.text.IconNames;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A pages.json, with the pictures and fonts beside it. */
@API(status = INTERNAL)
public final class PagesDocument implements Document {
  private static final int DEPTH = 3;
  private static final String NEW_PROJECT =
      """
      {
        "format": 2,
        "size": [%s, %s],
        "dialect": "%s",
        "codePage": 12,
        "pages": [
          {"id": 0, "color": "#101820", "elements": []}
        ]
      }
      """;

  private final ProjectFolder folder;
  private final PagesPreview preview;
  private final String name;

  /** The file as it was last read; null if it cannot be edited. */
  private @Nullable SavedJson saved;

  private boolean still = true;

  public PagesDocument(ProjectFolder folder, FlashStore flash) throws IOException {
    this.folder = folder;
    preview = new PagesPreview(flash);
    name = requireNonNull(folder.listing().filesByPath(0).get(Format.fileName(0))).name();
  }

  /** Writes a project of one empty page. */
  public static void start(ProjectFolder folder, @Nullable String dialect, Size size)
      throws IOException {
    String text =
        NEW_PROJECT.formatted(size.width(), size.height(), dialect == null ? "topway" : dialect);
    folder.apply(List.of(new Change(Format.fileName(0), null, text.getBytes(UTF_8))));
  }

  @Override
  public Map<String, Object> outline() {
    return Json.with(FormatOutline.ofPages(), "kind", "pages", "icons", IconNames.all());
  }

  /** The text itself counts too, as two saves may have the same length and time. */
  @Override
  public String stamp() throws IOException {
    StringBuilder stamp = new StringBuilder();
    for (Map.Entry<String, ProjectFile> file : files().entrySet()) {
      if (file.getKey().equals(name)) {
        stamp.append(new String(file.getValue().head(PageSet.MAX_FILE), ISO_8859_1));
      } else if (!file.getKey().matches("(?s).*(~|#|\\.(bak|swp|tmp))")) {
        stamp.append(List.of(file.getKey(), file.getValue().length(), file.getValue().stamp()));
      }
    }
    return stamp.toString();
  }

  @Override
  public Content load(boolean standStill) throws IOException {
    still = standStill;
    saved = null;
    SortedMap<String, ProjectFile> files = files();
    List<String> names = files.keySet().stream().filter(each -> !each.equals(name)).toList();
    SavedJson read;
    Node project;
    try {
      read = SavedJson.decode(folder.read(name));
      project = Json.parse(read.text());
    } catch (IOException e) {
      return new Content(
          Node.EMPTY, List.of(new Mistake(0, "", name + ", " + Causes.of(e))), names, Map.of());
    }
    List<Mistake> mistakes = preview.store(project, files, still);
    saved = hasPages(project) ? read : null;
    return new Content(saved == null ? Node.EMPTY : project, mistakes, names, preview.addresses());
  }

  @Override
  public boolean draft(List<Edit> edits) throws IOException {
    preview.store(Json.parse(JsonText.edited(editable().text(), edits)), files(), still);
    return true;
  }

  @Override
  public List<Change> plan(List<Edit> edits) throws IOException {
    SavedJson json = editable();
    String text = JsonText.edited(json.text(), edits);
    byte[] bytes = json.encode(text);
    if (bytes.length > PageSet.MAX_FILE || !hasPages(Json.parse(text))) {
      throw new IOException("a project needs a list of pages, and can have up to 16 MB");
    }
    return List.of(new Change(name, json.bytes(), bytes));
  }

  @Override
  public String take(String given, int page, byte[] content, History history) throws IOException {
    return folder.add(DroppedFiles.nameFor(given, content), content);
  }

  @Override
  public @Nullable ProjectFile file(String path) throws IOException {
    return files().get(path);
  }

  private SortedMap<String, ProjectFile> files() throws IOException {
    return folder.listing().filesByPath(DEPTH);
  }

  private SavedJson editable() throws IOException {
    if (saved == null) {
      throw new IOException("mend " + name + " in a text editor first");
    }
    return saved;
  }

  /** Whether it has the outline on which the browser relies, and is in no later format. */
  private static boolean hasPages(Node project) {
    Node pages = ProjectProperties.PAGES.nodeIn(project);
    String format = ProjectProperties.FORMAT.nodeIn(project).scalar();
    return !(format.matches("\\d{1,9}") && Integer.parseInt(format) > Format.VERSION)
        && isListOfObjects(pages)
        && pages.items().stream()
            .filter(PageProperties.ELEMENTS::isIn)
            .allMatch(page -> isListOfObjects(PageProperties.ELEMENTS.nodeIn(page)));
  }

  private static boolean isListOfObjects(Node list) {
    return list.kind() == Node.Kind.LIST
        && list.items().stream().allMatch(item -> item.kind() == Node.Kind.OBJECT);
  }
}
