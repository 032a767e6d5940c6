package io.paneltwin.app;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.options.RemoteFlags;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Link;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Mirror;
import io.paneltwin.device.Receiver;
import io.paneltwin.device.Screen;
import io.paneltwin.device.linux.AlsaSpeaker;
import io.paneltwin.device.linux.DriveMarks;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.ImportReport;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.ModuleHandle;
import io.paneltwin.remote.WatchedFirmware;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.BusyMeter;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Clock;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Inbox;
import io.paneltwin.runtime.Indicators;
import io.paneltwin.runtime.Loop;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A module in real time, which can be restarted with another project while its hosts stay
 * connected.
 */
@API(status = INTERNAL)
public final class LiveModule implements ModuleHandle {
  /** The loop's time starts here, to leave room for what a host said before. */
  private static final long PAST = 3600 * Timers.SECOND;

  public final BackgroundLog log;
  public final Loop loop;
  public final Diagnostics diagnostics;

  private final Settings settings;
  private final Indicators indicators;
  private final Lifetime lifetime;
  private final ModuleStatus status;

  /**
   * All that there is once it is switched on. The store stays locked as long as this refers to it.
   */
  private record Powered(
      ModuleStore storage, ModuleDevices devices, boolean mirrored, WatchedFirmware firmware) {}

  private volatile @Nullable Powered powered;
  private volatile @Nullable Mirror mirror;
  private volatile @Nullable Dialect dialect;
  private Runnable beforeRestart = () -> {};
  private boolean alwaysTracksText;

  public LiveModule(Settings settings, Terminal terminal) {
    this.settings = settings;
    Clock clock = Clock.system();
    loop = new Loop(() -> clock.nanos() + PAST);
    log = new BackgroundLog(terminal);
    diagnostics = Flags.diagnostics(settings, clock, log);
    indicators = new Indicators(diagnostics);
    status = new ModuleStatus(diagnostics, indicators);
    lifetime = new Lifetime(loop, log);
  }

  /**
   * Switches the module on.
   *
   * @param mirrored whether to keep a copy of the screen for {@link #screen}
   * @param prepare may put something between this first module and its devices
   */
  public void powerOn(
      ModuleStore storage, ModuleDevices devices, boolean mirrored, UnaryOperator<Board> prepare)
      throws IOException {
    Firmware first = boot(storage, devices, mirrored, prepare);
    WatchedFirmware firmware = new WatchedFirmware(first);
    storage.flash().setWaiting(firmware.watched(loop.waiting()));
    firmware.watch(new DialectWatch(this, firmware));
    powered = new Powered(storage, devices, mirrored, firmware);
  }

  /**
   * Returns where the host's bytes go, with the meter counting them in and out. They wait there
   * until the loop runs, which then calls the connector.
   */
  public Receiver openLane(
      SerialPort serial, BusyMeter meter, Function<Link, Firmware.Session> connector) {
    return openLane(serial.path(), serial.link(), meter, connector);
  }

  public Receiver openLane(
      String path, Link replies, BusyMeter meter, Function<Link, Firmware.Session> connector) {
    setFact("serial", () -> path);
    setFact("busy", meter::isBusy);
    return meter.arriving(
        loop.inbox()
            .open(Inbox.SERIAL_LANE, replies, link -> meter.handled(connector.apply(link))));
  }

  public Firmware.Session connectHost(Link link) {
    return powered().firmware.connect(link, Caller.HOST);
  }

  /** Returns the rate that the module has last set. */
  public int baud() {
    return indicators.baud();
  }

  /** Switches the module off and on, on its own thread. Its hosts stay connected. */
  public void restart() throws IOException {
    loop.awaitWriters();
    Powered now = powered();
    beforeRestart.run();
    now.firmware.powerOff();
    loop.timers().cancelAll();
    diagnostics.hint("");
    now.firmware.replace(boot(now.storage, now.devices, now.mirrored, UnaryOperator.identity()));
  }

  /** Ends the process, from any thread, because the start could not be finished. */
  public void fail(Exception cause) {
    lifetime.fail(cause);
  }

  public void atExit(Runnable action) {
    lifetime.atExit(action);
  }

  /** Sets what to do first when a new project restarts the module, which stops all timers. */
  public void beforeRestart(Runnable action) {
    beforeRestart = action;
  }

  /** Call it before {@link #powerOn} if there will be a console that no setting asks for. */
  public void trackText() {
    alwaysTracksText = true;
  }

  public void setFact(String name, Supplier<Object> value) {
    status.setFact(name, value);
  }

