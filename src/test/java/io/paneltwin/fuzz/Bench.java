package io.paneltwin.fuzz;

import io.paneltwin.Streams;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.MemoryProject;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import io.paneltwin.runtime.Values;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A small module that is cheap to make and keeps nothing of what it says. It throws at an internal
 * error, which it hears of as a listener, because the log leaves messages out when there are many.
 */
public final class Bench {
  static final Size SCREEN = new Size(64, 48);
  private static final int BLOCKS = 48;
  private static final FaultyChip BLANK = blank();

  private static final class FaultWatch implements Diagnostics.Listener {
    @Override
    public void rejected(String reason) {
      if (reason.contains("internal error, please report it")) {
        throw new AssertionError(reason);
      }
    }

    @Override
    public void warned(String message) {
      rejected(message);
    }
  }

  public final FlashStore flash;
  final FaultyChip chip;
  final Settings settings = new Settings();
  Diagnostics diagnostics;
  private VirtualModule module;

  public Bench() throws IOException {
    this(BLANK);
  }

  /** Works on a copy of the chip. */
  Bench(FaultyChip original) throws IOException {
    chip = original.copy();
    flash = FlashStore.open(chip, warning -> {});
  }

  /** Imports files, given by their paths, and says whether they were taken. */
  boolean imports(Map<String, byte[]> files) {
    try {
      MemoryProject.load(flash, files);
      return true;
    } catch (IOException e) {
      Parser.requireCause(e);
      return false;
    }
  }

  Bench store(Map<String, byte[]> files) throws IOException {
    try (Transaction transaction = flash.begin()) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        transaction.put(file.getKey(), "", file.getValue());
      }
      transaction.commit();
    }
    return this;
  }

  Bench withPictures(int count) throws IOException {
    try (Transaction transaction = flash.begin()) {
      for (int id = 0; id < count; id++) {
        Pictures.write(transaction, id, "", new Canvas(SCREEN));
      }
      transaction.commit();
    }
    return this;
  }

  /** Switches it on in the dialect that its flash names, or else in this one. */
  public Bench start(String usual) throws IOException {
    String stored = new StoredSettings(flash).get(StoredSettings.DIALECT);
    return start(
        Streams.DIALECTS.stream()
            .filter(dialect -> dialect.name().equals(stored))
            .findFirst()
            .orElseGet(() -> Streams.named(usual)));
  }

  Bench start(Dialect dialect) throws IOException {
    VirtualClock clock = new VirtualClock();
    diagnostics = new Diagnostics(clock, line -> {}, false);
    diagnostics.listen(new FaultWatch());
    module =
        new VirtualModule(
            new VirtualModule.Parts(
                dialect, settings, SCREEN, flash, Absent.VIDEO, Absent.LINK, clock, diagnostics));
    return this;
  }

  void setTracing(boolean on) {
    diagnostics.setWatched(on);
  }

  Bench send(byte[] bytes) throws InterruptedException {
    module.send(bytes);
    return this;
  }

  Bench act(Consumer<Firmware> action) {
    module.act(action);
    return this;
  }

  public Bench pass(long millis) {
    module.pass(millis * Timers.MILLISECOND);
    return this;
  }

  /** Presses at one point, and lets go at another. */
  Bench drag(int x, int y, int toX, int toY) {
    act(firmware -> firmware.touch(0, Touch.DOWN, x, y)).pass(10);
    act(firmware -> firmware.touch(0, Touch.MOVE, toX, toY));
    return act(firmware -> firmware.touch(0, Touch.UP, toX, toY)).pass(10);
  }

  /** Taps along the diagonal. */
  Bench tapAround() {
    for (int at = 0; at < SCREEN.height(); at += 12) {
      drag(at, at, at, at);
    }
    return this;
  }

  /** Asks what the console and MQTT ask, and switches it off. */
  public void finish() throws InterruptedException {
    act(
        firmware -> {
          Face face = firmware.face();
          face.touchAreas();
          Values values = face.values();
          if (values != null) {
            values.read();
          }
        });
    module.powerOff();
  }

  private static FaultyChip blank() {
    try {
      return FaultyChip.formatted(BLOCKS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
