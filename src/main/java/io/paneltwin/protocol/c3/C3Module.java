package io.paneltwin.protocol.c3;

import io.paneltwin.device.Link;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.pages.PageEngine;
import io.paneltwin.pages.PageEvents;
import io.paneltwin.pages.Projects;
import io.paneltwin.pages.Registers;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.protocol.Audience;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.Reply;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.AbstractFirmware;
import io.paneltwin.runtime.Beeper;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.ChipTime;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;

/** A C3 module that is switched on: its project, its parts, and what its hosts are told. */
final class C3Module extends AbstractFirmware implements Firmware.Reloadable, PageEvents {
  final Board board;
  final Presenter presenter;
  final ModuleClock clock;
  final C3ClockOverlay clockOverlay;
  final Lighting lighting;
  final Beeper beeper;
  final FingerReporter fingers;
  final Audience audience = new Audience();
  PageEngine engine;
  Lettering lettering;

  private final CommandTable<Host> commands;
  private final Settings settings;
  private final Variables variables = new Variables();
  private final PageEngine.Parts parts;
  private final Map<String, Pen> pens = new HashMap<>();
  private final Reply report;
  private final FurtherFingers furtherFingers;

  C3Module(CommandTable<Host> commands, Board board, Settings settings) throws IOException {
    this.commands = commands;
    this.board = board;
    this.settings = settings;
    presenter = new Presenter(board);
    clock = new ModuleClock(board, new StoredSettings(board.flash()));
    clockOverlay = new C3ClockOverlay(this, board.timers());
    lighting = new Lighting(board.backlight());
    beeper = new Beeper(board);
    report = new Reply(audience, board.diagnostics());
    fingers = new FingerReporter(board.timers(), report);
    furtherFingers = new FurtherFingers(board.timers(), this::wake);
    parts = new PageEngine.Parts(board, presenter, lighting, variables, clock, this, this::click);
    Node project = storedProject();
    engine = new PageEngine(parts, project);
    lettering = new Lettering(engine);
    board.uart().setBaud(LineSettings.baud(settings, project));
    Projects.lockDrive(board, ProjectProperties.PAGES.isIn(project));
  }

  Pen penOf(Caller caller) {
    return pens.computeIfAbsent(caller.name(), name -> new Pen().reset(startsAcknowledging()));
  }

  void reset() {
    variables.clear();
    start(engine.project());
    pens.values().forEach(pen -> pen.reset(startsAcknowledging()));
    clockOverlay.reset();
    fingers.reset();
    lighting.set(1, true);
    beeper.hold(false);
  }

  /** Tells every host of a reset, and whoever asked for it. */
  void announceStart(Link asker) {
    report.startBare(C3Session.NOTICE).u8(C3Session.STARTED).sendBare();
    if (!audience.has(asker)) {
      sendStart(asker);
    }
  }

  /** Shows a frame afresh, and says whether the project has it. */
  boolean showPage(int frame) {
    boolean exists = ProjectProperties.PAGES.isIn(engine.project()) && engine.hasPage(frame);
    if (exists) {
      engine.show(frame);
      engine.repaint();
    }
    return exists;
  }

  void clockSet() {
    engine.clockSet();
    clockOverlay.update();
  }

  @Override
  public void reload() throws IOException {
    int frame = engine.page();
    Node project = storedProject();
    // The objects' variables move when one is added or taken out.
    variables.clear();
    start(project);
    showPage(frame);
    clockOverlay.update();
  }

  @Override
  public Session connect(Link link, Caller caller) {
    audience.join(link, caller);
    if (caller.isHost()) {
      sendStart(link);
    }
    return new C3Session(this, commands, link, caller);
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) {
    Size size = board.size();
    fingers.touch(
        finger,
        touch,
        Math.max(0, Math.min(x, size.width() - 1)),
        Math.max(0, Math.min(y, size.height() - 1)));
    if (finger == 0) {
      engine.touch(touch, x, y);
    } else {
      furtherFingers.touch(finger, touch);
    }
  }

  @Override
  public void key(int key, boolean down) {
    if (down) {
      board.diagnostics().warn("ignored key %d: C3 modules have no key matrix", key);
    }
  }

  @Override
  public Face face() {
    return new C3Face(this);
  }

  @Override
  public void setTime(LocalDateTime time) {
    clock.set(ChipTime.of(time));
    clockSet();
  }

  @Override
  public void powerOff() {
    engine.stop();
    beeper.hold(false);
  }

  @Override
  public void clicked(int button) {
    report.startBare(0x30).u16(button).sendBare();
  }

  @Override
  public void switched(int button, boolean on) {
    report.startBare(0x30).u16(button).u8(on ? 1 : 0).sendBare();
  }

  @Override
  public void jumped(int page) {
    report.startBare(0x31).u16(page).sendBare();
  }

  private void start(Node project) {
    engine.stop();
    engine = new PageEngine(parts, project);
    lettering = new Lettering(engine);
  }

  private Node storedProject() throws IOException {
    return ProjectProperties.withC3Defaults(Projects.load(board.flash(), 0));
  }

  private boolean startsAcknowledging() {
    return LineSettings.acknowledges(settings, engine.project(), ProjectProperties.C3_ACKNOWLEDGES);
  }

  private void sendStart(Link link) {
    new Reply(link, board.diagnostics())
        .startBare(C3Session.NOTICE)
        .u8(C3Session.STARTED)
        .sendBare();
  }

  private void wake() {
    engine.wake();
  }

  private void click() {
    beeper.click(Registers.clickNanos(variables));
  }
}
