package io.paneltwin.cli;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Gpio;
import io.paneltwin.device.SparePins;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.remote.Broker;
import io.paneltwin.runtime.BusyMeter;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
    List<Setting<?>> own = new ArrayList<>(List.of(Flags.SERIAL, BoardFlags.TIMEZONE));
    own.addAll(RemoteFlags.ALL);
    return Flags.running(own);
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    LiveModule module = new LiveModule(settings, terminal);
    try (Storage storage =
        Storage.open(settings.find(Flags.STORE), settings, module.diagnostics::warn)) {
      storage.importProject(terminal);
      Path tty = settings.find(Flags.SERIAL);
      SerialPort serial =
          tty != null ? SerialPort.open(tty, module.diagnostics::warn) : newPty(module);
      Gpio pins = new SparePins(Absent.PINS, settings.get(LineSettings.GPIO_PINS, List.of()));
      module.powerOn(
          storage,
          new Rack(
              serial == null ? Absent.UART : serial,
              Absent.BACKLIGHT,
              Absent.BUZZER,
              pins,
              flash -> flash.size(null)),
          true);
      if (serial != null) {
        BusyMeter meter = new BusyMeter(Absent.BUSY_LINE, storage.dialect().bufferMark());
        module.attach(serial, meter);
        meter.setReady(true);
      }
      Broker broker = settings.find(RemoteFlags.MQTT);
      boolean demo = broker == null && storage.flash().names("").isEmpty();
      if (demo) {
        new DemoShow(module).start();
      }
      Path project = settings.find(Flags.PROJECT);
      if (project != null) {
        new ProjectWatcher(project, module).start();
      }
      Remotes remotes = new Remotes(settings, module, true);
      String tcp = remotes.startTcp(TCP_PORT);
      String url = remotes.startHttp(HTTP_PORT);
      terminal.print(
          "PanelTwin simulator: " + storage.dialect().name() + ", " + module.screen().size());
      terminal.print("  page  " + url);
      terminal.print(
          (tty == null ? "  pty   " : "  tty   ")
              + (serial == null ? "none; it needs Linux" : serial.path()));
      terminal.print("  tcp   " + tcp);
      if (broker != null) {
        terminal.print("  mqtt  " + remotes.startMqtt(broker));
      }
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
