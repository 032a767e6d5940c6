package io.paneltwin.app.sim;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.LiveModule;
import io.paneltwin.app.ModuleDevices;
import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Remotes;
import io.paneltwin.app.SerialLines;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.options.RemoteFlags;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Gpio;
import io.paneltwin.device.SerialLine;
import io.paneltwin.device.SparePins;
import io.paneltwin.device.Uart;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.remote.Broker;
import io.paneltwin.remote.web.Route;
import io.paneltwin.runtime.BusyMeter;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Runs a module with a web page, a pty and a TCP port in place of hardware. */
@API(status = INTERNAL)
public final class Simulator {
  private static final int HTTP_PORT = 8080;
  private static final int TCP_PORT = 7070;

  /** Loads the project that is to be edited, and returns the editor's routes. */
  interface Editor {
    Map<String, Route> open(LiveModule module, ModuleStore storage) throws IOException;
  }

  private Simulator() {}

  /** Runs until a signal ends the process. */
  public static void run(Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    run(settings, terminal, null);
  }

  static void run(Settings settings, Terminal terminal, @Nullable Editor editor)
      throws IOException, InterruptedException {
    LiveModule module = new LiveModule(settings, terminal);
    try (ModuleStore storage =
        ModuleStore.open(settings.find(Flags.STORE), settings, module.diagnostics::warn)) {
      Map<String, Route> editing = editor == null ? Map.of() : editor.open(module, storage);
      if (editor == null) {
        storage.importProject(terminal);
      }
      Path tty = settings.find(Flags.SERIAL);
      Consumer<String> warnings = module.diagnostics::warn;
      SerialLine serial =
          tty != null
              ? SerialLines.open(tty, Uart.USUAL_BAUD, settings, warnings)
              : SerialLines.newPty(warnings);
      Gpio pins = new SparePins(Absent.PINS, settings.get(LineSettings.GPIO_PINS, List.of()));
      module.trackText();
      module.powerOn(
          storage,
          new ModuleDevices(
              serial == null ? Absent.UART : serial,
              Absent.BACKLIGHT,
              Absent.BUZZER,
              pins,
              flash -> flash.size(null)),
          true,
          UnaryOperator.identity());
      if (serial != null) {
        BusyMeter meter = new BusyMeter(Absent.BUSY_LINE, storage.dialect().bufferMark());
        serial.readInto(module.openLane(serial.path(), serial.link(), meter, module::connectHost));
        meter.setReady(true);
      }
      Broker broker = settings.find(RemoteFlags.MQTT);
      boolean demo = editor == null && broker == null && storage.flash().names("").isEmpty();
      if (demo) {
        new DemoShow(module, "dwin".equals(settings.find(Flags.DIALECT))).start();
      }
      Path project = settings.find(Flags.PROJECT);
      if (editor == null && project != null) {
        new ProjectWatcher(project, module).start();
      }
      Remotes remotes = new Remotes(settings, module, true);
      String tcp = remotes.startTcp(TCP_PORT);
      String url = remotes.startHttp(HTTP_PORT, editing);
      terminal.print(
          (editor == null ? "PanelTwin simulator: " : "PanelTwin editor: ")
              + storage.dialect().name()
              + ", "
              + module.screen().size());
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
  }
}
