package io.paneltwin.protocol.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Link;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.Icons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.UserMemory;
import io.paneltwin.protocol.Audience;
import io.paneltwin.protocol.Calibration;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dwin.buffer.ChartCommands;
import io.paneltwin.protocol.dwin.buffer.CommandGroupPlayer;
import io.paneltwin.protocol.dwin.buffer.LayerCommands;
import io.paneltwin.protocol.dwin.buffer.NumberPainter;
import io.paneltwin.protocol.dwin.drawing.Display;
import io.paneltwin.protocol.dwin.drawing.MissingIcons;
import io.paneltwin.protocol.dwin.input.InputParts;
import io.paneltwin.protocol.dwin.input.InputReporter;
import io.paneltwin.protocol.dwin.input.Keypad;
import io.paneltwin.protocol.dwin.input.TextInput;
import io.paneltwin.protocol.dwin.input.TouchPanel;
import io.paneltwin.protocol.dwin.media.SoundPlayer;
import io.paneltwin.protocol.dwin.media.VideoPlayer;
import io.paneltwin.protocol.dwin.system.DwinClockOverlay;
import io.paneltwin.protocol.dwin.system.Lighting;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.runtime.AbstractFirmware;
import io.paneltwin.runtime.Beeper;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.ChipTime;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * A running module of the DWIN family: its parts, and how they are wired together. A relative that
 * has further parts extends it.
 */
@API(status = INTERNAL)
public class DwinModule extends AbstractFirmware {
  private static final int BOOT_BAUD = 115_200;
  private static final long QUICK_REFRESH = 30 * Timers.MILLISECOND;
  private static final long SLOW_REFRESH = 200 * Timers.MILLISECOND;

  final Dwin dialect;
  public final Board board;
  public final String version;

  /** Whether the handshake always gives the picture's number as two bytes. */
  public final boolean widePictureNumber;

  final Platform platform;
  public final Registers registers;
  public final Libraries libraries;
  public final Icons icons;
  public final MissingIcons missingIcons;
  public final UserMemory memory;
  public final Display display;
  public final Lettering lettering;

  public final NumberPainter numbers;
  public final ChartCommands.Chart chart = new ChartCommands.Chart();
  public final LayerCommands.Layer layer = new LayerCommands.Layer();
  public final Lighting lighting;
  public final Beeper beeper;
  public final ModuleClock clock;
  public final DwinClockOverlay clockOverlay;
  public final TextInput input;
  public final TouchPanel touchPanel;
  public final Keypad keypad;
  public final CommandGroupPlayer groups;
  public final SoundPlayer sound;
  public final VideoPlayer video;

  /** The silence that ends a frame, in nanoseconds; 0 if none does. */
  long frameGap;

  final WaitingFrames waiting;

  private final Settings settings;
  public final InputParts parts;
  private final Map<String, Pen> pens = new HashMap<>();
  private final Audience audience = new Audience();
  private final List<Host> hosts = new ArrayList<>();
  private final Timers.Timer bootBaud;
  private int baud;

  public DwinModule(Dwin dialect, Board board, Settings settings, Platform platform)
      throws IOException {
    this.platform = platform;
    this.dialect = dialect;
    this.board = board;
    this.settings = settings;
    version = settings.get(Dwin.VERSION, dialect.version());
    widePictureNumber = dialect.hasWidePictureNumber() || settings.isOn(Dwin.WIDE_PICTURE_NUMBER);
    StoredSettings stored = new StoredSettings(board.flash());
    registers = new Registers(board.flash(), stored, dialect, board.size(), settings);
    libraries = platform.libraries();
    icons = new Icons(libraries);
    missingIcons = new MissingIcons(board, libraries.slots());
    memory = new UserMemory(board.flash());
    display = new Display(board);
    lettering =
        new Lettering(
            libraries, platform.factoryFonts(), board.diagnostics(), settings.isOn(Dwin.HANGUL));
    numbers = new NumberPainter(display.presenter, lettering, board.diagnostics());
    lighting = new Lighting(board, registers, dialect.fullBrightness());
    beeper = new Beeper(board);
    clock = new ModuleClock(board, stored);
    clockOverlay = new DwinClockOverlay(board.timers(), clock, display.presenter, lettering);

    waiting = new WaitingFrames(board.diagnostics());
    InputReporter reports =
        new InputReporter(
            board, libraries, replyTo(audience), dialect.macroLength(), this::runWaiting);
    input = new TextInput(display, lettering);
    Calibration calibration =
        new Calibration(board, stored, display.presenter, dialect.calibrationInset());
    parts = new InputParts(board, registers, libraries, display, lighting, beeper, reports, input);
    touchPanel = new TouchPanel(parts, calibration, platform.touchFile());
    keypad = new Keypad(parts, stored);
    groups = new CommandGroupPlayer(board, libraries, display.presenter, audience);
    sound = new SoundPlayer(board);
    video = new VideoPlayer(board, display.presenter);
    bootBaud = board.timers().create(this::applyBaud);
  }

