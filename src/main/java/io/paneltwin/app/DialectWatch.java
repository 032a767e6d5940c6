package io.paneltwin.app;

import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.panel.Notice;
import io.paneltwin.device.Threads;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.hints.Hints;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a running module its {@link Hints}. While no project is loaded, the verdict is also shown
 * on the panel, which has nothing better to show then.
 */
final class DialectWatch implements Watcher, Hints.Display {
  /** How long the verdict stays once the host's frames are being carried out. */
  private static final long LINGER = 3 * Timers.SECOND;

  private static final long FOR_GOOD = 1000L * 24 * 3600 * Timers.SECOND;

  private final LiveModule module;
  private final Firmware firmware;
  private @Nullable Hints hints;
  private Timers.@Nullable Timer linger;
  private String shown = "";
  private boolean loaded;
  private int restarts;

  DialectWatch(LiveModule module, Firmware firmware) {
    this.module = module;
    this.firmware = firmware;
  }

  @Override
  public void received(Caller caller, byte[] bytes, int offset, int length) {
    if (hints == null) {
      int now = restarts;
      Hints.Means means =
          new Hints.Means(
              Dialects.ALL,
              work -> Threads.start("dialect", work::run),
              // A verdict on an earlier module's traffic is dropped.
              work ->
                  module.post(
                      unused -> {
                        if (now == restarts) {
                          work.run();
                        }
                      }));
      hints =
          new Hints(module.dialect().name(), module.loop.timers(), module.diagnostics, means, this);
    }
    hints.received(bytes, offset, length);
  }

  @Override
  public void restarted() {
    restarts++;
    hints = null;
    loaded = false;
    shown = "";
  }

  @Override
  public void troubled(String advice) {
    if (linger != null) {
      linger.cancel();
    }
    if (!advice.equals(shown) && !hasProject()) {
      shown = advice;
      Presenter presenter = firmware.face().presenter();
      Size size = Size.of(presenter.canvas());
      List<String> lines =
          List.of(
              Character.toUpperCase(advice.charAt(0)) + advice.substring(1) + ".",
              "This module is set to " + module.dialect().name() + ", and has no project.",
              "With a capture of the link, paneltwin identify says more, and paneltwin rescue makes"
                  + " a stand-in project.");
      Canvas notice = new Notice("wrong dialect?", true, lines, -1).paint(size);
      presenter.banner().show(new Bitmap(size, notice.pixels()), FOR_GOOD);
    }
  }

  @Override
  public void calm() {
    if (!shown.isEmpty()) {
      linger = linger != null ? linger : module.loop.timers().create(this::hide);
      if (!linger.isRunning()) {
        linger.start(LINGER);
      }
    }
  }

  private void hide() {
    shown = "";
    firmware.face().presenter().banner().hide();
  }

  private boolean hasProject() {
    try {
      loaded =
          loaded
              || !Pictures.ids(module.flash()).isEmpty()
              || new StoredSettings(module.flash()).get(StoredSettings.PROJECT) != null;
    } catch (IOException e) {
      // Then the screen is left as it is. The log and the console have the verdict anyway.
      loaded = true;
    }
    return loaded;
  }
}
