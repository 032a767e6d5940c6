package io.paneltwin.editor;

import io.paneltwin.Rig;
import io.paneltwin.Streams;
import io.paneltwin.editor.json.Edit;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportReport;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Face;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** An editor's session on a rig's flash, used as the browser uses it. */
public final class Desk implements Preview {
  public final EditSession session;
  private final Rig rig;

  public Desk(Path folder, String dialect, int width, int height) throws IOException {
    rig = new Rig(Streams.named(dialect), width, height);
    Documents.Wishes wishes = new Documents.Wishes(dialect, new Size(width, height));
    Documents.Place place = Documents.locate(folder, wishes);
    session = new EditSession(place.folder(), place.open(this, wishes), this);
  }

  /** Returns a picture file whose left half has a colour, and whose right half is black. */
  public static byte[] picture(int width, int height, int color, String format) throws IOException {
    short[] pixels = new short[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (short) (i % width < width / 2 ? color : 0);
    }
    return ImageFiles.encode(new Bitmap(new Size(width, height), pixels), format);
  }

  /** Reads edits that are written with single quotes. */
  public static List<Edit> edits(String text) throws IOException {
    return Edit.parse("[" + text.replace('\'', '"') + "]");
  }

  public Node state() {
    return Json.node(session.describe(0));
  }

  public long revision() {
    return state().whole("revision", 0);
  }

  public void edit(String edits) throws IOException, InterruptedException {
    session.edit(revision(), edits(edits), "");
  }

  public void undo() throws IOException, InterruptedException {
    session.step(revision(), true);
  }

  public List<String> mistakes() {
    return state().list("mistakes").stream()
        .map(mistake -> mistake.text("pointer", "") + " " + mistake.text("text", ""))
        .toList();
  }

  /** Switches a module on with what the flash holds now. */
  public Rig module() {
    return rig.twin();
  }

  @Override
  public FlashStore flash() {
    return rig.flash;
  }

  @Override
  public void importFolder(Path folder, ImportReport report) throws IOException {
    rig.load(folder);
  }

  @Override
  public void takeUp(boolean restart, Consumer<Face> then) {}

  @Override
  public void act(Consumer<Face> job) {}

  @Override
  public Bitmap draw(int page, Consumer<Face> prepare) {
    throw new UnsupportedOperationException("only the browser asks for this");
  }
}
