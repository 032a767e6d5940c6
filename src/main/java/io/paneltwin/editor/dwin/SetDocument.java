package io.paneltwin.editor.dwin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.editor.Document;
import io.paneltwin.editor.Preview;
import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.History;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.editor.json.Edit;
import io.paneltwin.editor.json.JsonText;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Mistake;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportReport;
import io.paneltwin.project.dwin.DwinSet;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A DWIN_SET: each picture is a page, and its touch areas are that page's elements. */
@API(status = INTERNAL)
public final class SetDocument implements Document {
  private final ProjectFolder folder;
  private final Preview preview;
  private final DwinSetKind kind;

  private SetPictures pictures;
  private @Nullable TouchFiles touch;
  private Node project = Node.EMPTY;

  /** The stamp of all but the touch file at the last import that succeeded. */
  private String imported = "";

  private List<String> faults = List.of();

  public SetDocument(ProjectFolder folder, Preview preview, @Nullable String dialect)
      throws IOException {
    this.folder = folder;
    this.preview = preview;
    Map<String, String> asked =
        dialect == null ? Map.of() : Map.of(StoredSettings.DIALECT, dialect);
    kind = DwinSetKind.of(folder.listing(), asked, Map.of());
    pictures = SetPictures.of(folder, kind, preview.flash());
    touch = TouchFiles.read(folder, kind);
  }

  /** Writes a classic set with one black picture and its touch areas turned on. */
  public static ProjectFolder start(ProjectFolder root, String dialect, Size size)
      throws IOException {
    if (DwinSetKind.ofDialect(dialect) != DwinSetKind.CLASSIC) {
      throw new IOException(
          "the editor cannot start a project for " + dialect + "; open one that exists");
    }
    String set = DwinSet.NAME + "/";
    root.apply(
        List.of(
            new Change(set + "00.bmp", null, ImageFiles.encode(new Canvas(size), "bmp")),
            new Change(
                set + ButtonMode.CONFIG_TXT.usualName,
                null,
                ButtonMode.CONFIG_TXT.set("R1=07\r\n".getBytes(UTF_8), true)),
            new Change(
                set + PanelTwinTxt.NAME,
                null,
                PanelTwinTxt.format(Map.of(StoredSettings.DIALECT, dialect)).getBytes(UTF_8))));
    return new ProjectFolder(root.path().resolve(DwinSet.NAME));
  }

  @Override
  public Map<String, Object> outline() {
    return SetOutline.of(kind);
  }

  @Override
  public String stamp() throws IOException {
    return stampWithout("");
  }

  @Override
  public Content load(boolean still) throws IOException {
    touch = TouchFiles.read(folder, kind);
    store();
    pictures = SetPictures.of(folder, kind, preview.flash());
    SortedMap<Integer, String> names = pictures.names();
    Map<Integer, List<Map<String, Object>>> areas = touch == null ? Map.of() : touch.table.areas;
    List<Map<String, Object>> pages =
        Stream.concat(names.keySet().stream(), areas.keySet().stream())
            .distinct()
            .sorted()
            .map(
                id ->
                    Json.object(
                        "id", id,
                        "picture", names.get(id),
                        "elements", areas.getOrDefault(id, List.of())))
            .toList();
    project =
        Json.node(Json.object("buttons", touch == null ? null : touch.isOn(), "pages", pages));
    List<Mistake> mistakes = new ArrayList<>();
    faults.forEach(line -> mistakes.add(new Mistake(0, "", line)));
    mistakes.addAll(SetChecks.of(project, names.keySet()));
    return new Content(project, mistakes, List.of(), Map.of());
  }

  @Override
  public boolean draft(List<Edit> edits) {
    return false;
  }

  @Override
  public List<Change> plan(List<Edit> edits) throws IOException {
    Node edited = Json.parse(JsonText.edited(Json.line(project), edits));
    Map<String, Integer> numbers = new HashMap<>();
    pictures.names().forEach((id, name) -> numbers.put(name, id));
    SortedMap<Integer, Integer> sources = new TreeMap<>();
    Set<Integer> ids = new HashSet<>();
    for (Node page : edited.list("pages")) {
      int id = TouchTable.whole("id", page.get("id"), 0, Pictures.MAX_ID);
      Integer source = numbers.get(page.text("picture", ""));
      if (!ids.add(id)) {
        throw new IOException("there is a picture " + id + " already");
      } else if (source != null) {
        sources.put(id, source);
      } else if (page.has("picture")) {
        throw new IOException("there is no picture " + page.text("picture", ""));
      }
    }
    if (kind == DwinSetKind.DGUS && !ids.containsAll(sources.values())) {
      throw new IOException(
          "a DGUS page keeps its number, as its displays and other pages' controls go by it");
    }
    List<Change> changes = new ArrayList<>(touch == null ? List.of() : touch.plan(project, edited));
    changes.addAll(pictures.follow(sources));
    return changes;
  }

  @Override
  public String take(String name, int page, byte[] content, History history) throws IOException {
    List<Change> changes;
    try {
      Bitmap picture =
          ImageFiles.pixels(
              new ProjectFile(name, content.length, 0, () -> new ByteArrayInputStream(content)));
      Size size = Size.of(picture);
      String stored = new StoredSettings(preview.flash()).get(StoredSettings.SIZE);
      Size panel = stored == null ? size : Size.parse(stored);
      if (!size.equals(panel) && !size.turned().equals(panel)) {
        throw new IOException("it is " + size + ", and the screen is " + panel);
      }
      changes = pictures.replace(page, picture, panel);
    } catch (IOException e) {
      throw new IOException(name + ": " + Causes.of(e), e);
    }
    history.save(changes, "");
    return changes.get(0).name;
  }

  @Override
  public @Nullable ProjectFile file(String name) {
    return null;
  }

  /** Imports the folder, unless only the touch file has changed, which is simply copied. */
  private void store() throws IOException {
    String stamp = stampWithout(touch == null || touch.bytes == null ? "" : touch.name);
    if (stamp.equals(imported)) {
      copyTouchFile();
      return;
    }
    List<String> lines = new ArrayList<>();
    try {
      preview.importFolder(folder.path(), new ImportReport(lines::add, false, (share, file) -> {}));
      faults = lines.stream().filter(line -> line.contains("wrong picture size")).toList();
      imported = stamp;
    } catch (IOException e) {
      faults = Causes.of(e).lines().toList();
      imported = "";
    }
  }

  private void copyTouchFile() throws IOException {
    if (touch != null) {
      try (Transaction transaction = preview.flash().begin()) {
        if (touch.bytes == null) {
          transaction.delete(Libraries.name(touch.slot));
        } else {
          transaction.put(Libraries.name(touch.slot), touch.name, touch.bytes);
        }
        transaction.commit();
      }
    }
  }

  private String stampWithout(String name) throws IOException {
    return folder.listing().filesByPath(0).values().stream()
        .filter(file -> !file.name().equals(name))
        .map(file -> List.of(file.name(), file.length(), file.stamp()).toString())
        .collect(Collectors.joining());
  }
}
