package io.paneltwin;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Link;
import io.paneltwin.device.Touch;
import io.paneltwin.device.VideoDecoder;
import io.paneltwin.device.linux.Ffmpeg;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** A module in virtual time on a chip in memory, as a test drives it. */
public final class Rig {
  public final Settings settings = new Settings();
  public final List<String> log = new ArrayList<>();
  public FaultyChip chip;
  public FlashStore flash;
  public Diagnostics diagnostics;
  public boolean tracing;
  public VideoDecoder video = new Ffmpeg("ffmpeg", Path.of("no-camera"), true);

  private final Dialect dialect;
  private final Size size;
  private final List<String> replies = new ArrayList<>();
  private VirtualModule module;
  private boolean silent;

  private interface Action {
    void run() throws IOException, InterruptedException;
  }

  public Rig() {
    this(new Dwin(), 800, 480);
  }

  public Rig(Dialect dialect, int width, int height) {
    this.dialect = dialect;
    size = new Size(width, height);
    attempt(
        () -> {
          chip = FaultyChip.formatted(400);
          flash = FlashStore.open(chip, log::add);
        });
  }

  /** Returns the module, switching it on first if need be. */
  public VirtualModule module() {
    if (module == null) {
      VirtualClock clock = new VirtualClock();
      diagnostics = new Diagnostics(clock, log::add, tracing);
      Link link =
          silent
              ? Absent.LINK
              : (bytes, offset, length) ->
                  replies.add(Bytes.hex(Arrays.copyOfRange(bytes, offset, offset + length)));
      attempt(
          () ->
              module =
                  new VirtualModule(
                      new VirtualModule.Parts(
                          dialect, settings, size, flash, video, link, clock, diagnostics)));
    }
    return module;
  }

  /** Has the module's replies go nowhere, as keeping them allocates. */
  public Rig silent() {
    silent = true;
    return this;
  }

  /** Returns another module with the same flash. */
  public Rig twin() {
    Rig twin = new Rig(dialect, size.width(), size.height());
    twin.chip = chip;
    return twin.powerCycle();
  }

  /** Sends bytes as a caller who may not write, and returns the replies. */
  public List<String> remote(byte[] bytes) {
    List<String> heard = new ArrayList<>();
    module()
        .act(
            firmware -> {
              Firmware.Session session =
                  firmware.connect(
                      (reply, offset, length) -> heard.add(Hex.of(reply, offset, offset + length)),
                      new Caller("remote", false, false));
              session.receive(bytes, 0, bytes.length);
              session.end();
            });
    return heard;
  }

  /** Stores a picture before power-on. */
  public Rig picture(int id, IntBinaryOperator color) {
    short[] pixels = new short[size.area()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (short) color.applyAsInt(i % size.width(), i / size.width());
    }
    return file(transaction -> Pictures.write(transaction, id, "", new Bitmap(size, pixels)));
  }

  /** Stores a library of decoded icons, numbered from 0. */
  public Rig icons(int slot, Bitmap... icons) {
    return file(
        transaction -> {
          try (DecodedIcons.Writer library = new DecodedIcons.Writer(transaction, slot, "")) {
            for (int id = 0; id < icons.length; id++) {
              library.add(id, icons[id]);
            }
          }
        });
  }

  public Rig library(int slot, byte[] content) {
    return file(Libraries.name(slot), content);
  }

  public Rig file(String name, byte[] content) {
    return file(transaction -> transaction.put(name, "file-" + name.replace('/', '-'), content));
  }

  /** Imports a project before power-on, and returns what the import said. */
  public List<String> load(Path project) throws IOException {
    ImportLog report = new ImportLog();
    try (ProjectSource source = ProjectSource.open(project)) {
      new Importer(flash, Map.of(), report).load(source);
    }
    return report.lines;
  }

  /** A write to the store. */
  public interface Write {
    void to(Transaction transaction) throws IOException;
  }

  private Rig file(Write write) {
    return attempt(
        () -> {
          try (Transaction transaction = flash.begin()) {
            write.to(transaction);
            transaction.commit();
          }
        });
  }

  /** Sends bytes as they are. */
  public Rig raw(String hex) {
    return raw(Bytes.hex(hex));
  }

  public Rig raw(byte[] bytes) {
    return attempt(() -> module().send(bytes));
  }

  /** Sends each body as a DWIN frame. */
  public Rig send(String... bodies) {
    for (String body : bodies) {
      raw(Bytes.frame(body));
    }
    return this;
  }

  public Rig pass(long millis) {
    module().pass(millis * Timers.MILLISECOND);
    return this;
  }

  public Rig touch(Touch touch, int x, int y) {
    module().act(firmware -> firmware.touch(0, touch, x, y));
    return this;
  }

  public Rig tap(int x, int y) {
    return touch(Touch.DOWN, x, y).touch(Touch.UP, x, y);
  }

  public Rig key(int key, boolean down) {
    module().act(firmware -> firmware.key(key, down));
    return this;
  }

  /** Returns the screen once the link has been quiet. */
  public Shot screen() {
    return pass(5).now();
  }

  public Shot now() {
    return new Shot(module().screen());
  }

  /** Returns what the module has sent since the last call. */
  public List<String> replies() {
    List<String> sent = List.copyOf(replies);
    replies.clear();
    return sent;
  }

  public long rejected() {
    module();
    return diagnostics.rejected();
  }

  /** Cuts the power; the next use switches it on again. */
  public Rig powerCycle() {
    return attempt(
        () -> {
          chip = chip.afterPowerCut(new Random(1));
          flash = FlashStore.open(chip, log::add);
          module = null;
        });
  }

  private Rig attempt(Action action) {
    try {
      action.run();
      return this;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