  /** Runs until a signal or an update ends the process. */
  public void run() throws IOException, InterruptedException {
    lifetime.run(
        () -> {
          // The self-test uses the loop without a module.
          Powered now = powered;
          if (now != null) {
            now.firmware.powerOff();
            now.storage.close();
          }
          diagnostics.summarize();
        });
  }

  @Override
  public boolean post(Consumer<Firmware> action) {
    return loop.inbox().post(() -> action.accept(powered().firmware));
  }

  @Override
  public Receiver connect(Caller caller, Link replies) {
    return loop.inbox()
        .open(Inbox.NETWORK_LANE, replies, link -> powered().firmware.connect(link, caller));
  }

  @Override
  public MemorySurface screen() {
    return requireNonNull(mirror).surface();
  }

  /** Returns the quarters by which {@link #screen} has the canvas turned clockwise. */
  public int turn() {
    return requireNonNull(mirror).turn();
  }

  @Override
  public Size size() {
    return requireNonNull(mirror).module();
  }

  @Override
  public Dialect dialect() {
    return requireNonNull(dialect);
  }

  @Override
  public Diagnostics diagnostics() {
    return diagnostics;
  }

  @Override
  public FlashStore flash() {
    return powered().storage.flash();
  }

  @Override
  public void watch(Watcher watcher) {
    powered().firmware.watch(watcher);
    diagnostics.listen(watcher);
  }

  @Override
  public Map<String, Object> status() {
    return status.of(dialect());
  }

  @Override
  public void install(Path project, ImportReport report) throws IOException, InterruptedException {
    install(project, report, false);
  }

  /** With {@code gently}, pages of the same dialect and size are taken up without a restart. */
  public void install(Path project, ImportReport report, boolean gently)
      throws IOException, InterruptedException {
    install(project, ImportMode.REPLACE, report, gently);
  }

  private synchronized void install(
      Path project, ImportMode mode, ImportReport report, boolean gently)
      throws IOException, InterruptedException {
    ModuleStore storage = powered().storage;
    ModuleDevices.Display display = powered().devices.display();
    List<Object> before = List.of(storage.dialect(), display.size(storage));
    storage.importFrom(project, mode, report, display::check);
    boolean reload = gently && before.equals(List.of(storage.dialect(), display.size(storage)));
    Optional<IOException> failure = call(unused -> takeUp(reload));
    if (failure.isPresent()) {
      throw new IOException(
          "the project is stored, but does not start: " + Causes.of(failure.get()), failure.get());
    }
  }

  @Override
  public void installAdding(Path project, ImportReport report)
      throws IOException, InterruptedException {
    install(project, ImportMode.ADD, report, false);
  }

  private Optional<IOException> takeUp(boolean reload) {
    Powered now = powered();
    try {
      if (reload && now.firmware.current() instanceof Firmware.Reloadable pages) {
        pages.reload();
      } else {
        restart();
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }

  private Firmware boot(
      ModuleStore storage, ModuleDevices devices, boolean mirrored, UnaryOperator<Board> prepare)
      throws IOException {
    dialect = storage.dialect();
    Size size = devices.display().size(storage);
    Screen screen = devices.display().open(size);
    if (mirrored) {
      Mirror copy = new Mirror(size, mirror);
      screen = screen.and(copy);
      mirror = copy;
    }
    Path reports = settings.find(BoardFlags.REPORTS);

    loop.timers().catchUp();
    Board board =
        new Board(
            size,
            loop.timers(),
            BoardClock.system(settings.find(BoardFlags.TIMEZONE)),
            diagnostics,
            storage.flash(),
            screen,
            indicators.watchUart(devices.uart()),
            indicators.watchBacklight(devices.backlight()),
            indicators.watchBuzzer(devices.buzzer()),
            indicators.watchSpeaker(new AlsaSpeaker(diagnostics::warn)),
            Flags.videoDecoder(settings, false),
            indicators.watchDrive(
                reports == null
                    ? Absent.DRIVE
                    : new DriveMarks(reports, settings.isOn(BoardFlags.USB_DRIVE), Machine.THIS)),
            devices.gpio(),
            new CardUpdate(settings, System.getenv(), lifetime::restartSoon));
    Firmware firmware = dialect().powerOn(prepare.apply(board), settings);
    if (needsText(storage)) {
      firmware.face().followText();
    }
    return firmware;
  }

  /** Text is known only from when it is tracked, and a host may draw a value just once. */
  private boolean needsText(ModuleStore storage) {
    return alwaysTracksText
        || settings.find(RemoteFlags.HTTP) != null
        || (settings.find(RemoteFlags.MQTT) != null
            && storage.flash().length(StoredSettings.READINGS) > 0);
  }

  private Powered powered() {
    return requireNonNull(powered);
  }
}
