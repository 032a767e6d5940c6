package io.paneltwin.protocol.topway;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Link;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.pages.PageEngine;
import io.paneltwin.pages.PageEvents;
import io.paneltwin.pages.Projects;
import io.paneltwin.pages.Registers;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.Passwords;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.protocol.Calibration;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.Reply;
import io.paneltwin.raster.Point;
import io.paneltwin.runtime.AbstractFirmware;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.ChipTime;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.time.LocalDateTime;

/** A Topway module that is switched on: its project, its hosts, and what they are told. */
final class TopwayModule extends AbstractFirmware implements Firmware.Reloadable, PageEvents {
  private static final int TOUCH_ON = 0x80;
  private static final int REPORT_PRESS = 0x81;
  private static final int REPORT_RELEASE = 0x82;
  private static final int REPORT_KEYS = 0x83;
  private static final int CROSS_INSET = 20;

  /** How long the crosses wait that a held finger has called up. */
  private static final long OFFER = 30 * Timers.SECOND;

  final Board board;
  final Variables variables = new Variables();
  final ModuleClock clock;
  final TunePlayer tune;
  final Calibration calibration;
  final PowerOnHold powerOnHold;
  final Reports reports;

  PageEngine engine;

  /** E0's sys_par1. */
  int touchMode = TOUCH_ON;

  private final CommandTable<Host> commands;
  private final Settings settings;
  private final PageEngine.Parts parts;

  private final Reply report;
  private int projectNumber;
  private boolean acknowledging;
  private boolean touching;
  private boolean suspended;

  TopwayModule(CommandTable<Host> commands, Board board, Settings settings) throws IOException {
    this.commands = commands;
    this.board = board;
    this.settings = settings;
    StoredSettings stored = new StoredSettings(board.flash());
    Presenter presenter = new Presenter(board);
    clock = new ModuleClock(board, stored);
    tune = new TunePlayer(board);
    calibration = new Calibration(board, stored, presenter, CROSS_INSET);
    powerOnHold = new PowerOnHold(board.timers(), this::isControlAt, this::offerCalibration);
    reports = new Reports(board.diagnostics());
    report = new Reply(Absent.LINK, board.diagnostics(), reports);
    parts =
        new PageEngine.Parts(
            board,
            presenter,
            board.backlight(),
            variables,
            clock,
            this,
            () -> tune.click(Registers.clickNanos(variables)));
    Node project = Projects.load(board.flash(), 0);
    engine = start(parts, project);
    acknowledging = acknowledgesWith(project);
    board.uart().setBaud(LineSettings.baud(settings, project));
    Projects.lockDrive(board, Passwords.locks(project));
  }

  boolean acknowledges() {
    return acknowledging;
  }

  void select(int number) throws IOException {
    Node project = Projects.load(board.flash(), number);
    engine.stop();
    engine = start(parts, project);
    acknowledging = acknowledgesWith(project);
    projectNumber = number;
    suspended = false;
  }

  /** Stops or resumes drawing and the page's keys. Either way it lets go of a key that is held. */
  void suspend(boolean on) {
    suspended = on;
    engine.suspend(on);
  }

  @Override
  public void reload() throws IOException {
    int page = engine.page();
    select(projectNumber);
    if (engine.hasPage(page)) {
      engine.show(page);
    }
  }

  @Override
  public Session connect(Link link, Caller caller) {
    boolean crc = Framing.CRC.word().equals(settings.find(Topway.FRAMING));
    return new TopwaySession(this, commands, link, caller, crc ? Framing.CRC : Framing.TAIL);
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) {
    if (finger != 0) {
      return;
    }
    powerOnHold.touch(touch, x, y);
    if (touch == Touch.DOWN) {
      boolean calibrating = calibration.take(x, y);
      if (calibrating) {
        engine.wake();
      }
      touching =
          !calibrating
              && calibration.isOnScreen(x, y)
              && ((touchMode & TOUCH_ON) != 0 || !settings.isOn(Topway.STRICT_TOUCH));
    }
    if (!touching) {
      return;
    }
    touching = touch != Touch.UP;
    Point at = calibration.correct(x, y).turned(board.size(), (4 - quarters()) % 4);
    if (touch != Touch.MOVE
        && (touchMode & REPORT_KEYS) == (touch == Touch.DOWN ? REPORT_PRESS : REPORT_RELEASE)) {
      report.start(touch == Touch.DOWN ? 0x73 : 0x72).u16(at.x()).u16(at.y()).send();
    }
    engine.touch(touch, at.x(), at.y());
  }

  @Override
  public void key(int key, boolean down) {
    if (down) {
      board.diagnostics().warn("ignored key %d: Topway's modules have no key matrix", key);
    }
  }

  @Override
  public Face face() {
    return new TopwayFace(this);
  }

  @Override
  public void setTime(LocalDateTime time) {
    clock.set(ChipTime.of(time));
    engine.clockSet();
  }

  @Override
  public void powerOff() {
    engine.stop();
    powerOnHold.cancel();
    tune.play(0, 0, 0, 0, 0);
  }

  @Override
  public boolean reportsAllKeys() {
    return (touchMode & REPORT_KEYS) == REPORT_KEYS;
  }

  @Override
  public void key(int page, int id, boolean down) {
    report.start(down ? 0x79 : 0x78).u16(page).u8(id).send();
  }

  @Override
  public void value(int address, int size) {
    report.start(0x77).u32(address);
    (size == 0 ? appendString(report, address) : append(report, address, size)).send();
  }

  /** Adds bytes of the variables to a reply. */
  Reply append(Reply reply, int address, int length) {
    int at = reply.reserve(length);
    variables.read(address, reply.array(), at, length);
    return reply;
  }

  /** Adds a string variable, and a NUL. */
  Reply appendString(Reply reply, int address) {
    return append(reply, address, variables.stringLength(address)).u8(0);
  }

  /** Returns by how many quarters the pages are turned clockwise on the screen. */
  int quarters() {
    return parts.presenter().quarters();
  }

  private boolean acknowledgesWith(Node project) {
    return LineSettings.acknowledges(
        settings, project, ProjectProperties.ACKNOWLEDGE.whenLeftOut());
  }

  private static PageEngine start(PageEngine.Parts parts, Node project) {
    parts.presenter().turnCoordinates(ProjectProperties.isSideways(project));
    parts.presenter().flip(ProjectProperties.ANGLE.of(project) >= 180);
    return new PageEngine(parts, project);
  }

  private boolean isControlAt(int x, int y) {
    Point at = calibration.correct(x, y);
    return face().touchAreas().stream()
        .anyMatch(
            area ->
                at.x() >= area.x()
                    && at.x() < area.x() + area.width()
                    && at.y() >= area.y()
                    && at.y() < area.y() + area.height());
  }

  private void offerCalibration() {
    board.diagnostics().trace("  calibration, as the screen was held at power-on");
    // The key under the finger must not act when that is lifted.
    suspend(suspended);
    calibration.offer(OFFER);
  }
}
