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
import io.paneltwin.editor.json.Plain;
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
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.DwinSetWriter;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A DWIN_SET: each picture is a page, and its touch areas are that page's elements. */
@API(status = INTERNAL)
public final class SetDocument implements Document {
  private static final int CLASSIC_TOUCH_SLOT = 0x1E;

  private final ProjectFolder folder;
  private final Preview preview;
  private final DwinSetKind kind;

  /** Null for a kind without a touch file. */
  private final @Nullable ButtonMode mode;

  private final int touchSlot;
  private final boolean loosePictures;

  private SetPictures pictures;
  private byte @Nullable [] touchFile;
  private byte @Nullable [] settingsFile;
  private Node project = Node.EMPTY;
  private String imported = "";
  private List<Mistake> faults = List.of();

  public SetDocument(ProjectFolder folder, Preview preview, @Nullable String dialect)
      throws IOException {
    this.folder = folder;
    this.preview = preview;
    kind =
        DwinSetKind.of(
            folder.listing(),
            dialect == null ? Map.of() : Map.of(StoredSettings.DIALECT, dialect),
            Map.of());
    mode =
        switch (kind) {
          case CLASSIC -> ButtonMode.CONFIG_TXT;
          case TA -> ButtonMode.T5L_CFG;
          case T5UIC1, DGUS -> null;
        };
    touchSlot = kind == DwinSetKind.TA ? TaConfig.TOUCH_SLOT : CLASSIC_TOUCH_SLOT;
    loosePictures = folder.listing().files().stream().noneMatch(file -> is(file, "icl"));
    pictures = new SetPictures(folder, loosePictures);
  }

  /** Writes a classic set with one black picture and its touch areas turned on. */
  public static ProjectFolder start(ProjectFolder root, String dialect, Size size)
      throws IOException {
    if (DwinSetKind.ofDialect(dialect) != DwinSetKind.CLASSIC) {
      throw new IOException(
          "the editor cannot start a project for " + dialect + "; open one that exists");
    }
    String set = DwinSetWriter.FOLDER + "/";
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
    return new ProjectFolder(root.path().resolve(DwinSetWriter.FOLDER));
  }

  @Override
  public Map<String, Object> outline() {
    return SetOutline.of(mode != null, loosePictures);
  }

  @Override
  public String stamp() throws IOException {
    return stamp(file -> true);
  }

  @Override
  public Content load(boolean still) throws IOException {
    pictures = new SetPictures(folder, loosePictures);
    touchFile = mode == null ? null : folder.read(touchName());
    settingsFile = mode == null ? null : folder.read(settingsName(mode));
    store();
    TouchTable table = new TouchTable(orEmpty(touchFile));
    SortedSet<Integer> present = new TreeSet<>(pictures.names.keySet());
    present.addAll(StoredPictures.ids(preview.flash()));
    SortedSet<Integer> ids = new TreeSet<>(present);
    ids.addAll(table.areas.keySet());
    List<Map<String, Object>> pages = new ArrayList<>();
    for (int id : ids) {
      pages.add(
          Json.object(
              "id", id,
              "picture", pictures.names.get(id),
              "absent", present.contains(id) ? null : true,
              "elements", table.areas.getOrDefault(id, List.of())));
    }
    Boolean buttons = mode == null ? null : mode.isOn(orEmpty(settingsFile));
    project = Json.node(Json.object("buttons", buttons, "pages", pages));
    List<Mistake> mistakes = new ArrayList<>(faults);
    mistakes.addAll(SetChecks.of(project, present));
    return new Content(project, mistakes, List.copyOf(pictures.names.values()));
  }

  @Override
  public boolean draft(List<Edit> edits) {
    return false;
  }

  @Override
  public List<Change> plan(List<Edit> edits) throws IOException {
    Node edited = Json.parse(JsonText.edited(Json.line(Plain.of(project)), edits));
    List<Node> pages = edited.list("pages");
    Set<Integer> ids = new HashSet<>();
    for (Node page : pages) {
      if (!ids.add(TouchTable.whole("id", page.get("id"), 0, Pictures.MAX_ID))) {
        throw new IOException("there is a picture " + page.text("id", "") + " already");
      }
    }
    List<Change> changes = new ArrayList<>(pictures.follow(pages));
    if (mode != null) {
      TouchTable table = new TouchTable(orEmpty(touchFile));
      byte[] areas = table.write(pages);
      if (!Arrays.equals(areas, table.write(project.list("pages")))) {
        changes.add(new Change(touchName(), touchFile, areas));
      }
      boolean on = edited.flag("buttons", false);
      if (on != project.flag("buttons", false)) {
        changes.add(
            new Change(settingsName(mode), settingsFile, mode.set(orEmpty(settingsFile), on)));
      }
    }
    return changes;
  }

  @Override
  public String take(String name, int page, byte[] content, History history) throws IOException {
    if (!loosePictures) {
      throw new IOException("this set keeps its pictures in an ICL, which the editor cannot write");
    }
    PanelPicture picture = PanelPicture.convert(name, content, kind, preview.flash());
    List<Change> changes = pictures.replace(page, picture.extension, picture.bytes);
    history.save(changes, "");
    return changes.get(0).name;
  }

  @Override
  public @Nullable ProjectFile file(String name) throws IOException {
    return folder.listing().filesByPath(0).get(name);
  }

  /** Imports the folder, unless only the touch file has changed, which is simply copied. */
  private void store() throws IOException {
    String stamp = stamp(file -> mode == null || !isTouchFile(file));
    if (stamp.equals(imported) && touchFile != null && touchFile.length > 0) {
      try (Transaction transaction = preview.flash().begin()) {
        transaction.put(Libraries.name(touchSlot), touchName(), touchFile);
        transaction.commit();
      }
      return;
    }
    List<String> lines = new ArrayList<>();
    try {
      preview.importFolder(folder.path(), new ImportReport(lines::add, false, (share, file) -> {}));
      lines.removeIf(line -> !line.contains("wrong picture size"));
      imported = stamp;
    } catch (IOException e) {
      lines.clear();
      Causes.of(e).lines().forEach(lines::add);
      imported = "";
    }
    faults = lines.stream().map(line -> new Mistake(0, "", line)).toList();
  }

  private String stamp(Predicate<ProjectFile> counts) throws IOException {
    return folder.listing().filesByPath(0).values().stream()
        .filter(counts)
        .map(file -> List.of(file.name(), file.length(), file.stamp()).toString())
        .collect(Collectors.joining());
  }

  private String touchName() throws IOException {
    return find(this::isTouchFile, touchSlot + "_touch.bin");
  }

  private String settingsName(ButtonMode known) throws IOException {
    return find(file -> file.name().matches(known.names), known.usualName);
  }

  private String find(Predicate<ProjectFile> test, String otherwise) throws IOException {
    return folder.listing().files().stream()
        .filter(test)
        .map(ProjectFile::name)
        .findFirst()
        .orElse(otherwise);
  }

  private boolean isTouchFile(ProjectFile file) {
    return file.id() == touchSlot && is(file, "bin");
  }

  private static boolean is(ProjectFile file, String extension) {
    return file.extension().equals(extension);
  }

  private static byte[] orEmpty(byte @Nullable [] file) {
    return file == null ? new byte[0] : file;
  }
}
