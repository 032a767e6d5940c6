package io.paneltwin.cli;

import io.paneltwin.device.Absent;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Projection;
import io.paneltwin.device.SparePins;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.BusyMeter;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code paneltwin sim}. */
final class SimCommand implements Subcommand {
  private static final int HTTP_PORT = 8080;
  private static final int TCP_PORT = 7070;

  @Override
  public String name() {
    return "sim";
  }

  @Override
  public String summary() {
    return "Run the module without hardware, with a web page, a pty and a TCP port";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.running(List.of(Flags.SERIAL, Flags.HTTP, Flags.TCP, BoardFlags.TIMEZONE));
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    LiveModule module = new LiveModule(settings, terminal);
    try (Storage storage =
        Storage.open(settings.find(Flags.STORE), settings, module.diagnostics::warn)) {
      storage.importProject(terminal);
      Size size = storage.size(null);
      MemorySurface surface = new MemorySurface(size);
      Projection screen = new Projection(surface, size, 0, 1);
      Path tty = settings.find(Flags.SERIAL);
      SerialPort serial =
          tty != null ? SerialPort.open(tty, module.diagnostics::warn) : newPty(module);
      module.powerOn(
          storage,
          size,
          screen,
          new LiveModule.Outputs(
              serial == null ? Absent.UART : serial,
              Absent.BACKLIGHT,
              Absent.BUZZER,
              new SparePins(Absent.PINS, settings.get(LineSettings.GPIO_PINS, List.of()))));
      if (serial != null) {
        module.attach(serial, new BusyMeter(Absent.BUSY_LINE, null));
      }
      boolean demo = storage.flash().names("").isEmpty();
      if (demo) {
        DemoShow show = new DemoShow(module, size, screen);
        module.beforeHostBytes(show::stop);
      }
      Path project = settings.find(Flags.PROJECT);
      if (project != null && module.canReload()) {
        new ProjectWatcher(project, storage, module).start();
      }
      String tcp = module.listen(Flags.TCP, TCP_PORT, module::serveTcp);
      String url =
          module.listen(Flags.HTTP, HTTP_PORT, address -> module.serveHttp(address, surface));
      terminal.print("PanelTwin simulator: " + storage.dialect().name() + ", " + size);
      terminal.print("  page  " + url);
      terminal.print(
          (tty == null ? "  pty   " : "  tty   ")
              + (serial == null ? "none; it needs Linux" : serial.path()));
      terminal.print("  tcp   " + tcp);
      terminal.print(
          (demo ? "A demo plays until a host sends its first byte. " : "") + "Ctrl-C stops.");
      module.run();
    }
    return 0;
  }

  private static @Nullable SerialPort newPty(LiveModule module) throws IOException {
    return Flags.isLinux() ? SerialPort.newPty(module.diagnostics::warn) : null;
  }
}
