package io.paneltwin.remote.mqtt;

import io.paneltwin.pages.format.Node;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.smooth.Sprite;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows shapes, pictures and messages. Each is made on the caller's thread, and copied on the
 * module's.
 */
final class ScreenPainter {

  private final ModuleHandle module;
  private final ScreenGuard guard;
  private @Nullable Lettering lettering;
  private @Nullable ShapeRenderer renderer;

  ScreenPainter(ModuleHandle module, ScreenGuard guard) {
    this.module = module;
    this.guard = guard;
  }

  /** Draws on the cover if there is one, or if the shapes would hide every control. */
  void draw(Node shapes) throws InterruptedException {
    if (renderer == null) {
      renderer = new ShapeRenderer(lettering());
    }
    Sprite picture = renderer.draw(shapes, size());
    boolean whole = ShapeRenderer.isOpaque(picture);
    Consumer<Canvas> copy = canvas -> picture.draw(canvas, 0, 0);
    module.run(
        face -> {
          if (guard.isCovered() || (whole && guard.hasControls(face))) {
            guard.cover(face, copy);
          } else {
            copy.accept(face.presenter().canvas());
            face.presenter().refresh();
          }
        });
  }

  /**
   * Covers the screen with a picture on black, made smaller if it must be. An empty file takes the
   * cover off.
   */
  void image(byte[] file) throws IOException, InterruptedException {
    if (file.length == 0) {
      module.run(guard::uncover);
      return;
    }
    Bitmap picture = ImageFiles.fittedPhoto(file, size());
    Consumer<Canvas> copy =
        canvas -> {
          Rectangles.fill(canvas, 0, 0, canvas.width(), canvas.height(), (short) 0);
          Blits.copy(
              canvas,
              picture,
              0,
              0,
              picture.width(),
              picture.height(),
              (canvas.width() - picture.width()) / 2,
              (canvas.height() - picture.height()) / 2);
        };
    module.run(face -> guard.cover(face, copy));
  }

  /** Takes plain text, or an object with it. Without any text, the message is taken off. */
  void notice(String payload) throws IOException, InterruptedException {
    Notice notice = Notice.parse(payload);
    if (notice.text().isEmpty()) {
      module.run(face -> face.presenter().banner().hide());
    } else {
      Pixels card = notice.card(size(), lettering());
      module.run(
          face -> face.presenter().banner().showBlended(card, notice.seconds() * Timers.SECOND));
    }
  }

  private Lettering lettering() {
    if (lettering == null) {
      lettering = new Lettering();
    }
    return lettering;
  }

  private Size size() throws InterruptedException {
    return module.call(firmware -> Size.of(firmware.face().presenter().canvas()));
  }
}