  /** Does what the module does at power-on, once all its parts are there. */
  final void start() {

    if (dialect.fixedBaudNanos() > 0) {
      setBaud(BOOT_BAUD);
      bootBaud.start(dialect.fixedBaudNanos());
    }
    applyRegisters();
    showFirstScreen();
    display.presenter.refresh();
  }

  protected void showFirstScreen() {
    if (display.background() != null) {
      display.showPicture(0);
    }
  }

  /** Brings every part in line with the registers. */
  public void applyRegisters() {
    display.orient(registers.para1(Registers.TURNED), !registers.para2(Registers.UPRIGHT));
    if (!registers.para2(Registers.AUTO_REFRESH)) {
      display.presenter.setPeriod(Presenter.MANUAL);
    } else if (registers.para2(Registers.SLOW_REFRESH)) {
      display.presenter.setBeat(SLOW_REFRESH);
    } else {
      display.presenter.setPeriod(QUICK_REFRESH);
    }
    lighting.applyMode();
    frameGap = dialect.frameGap(registers, settings);
    if (!bootBaud.isRunning()) {
      applyBaud();
    }
  }

  /** Call it after a slot's file has changed. */
  public void librariesChanged() {
    libraries.rescan();
    icons.forget();
    missingIcons.forget();
    lettering.forget();
  }

  final Reply replyTo(Link link) {
    FrameCrc crc = platform.crc();
    return crc == null
        ? new Reply(link, board.diagnostics())
        : crc.reply(link, board.diagnostics());
  }

  Pen penOf(Caller caller) {
    return pens.computeIfAbsent(caller.name(), name -> new Pen());
  }

  boolean isSendingCombination() {
    return parts.reports().isBusy();
  }

  void disconnect(Host host) {
    hosts.remove(host);
    audience.leave(host.link);
  }

  @Override
  public Session connect(Link link, Caller caller) {
    Host host = new Host(this, link, caller);
    audience.join(link, caller);
    hosts.add(host);
    return new DwinSession(host);
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) {
    if (touch != Touch.MOVE) {
      lighting.holdByFinger(finger, touch == Touch.DOWN);
    }
    if (finger == 0) {
      touchPanel.touch(touch, x, y);
    }
  }

  @Override
  public void key(int key, boolean down) {
    lighting.holdByKey(key, down);
    keypad.key(key, down);
  }

  @Override
  public Face face() {
    return new DwinFace(this);
  }

  @Override
  public void setTime(LocalDateTime time) {
    clock.set(ChipTime.of(time));
    clockOverlay.update();
  }

  @Override
  public void powerOff() {
    hosts.forEach(Host::abandonDownload);
    waiting.abandon();
    groups.stop();
    sound.stop();
    video.leave();
    beeper.beep(0);
  }

  private void runWaiting() {
    waiting.runAll();
    display.presenter.schedule();
  }

  private void applyBaud() {
    setBaud(registers.baud());
  }

  private void setBaud(int rate) {
    if (rate != baud) {
      baud = rate;
      board.uart().setBaud(rate);
    }
  }
}
