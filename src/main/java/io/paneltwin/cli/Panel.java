package io.paneltwin.cli;

import io.paneltwin.device.Projection;
import io.paneltwin.device.Screen;
import io.paneltwin.device.Surface;
import io.paneltwin.device.linux.Framebuffer;
import io.paneltwin.raster.Size;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;

/** The framebuffer, with the module's screen placed on it as the settings say. */
record Panel(Size moduleSize, Screen screen) {
  static Panel open(Settings settings, Storage storage) throws IOException {
    Path path = settings.get(Flags.FRAMEBUFFER, Path.of("/dev/fb0"));
    int quarters = Integer.parseInt(settings.get(Flags.ROTATE, "0")) / 90;
    int scale = settings.get(Flags.SCALE, 1);
    int factor = Math.max(scale, 1);
    Surface surface = Framebuffer.isFile(path) ? null : Framebuffer.openDevice(path);
    Size panel = surface == null ? settings.find(Flags.PANEL) : surface.size();
    try {
      Size module =
          storage.size(
              panel == null
                  ? null
                  : turn(new Size(panel.width() / factor, panel.height() / factor), quarters));
      if (surface == null) {
        surface =
            Framebuffer.openFile(
                path,
                panel != null
                    ? panel
                    : turn(new Size(module.width() * factor, module.height() * factor), quarters));
      }
      return new Panel(module, new Projection(surface, module, quarters, scale));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Size turn(Size size, int quarters) {
    return quarters % 2 == 0 ? size : size.turned();
  }
}
