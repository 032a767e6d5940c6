package io.paneltwin.app.board;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.LiveModule;
import io.paneltwin.app.ModuleDevices;
import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Remotes;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.card.CardImport;
import io.paneltwin.app.card.StartReport;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.DpiFlags;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.options.RemoteFlags;
import io.paneltwin.app.panel.Notice;
import io.paneltwin.app.panel.Panel;
import io.paneltwin.app.panel.PanelDisplay;
import io.paneltwin.app.panel.PanelInput;
import io.paneltwin.app.poweron.HostHandover;
import io.paneltwin.app.poweron.StartFile;
import io.paneltwin.device.Threads;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.device.linux.Systemd;
import io.paneltwin.device.linux.VirtualConsole;
import io.paneltwin.project.Causes;
import io.paneltwin.remote.Broker;
import io.paneltwin.runtime.BusyMeter;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Brings a board up. All that the host's first reply needs comes first, and the rest is done on
 * other threads while the module already answers.
 */
@API(status = INTERNAL)
public final class BoardStart {
  /** On the SD image, names the folder in which the boot's first program left its files. */
  static final String BOOT_VARIABLE = "PANELTWIN_BOOT";

  private static final int USB_WAIT_SECONDS = 60;

  private final Settings settings;
  private final Terminal terminal;
  private final Stopwatch stopwatch = new Stopwatch();
  private final Systemd systemd;
  private final @Nullable Path boot;
  private final StartReport report;
  private final CardImport cardImport;
  private final LiveModule module;
  private final BoardPins pins;
  private final HostHandover handover;
  private final CountDownLatch ready = new CountDownLatch(1);

  public BoardStart(Settings settings, Terminal terminal, Map<String, String> environment) {
    this.settings = settings;
    this.terminal = terminal;
    systemd = new Systemd(environment);
    String bootFolder = environment.get(BOOT_VARIABLE);
    boot = bootFolder == null ? null : Path.of(bootFolder);
    report = new StartReport(settings, terminal);
    cardImport = new CardImport(settings, terminal, report);
    module = new LiveModule(settings, terminal);
    pins = new BoardPins(settings, report::fault, module.diagnostics::warn);
    handover = new HostHandover(settings, module, boot, report::note, report::prompt);
    if (boot != null) {
      Machine.text(boot.resolve("faults")).lines().forEach(report::fault);
      DpiFlags.mistakes(settings).forEach(report::fault);
    }
    stopwatch.lap("settings");
  }

  /** Returns the module, ready to run. */
  public LiveModule start() throws IOException, InterruptedException {
    Consumer<Notice> notices = notice -> {};
    try {
      Panel panel = new Panel(settings);
      notices = panel::show;
      if (panel.isDevice() && VirtualConsole.isBound(Machine.THIS)) {
        hideConsole();
      }
      module.loop.heartbeat(systemd.heartbeatNanos(), systemd::alive);
      if (settings.isOn(BoardFlags.SELF_TEST)) {
        startSelfTest(panel);
      } else {
        startOn(panel);
      }
      return module;
    } catch (IOException e) {
      // The message needs the backlight.
      pins.awaitOpen();
      report.giveUp(e, notices);
      throw e;
    }
  }

  /** Waits for the part of the start that goes on beside the running module. */
  void awaitReady() throws InterruptedException {
    ready.await();
  }

  private void startSelfTest(Panel panel) throws IOException, InterruptedException {
    // Touch needs udev, and the loopback needs the port to itself.
    handover.releaseSystem();
    new SelfTestRun(settings, module, pins)
        .start(
            panel,
            awaitPort(),
            lines -> {
              report.write("self-test", lines);
              terminal.print(lines.get(lines.size() - 1));
            });
    report.conclude(notice -> {});
    systemd.ready();
    terminal.print("ready: self-test");
  }

  private void startOn(Panel panel) throws IOException, InterruptedException {
    report.write("self-test", List.of());
    stopwatch.lap("panel");
    ModuleStore storage = openStore();
    declareCommands(storage);
    // Open before the import, so that what a host sends meanwhile waits in the kernel.
    SerialPort serial =
        SerialPort.open(awaitPort(), listeningBaud(storage), module.diagnostics::warn);
    storage.importProject(terminal);
    cardImport.importAll(
        storage,
        progress -> {
          systemd.stillStarting();
          panel.show(progress);
        });
    stopwatch.lap("store");

    PanelDisplay display = new PanelDisplay(panel, storage, report::fault);
    StartFile startFile = startFile(storage, display);
    BusyMeter meter = new BusyMeter(pins.outputs, pins.wiring.busyMark(storage.dialect()));
    handover.takeOver(storage, serial, pins.wiring::baud, meter);
    module.powerOn(
        storage,
        new ModuleDevices(
            pins.wiring.uart(serial), pins.outputs, pins.outputs, pins.wiring.gpio(), display),
        settings.find(RemoteFlags.MQTT) != null || settings.find(RemoteFlags.HTTP) != null,
        handover::prepare);
    stopwatch.lap("module");
    handover.catchUp(storage);
    if (!report.hasNews()) {
      display.uncover();
    }
    module.beforeRestart(display::uncover);
    module.atExit(() -> meter.setReady(false));
    meter.setReady(true);
    stopwatch.lap("backlog");

    String what = storage.dialect().name() + ", " + display.size(storage) + ", on " + serial.path();
    Threads.start("start", () -> finish(display, panel.isDevice(), startFile, what));
  }

