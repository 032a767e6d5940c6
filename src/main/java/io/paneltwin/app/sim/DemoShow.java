package io.paneltwin.app.sim;

import io.paneltwin.app.LiveModule;
import io.paneltwin.demo.DemoHost;
import io.paneltwin.demo.PagesDemo;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Projection;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoreFolder;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.topway.Topway;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.function.Supplier;

/**
 * Plays the demo on a module of its own, on the simulator's screen. The user's module is untouched,
 * so the first real host finds it as it is at power-on.
 */
final class DemoShow implements Watcher {
  private final LiveModule live;
  private final Projection screen;
  private final Supplier<byte[]> host;
  private final Firmware.Session session;
  private final Timers.Timer timer;
  private boolean stopped;

  /** With {@code dwin}, it is drawn by DWIN's commands; otherwise it is smooth pages. */
  DemoShow(LiveModule live, boolean dwin) throws IOException {
    this.live = live;
    Size size = live.screen().size();
    screen = new Projection(live.screen(), size, 0, 1);
    Timers timers = live.loop.timers();
    StoreFolder folder = StoreFolder.throwAway(live.diagnostics::warn);
    live.atExit(() -> discard(folder));
    FlashStore flash = folder.store();
    if (dwin) {
      DemoHost demo = new DemoHost(size);
      demo.install(flash);
      host = demo::next;
    } else {
      PagesDemo demo = new PagesDemo(size);
      demo.install(flash);
      host = demo::next;
    }
    Board board = SideBoard.of(size, timers, flash, this::show, live.diagnostics::warn);
    session =
        (dwin ? new Dwin() : new Topway())
            .powerOn(board, new Settings())
            .connect(Absent.LINK, Caller.HOST);
    timer = timers.create(this::step);
  }

  void start() {
    live.watch(this);
    live.beforeRestart(this::stop);
    live.setFact("demo", () -> true);
    step();
  }

  @Override
  public void received(Caller caller, byte[] bytes, int offset, int length) {
    stop();
  }

  private void discard(StoreFolder folder) {
    try {
      folder.close();
    } catch (IOException e) {
      live.log.accept("cannot delete the demo's temporary store: " + Causes.of(e));
    }
  }

  /** The demo's module has timers of its own, which may still paint after the end. */
  private void show(Canvas canvas, int quarters) {
    if (!stopped) {
      screen.show(canvas, quarters);
    }
  }

  private void stop() {
    if (!stopped) {
      stopped = true;
      timer.cancel();
      screen.blank();
      live.setFact("demo", () -> false);
    }
  }

  private void step() {
    timer.pace(DemoHost.PERIOD);
    byte[] frames = host.get();
    session.receive(frames, 0, frames.length);
  }
}
