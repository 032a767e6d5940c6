package io.paneltwin.protocol.dwin.relatives;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.Platform;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.runtime.Board;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What T5UIC1 and TA modules have beyond a classic one: JPEGs, QR codes, and no keys. */
@API(status = INTERNAL)
public abstract class T5Module extends DwinModule {
  public final DecodedIcons decodedIcons;
  public final QrPainter qrCodes = new QrPainter();
  public final RamJpeg ramJpeg = new RamJpeg();

  protected T5Module(Dwin dialect, Board board, Settings settings, Platform platform)
      throws IOException {
    super(dialect, board, settings, platform);
    decodedIcons = new DecodedIcons(board.flash(), libraries.slots());
  }

  /** Returns an icon; null, with a warning, if there is none. */
  public final @Nullable Bitmap icon(int library, int id) {
    try {
      Bitmap icon = decodedIcons.get(library, id);
      if (icon == null) {
        missingIcons.warn(library, id);
      }
      return icon;
    } catch (IOException e) {
      board.diagnostics().warn("cannot read icon library " + library + ": " + e.getMessage());
      return null;
    }
  }

  @Override
  public final void librariesChanged() {
    super.librariesChanged();
    decodedIcons.forget();
    display.picturesChanged();
  }

  @Override
  public final void key(int key, boolean down) {}
}