  private void finish(
      PanelDisplay display, boolean realPanel, @Nullable StartFile startFile, String what)
      throws InterruptedException {
    try {
      PanelInput input =
          new PanelInput(settings, display::toModule, display::panelSize, module::post);
      input.startDevices(settings, realPanel, module.log);
      pins.awaitOpen();
      pins.wiring.startKeyMatrix(input);
      serve();
      report.conclude(
          notice -> module.post(unused -> display.announce(notice, module.loop.timers())));
      if (startFile == null) {
        display.followReplacements(module);
      } else {
        startFile.keepCurrent(module.diagnostics::warn);
      }
      stopwatch.lap("pins and remotes");
      systemd.ready();
      terminal.print("ready: " + what + " (" + stopwatch + ")");
      handover.releaseSystem();
    } catch (IOException | RuntimeException e) {
      module.fail(e);
    } finally {
      ready.countDown();
    }
  }

  private ModuleStore openStore() throws IOException {
    Path store = Flags.boardStore(settings);
    if (store == null) {
      terminal.log("note: without --store, what the host writes to flash is lost at exit");
    }
    return ModuleStore.open(store, settings, module.diagnostics::warn);
  }

  /** That takes a tenth of the start, and needs nothing that is opened meanwhile. */
  private static void declareCommands(ModuleStore storage) {
    Threads.start(
        "commands",
        () -> {
          try {
            storage.dialect().commands();
          } catch (IOException ignored) {
            // Switching on says so, unless an import mends it.
          }
        });
  }

  private int listeningBaud(ModuleStore storage) {
    int baud = SerialPort.USUAL_BAUD;
    try {
      baud = handover.listeningBaud(storage);
    } catch (IOException e) {
      // An import may yet replace what cannot be read. If not, switching on says so.
      terminal.log("warning: cannot read the stored baud rate: " + Causes.of(e));
    }
    return pins.wiring.baud(baud);
  }

  private boolean hostIsOnHeader() {
    return Machine.target(Flags.serial(settings, Machine.THIS)).startsWith("ttyAMA");
  }

  /** On the SD image a USB adapter appears only once the rest of the system may start. */
  private Path awaitPort() throws InterruptedException {
    Path port = Flags.serial(settings, Machine.THIS);
    if (boot != null && !Files.isWritable(port)) {
      handover.releaseSystem();
      for (int i = 0; i < USB_WAIT_SECONDS && !Files.isWritable(port); i++) {
        TimeUnit.SECONDS.sleep(1);
      }
    }
    return port;
  }

  private @Nullable StartFile startFile(ModuleStore storage, PanelDisplay display) {
    Path reports = settings.find(BoardFlags.REPORTS);
    if (boot == null || reports == null) {
      return null;
    }
    StartFile file =
        new StartFile(
            reports,
            storage.flash(),
            () -> hostIsOnHeader() ? pins.wiring.baud(handover.listeningBaud(storage)) : 0,
            pins.wiring.startLight(),
            settings.get(Flags.ROTATE, "0"));
    display.onFirstPicture(file::offer);
    return file;
  }

  /** A port that cannot be had must not keep a card's module from its host. */
  private void serve() throws IOException {
    Remotes remotes = new Remotes(settings, module, false);
    Broker broker = settings.find(RemoteFlags.MQTT);
    if (broker != null) {
      terminal.print("mqtt  " + remotes.startMqtt(broker));
    }
    try {
      if (settings.find(RemoteFlags.TCP) != null) {
        terminal.print("tcp   " + remotes.startTcp(0));
      }
      if (settings.find(RemoteFlags.HTTP) != null) {
        terminal.print("page  " + remotes.startHttp(0));
      }
    } catch (IOException e) {
      if (settings.find(BoardFlags.CARD) == null) {
        throw e;
      }
      report.fault(Causes.of(e));
    }
  }

  private void hideConsole() {
    try {
      module.atExit(VirtualConsole.hide());
    } catch (IOException e) {
      report.fault(Causes.of(e));
    }
  }
}
