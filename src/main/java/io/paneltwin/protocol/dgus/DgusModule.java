package io.paneltwin.protocol.dgus;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.device.Link;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.Audience;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dgus.system.Framing;
import io.paneltwin.protocol.dgus.system.Machine;
import io.paneltwin.protocol.dgus.values.DgusValues;
import io.paneltwin.runtime.AbstractFirmware;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.ChipTime;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import io.paneltwin.runtime.Values;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** A DGUS module that is switched on: its hosts, and the machine that a restart replaces. */
final class DgusModule extends AbstractFirmware implements Machine.Hosts {
  private static final long RESTART_RETRY = 10 * Timers.MILLISECOND;

  final Board board;
  final Presenter presenter;
  final Framing framing = new Framing();
  final Audience audience = new Audience();
  final boolean acknowledges;

  /** The nanoseconds of silence that end a frame. */
  final long timeout;

  Machine machine;

  private final Settings settings;

  /** False until the first page shows, as no host is connected before that. */
  private boolean reportsPages;

  private final Machine.Parts parts;
  private final CommandTable<DgusSession> commands;
  private final Reply report;
  private final Timers.Timer restart;
  private @Nullable DgusValues values;

  private DgusModule(Board board, Settings settings) throws IOException {
    this.board = board;
    this.settings = settings;
    StoredSettings stored = new StoredSettings(board.flash());
    Generation generation = generation(stored, settings);
    boolean usually =
        generation != Generation.DGUS1 && !"off".equals(stored.get(StoredProject.ACK));
    acknowledges = settings.get(LineSettings.ACK, usually ? "on" : "off").equals("on");
    timeout = settings.get(Dgus.TIMEOUT, Dgus.USUAL_TIMEOUT) * Timers.MILLISECOND;

    commands = DgusCommands.of(generation);
    report =
        new Reply(
            audience, board.diagnostics(), new FrameSender(framing, audience, board.diagnostics()));
    restart = board.timers().create(this::restartNow);
    presenter = new Presenter(board);
    parts = Machine.Parts.of(board, stored, generation, presenter, framing, this);
    machine = boot();
    reportsPages = settings.get(Dgus.REPORT_PAGES, "off").equals("on");
  }

  /** Not the constructor, so that the dialect's class can be verified without loading this one. */
  static Firmware powerOn(Board board, Settings settings) throws IOException {
    return new DgusModule(board, settings);
  }

  static Generation generation(StoredSettings stored, Settings settings) {
    Generation asked = Generation.named(settings.find(Dgus.GENERATION));
    return asked == null ? StoredProject.generation(stored) : asked;
  }

  @Override
  public Session connect(Link link, Caller caller) {
    audience.join(link, caller);
    return new DgusSession(this, commands, link, caller);
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) {
    if (finger == 0) {
      machine.finger.touch(touch, x, y);
    }
  }

  @Override
  public void key(int key, boolean down) {
    if (down) {
      board.diagnostics().warn("ignored key %d: DGUS modules have no key matrix", key);
    }
  }

  @Override
  public Face face() {
    return new DgusFace(this);
  }

  @Override
  public void setTime(LocalDateTime time) {
    parts.clock().set(ChipTime.of(time));
    machine.scene.invalidate();
  }

  @Override
  public void powerOff() {
    restart.cancel();
    machine.stop();
  }

  @Override
  public void upload(int vp, int words) {
    send(report.start(0x83), machine.stage.memory, 2, vp, words, 2);
  }

  @Override
  public void pageChanged(int page) {
    if (reportsPages) {
      report.start(0x83).u16(Machine.PAGE_VP).u8(1).u16(page).send();
    }
  }

  @Override
  public void restart() {
    restart.start(0);
  }

  /** Restarts between two frames, so that the next one finds the new machine. */
  void restartIfAsked() {
    if (restart.isRunning()) {
      restart.cancel();
      restartNow();
    }
  }

  /** Ends a message with a place, which takes so many bytes, a count of units, and their bytes. */
  void send(Reply message, Memory memory, int placeBytes, int place, int asked, int unit) {
    int count = Math.min(asked, (FrameSender.room(framing) - 2 - placeBytes) / unit);
    int at =
        (placeBytes == 1 ? message.u8(place) : message.u16(place)).u8(count).reserve(count * unit);
    memory.read(place * unit, message.array(), at, count * unit);
    message.send();
  }

  Values values() {
    if (values == null) {
      values = new DgusValues(machine);
    }
    return values;
  }

  private Machine boot() {
    Machine fresh = new Machine(parts);
    ModuleConfig config = fresh.stage.config;
    String header = settings.find(Dgus.HEADER);
    framing.header =
        header == null ? config.header() : Integer.parseInt(header.replaceAll("^0[xX]| ", ""), 16);
    framing.crc = settings.get(Dgus.CRC, config.hasCrc() ? "on" : "off").equals("on");
    board.uart().setBaud(settings.get(LineSettings.BAUD, config.baud()));
    return fresh;
  }

  private void restartNow() {
    if (board.timers().hasWriters()) {
      // Another caller's write is half done on this machine.
      restart.pace(RESTART_RETRY);
      return;
    }
    machine.stop();
    machine = boot();
    values = null;
  }
}
