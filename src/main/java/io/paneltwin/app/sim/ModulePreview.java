package io.paneltwin.app.sim;

import static java.util.Objects.requireNonNull;

import io.paneltwin.app.LiveModule;
import io.paneltwin.app.ModuleStore;
import io.paneltwin.editor.Preview;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.ImportReport;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.WatchedFirmware;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Loop;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The simulator's module, as the editor's preview. */
final class ModulePreview implements Preview {
  private final LiveModule module;
  private final ModuleStore storage;
  private final Settings settings;

  ModulePreview(LiveModule module, ModuleStore storage, Settings settings) {
    this.module = module;
    this.storage = storage;
    this.settings = settings;
  }

  @Override
  public FlashStore flash() {
    return storage.flash();
  }

  @Override
  public void importFolder(Path folder, ImportReport report) throws IOException {
    storage.importFrom(folder, ImportMode.REPLACE, report, size -> {});
  }

  @Override
  public void takeUp(boolean restart, Consumer<Face> then)
      throws IOException, InterruptedException {
    boolean reload =
        !restart
            && storage.dialect().equals(module.dialect())
            && storage.size(null).equals(module.size());
    try {
      module.call(firmware -> takeUp(firmware, reload, then));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private boolean takeUp(Firmware firmware, boolean reload, Consumer<Face> then) {
    try {
      if (reload
          && firmware instanceof WatchedFirmware watched
          && watched.current() instanceof Firmware.Reloadable pages) {
        pages.reload();
      } else {
        module.restart();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    then.accept(firmware.face());
    return true;
  }

  @Override
  public void act(Consumer<Face> job) throws InterruptedException {
    module.run(job);
  }

  @Override
  public Bitmap draw(int page, Consumer<Face> prepare) throws IOException {
    Board board =
        SideBoard.of(
            storage.size(null),
            new Loop(() -> 0).timers(),
            flash(),
            (canvas, quarters) -> {},
            line -> {});
    Face face = storage.dialect().powerOn(board, settings).face();
    boolean exists = face.showPage(page);
    prepare.accept(face);
    Canvas canvas = face.presenter().canvas();
    return new Bitmap(
        Size.of(canvas), exists ? canvas.pixels().clone() : new short[canvas.pixels().length]);
  }
}
