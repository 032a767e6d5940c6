package io.paneltwin.cli;

import static java.util.Objects.requireNonNull;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Backlight;
import io.paneltwin.device.Buzzer;
import io.paneltwin.device.Gpio;
import io.paneltwin.device.Link;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Screen;
import io.paneltwin.device.Uart;
import io.paneltwin.device.linux.AlsaSpeaker;
import io.paneltwin.device.linux.DriveMarks;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.Endpoint;
import io.paneltwin.remote.TcpServer;
import io.paneltwin.remote.web.WebServer;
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
import io.paneltwin.runtime.WallClock;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A module in real time, with the links that {@code sim} and {@code run} plug into it. */
final class LiveModule {
  private static final long STOP_SECONDS = 3;

  /** Opens a server on an address. */
  interface Binder<T> {
    T bind(InetSocketAddress address) throws IOException;
  }

  /** What the module drives besides its screen. */
  record Outputs(Uart uart, Backlight backlight, Buzzer buzzer, Gpio gpio) {}

  final BackgroundLog log;
  final Loop loop;
  final Diagnostics diagnostics;

  private final Settings settings;
  private final Indicators indicators;

  /** What the page says about this module. */
  private final Map<String, String> facts = new java.util.concurrent.ConcurrentHashMap<>();

  private final List<Runnable> exitActions = new ArrayList<>();

  /** The lock on a store lasts only as long as something refers to it. */
  private @Nullable Storage storage;

  private @Nullable Firmware firmware;
  private volatile int exitCode;
  private Runnable onHostBytes = () -> {};

  LiveModule(Settings settings, Terminal terminal) {
    this.settings = settings;
    Clock clock = Clock.system();
    loop = new Loop(clock);
    log = new BackgroundLog(terminal);
    diagnostics = new Diagnostics(clock, log, settings.isOn(Flags.TRACE));
    indicators = new Indicators(diagnostics);
  }

  void powerOn(Storage flash, Size size, Screen screen, Outputs outputs) throws IOException {
    storage = flash;
    Dialect dialect = flash.dialect();
    Path reports = settings.find(BoardFlags.REPORTS);
    loop.timers().catchUp();
    Board board =
        new Board(
            size,
            loop.timers(),
            WallClock.system(settings.find(BoardFlags.TIMEZONE)),
            diagnostics,
            flash.flash(),
            screen,
            indicators.watchUart(outputs.uart),
            indicators.watchBacklight(outputs.backlight),
            indicators.watchBuzzer(outputs.buzzer),
            indicators.watchSpeaker(new AlsaSpeaker(diagnostics::warn)),
            Flags.videoDecoder(settings, false),
            indicators.watchDrive(
                reports == null
                    ? Absent.DRIVE
                    : new DriveMarks(reports, settings.isOn(BoardFlags.USB_DRIVE), Machine.THIS)),
            outputs.gpio,
            new CardUpdate(settings, System.getenv(), this::restartSoon));
    firmware = dialect.powerOn(board, settings);
    facts.put("dialect", dialect.name());
  }

  /** Starts reading the host's serial port, with the meter counting its bytes in and out. */
  void attach(SerialPort serial, BusyMeter meter) {
    serial.readInto(
        meter.arriving(
            loop.inbox()
                .open(Inbox.SERIAL_LANE, serial.link(), link -> meter.handled(connect(link)))));
    facts.put("serial", serial.path());
  }

  /** Queues an action for the module's thread, and says whether there was room. */
  boolean post(Consumer<Firmware> action) {
    return loop.inbox().post(() -> action.accept(requireNonNull(firmware)));
  }

  boolean canReload() {
    return firmware instanceof Firmware.Reloadable;
  }

  void atExit(Runnable action) {
    exitActions.add(action);
  }

  /** Sets what to do, on the module's thread, before any host's bytes are handled. */
  void beforeHostBytes(Runnable action) {
    onHostBytes = action;
  }

  void setFact(String name, String value) {
    facts.put(name, value);
  }

  /** Starts the TCP server, and returns its address. */
  String serveTcp(InetSocketAddress address) throws IOException {
    TcpServer server =
        new TcpServer(
            address,
            link -> loop.inbox().open(Inbox.NETWORK_LANE, link, this::connect),
            diagnostics::warn);
    facts.put("tcp", Endpoint.format(server.address()));
    return Endpoint.format(server.address());
  }

  /** Starts the web server, and returns its URL. */
  String serveHttp(InetSocketAddress address, MemorySurface screen) throws IOException {
    return new WebServer(address, screen, this::status, this::post).url();
  }

  /** Opens a server where a setting says; else on a usual port or, if that is taken, any other. */
  <T> T listen(Setting<InetSocketAddress> setting, int usualPort, Binder<T> binder)
      throws IOException {
    InetSocketAddress asked = settings.find(setting);
    try {
      return binder.bind(asked == null ? Endpoint.loopback(usualPort) : asked);
    } catch (BindException e) {
      if (asked == null) {
        return binder.bind(Endpoint.loopback(0));
      }
      throw new IOException(
          "--" + setting.name() + " " + Endpoint.format(asked) + ": " + e.getMessage(), e);
    }
  }

  /** Runs until a signal ends the process, which then exits with 0. */
  void run() throws IOException, InterruptedException {
    CountDownLatch stopped = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(stopped), "stop"));
    try {
      loop.run();
    } catch (RuntimeException | Error e) {
      // A supervisor must see the failure, and start the module again.
      log.accept(
          "paneltwin: internal error, please report it: "
              + e
              + " at "
              + Arrays.toString(e.getStackTrace()));
      exitActions.forEach(Runnable::run);
      log.flush();
      Runtime.getRuntime().halt(1);
    }
    exitActions.forEach(Runnable::run);
    requireNonNull(firmware).powerOff();
    requireNonNull(storage).close();
    diagnostics.summarize();
    log.flush();
    stopped.countDown();
    Runtime.getRuntime().halt(exitCode);
  }

  private void stop(CountDownLatch stopped) {
    loop.stop();
    try {
      Runtime.getRuntime().halt(stopped.await(STOP_SECONDS, TimeUnit.SECONDS) ? 0 : 1);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Ends the process for the service to start it again, once the last reply has had time to leave.
   */
  private void restartSoon() {
    log.accept("restarting for the update on the card");
    exitCode = CardUpdate.RESTART;
    loop.timers().create(loop::stop).pace(Timers.SECOND / 2);
  }

  private Firmware.Session connect(Link link) {
    Firmware.Session session = requireNonNull(firmware).connect(link, Caller.HOST);
    return new Firmware.Session() {
      @Override
      public void receive(byte[] bytes, int offset, int length) {
        onHostBytes.run();
        session.receive(bytes, offset, length);
      }

      @Override
      public void end() {
        session.end();
      }
    };
  }

  private Map<String, String> status() {
    Map<String, String> status = new TreeMap<>(facts);
    status.put("frames", Long.toString(diagnostics.frames()));
    status.put("rejected", Long.toString(diagnostics.rejected()));
    status.put("warnings", Long.toString(diagnostics.warnings()));
    status.put("baud", Integer.toString(indicators.baud()));
    status.put("backlight", Long.toString(Math.round(100 * indicators.brightness())));
    status.put("buzzing", Boolean.toString(indicators.isBuzzing()));
    status.put("beeps", Long.toString(indicators.beeps()));
    status.put("sound", indicators.sound());
    return status;
  }
}
