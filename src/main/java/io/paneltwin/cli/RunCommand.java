package io.paneltwin.cli;

import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Projection;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.raster.Size;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code paneltwin run}. */
final class RunCommand implements Subcommand {
  private static final Path USUAL_STORE = Path.of("/var/lib/paneltwin");

  @Override
  public String name() {
    return "run";
  }

  @Override
  public String summary() {
    return "Run the module on a board: a serial port in, a framebuffer out";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.running(
        Flags.SERIAL,
        Flags.FRAMEBUFFER,
        Flags.PANEL,
        Flags.ROTATE,
        Flags.SCALE,
        Flags.NO_GPIO,
        Flags.HTTP,
        Flags.TCP);
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    if (!System.getProperty("os.name").equals("Linux")) {
      throw new IOException("run needs Linux; sim and replay work anywhere");
    }
    LiveModule module = new LiveModule(settings, terminal);
    Path store = settings.find(Flags.STORE);
    if (store == null && Files.isDirectory(USUAL_STORE)) {
      store = USUAL_STORE;
    }
    SerialPort serial =
        SerialPort.open(
            settings.get(Flags.SERIAL, Path.of("/dev/serial0")), module.diagnostics::warn);
    try (Storage storage = Storage.open(store, settings, module.diagnostics::warn)) {
      storage.importProject(terminal);
      Panel panel = Panel.open(settings, storage);
      Size size = panel.moduleSize();
      MemorySurface mirror = settings.find(Flags.HTTP) == null ? null : new MemorySurface(size);
      module.powerOn(
          storage,
          size,
          mirror == null ? panel.screen() : panel.screen().and(new Projection(mirror, size, 0, 1)),
          serial);
      if (settings.find(Flags.TCP) != null) {
        terminal.print("tcp   " + module.listen(Flags.TCP, 0, module::serveTcp));
      }
      if (mirror != null) {
        terminal.print(
            "page  " + module.listen(Flags.HTTP, 0, address -> module.serveHttp(address, mirror)));
      }
      if (store == null) {
        terminal.log("note: without --store, what the host writes to flash is lost at exit");
      }
      if (!settings.isOn(Flags.NO_GPIO)) {
        terminal.log(
            "note: this release drives no /BUSY, backlight or buzzer pin; --no-gpio hides this note");
      }
      terminal.print("ready: " + storage.dialect().name() + ", " + size + ", on " + serial.path());
      module.run();
    }
    return 0;
  }
}
