package io.paneltwin.editor;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.ImportReport;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.runtime.Face;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** The module that shows the project. */
@API(status = INTERNAL)
public interface Preview {
  FlashStore flash();

  /** Imports a folder into {@link #flash}, all or nothing. */
  void importFolder(Path folder, ImportReport report) throws IOException;

  /**
   * Has the module take up what its flash holds now.
   *
   * @param restart whether to switch it off and on even if it could reload
   * @param then runs on the module's thread, before anything is shown
   */
  void takeUp(boolean restart, Consumer<Face> then) throws IOException, InterruptedException;

  /** Has the module's thread do something, and waits for it. */
  void act(Consumer<Face> job) throws InterruptedException;

  /** Draws a page on a second module, so that the one on show is not disturbed. */
  Bitmap draw(int page, Consumer<Face> prepare) throws IOException;
}
