package io.paneltwin.protocol.dgus.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.ControlFiles;
import io.paneltwin.controls.ControlHost;
import io.paneltwin.controls.Memory;
import io.paneltwin.controls.Scene;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Artwork;
import io.paneltwin.controls.art.Lettering;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.controls.touched.Buttons;
import io.paneltwin.controls.touched.TouchPanel;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Presenter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apiguardian.api.API;

/** All that a DGUS module forgets when it restarts: its memory, its page and its settings. */
@API(status = INTERNAL)
public final class Machine implements ControlHost {
  /** The banks of 256 registers that DGUS II has. */
  public static final int BANKS = 9;

  /** The system variable that holds the page. */
  public static final int PAGE_VP = SystemVariables.PAGE;

  private static final int BANK = 256;

  /** What the machine asks of whatever speaks to the hosts. */
  public interface Hosts {
    void upload(int vp, int words);

    /** DGUS II shows another page. */
    void pageChanged(int page);

    /** Replaces the machine, once it has finished what it is doing. */
    void restart();
  }

  /** What outlives a restart. */
  public record Parts(
      Board board,
      StoredSettings stored,
      Generation generation,
      Presenter presenter,
      Framing framing,
      Hosts hosts,
      ModuleClock clock,
      LibrarySlots libraries,
      Artwork artwork,
      Lettering lettering) {
    public static Parts of(
        Board board,
        StoredSettings stored,
        Generation generation,
        Presenter presenter,
        Framing framing,
        Hosts hosts) {
      LibrarySlots libraries = new LibrarySlots(board.flash());
      return new Parts(
          board,
          stored,
          generation,
          presenter,
          framing,
          hosts,
          new ModuleClock(board, stored),
          libraries,
          new Artwork(board, libraries),
          new Lettering(libraries, board.diagnostics()));
    }
  }

  public final Parts parts;
  public final Stage stage;
  public final ControlFiles files;
  public final Scene scene;
  public final TouchPanel panel;
  public final AddressSpace variables;
  public final AddressSpace registers;
  public final Finger finger;
  public final Lighting lighting;
  public final Sounds sounds;

  final Storage storage;
  final Timekeeping time;

  private final boolean hasRegisters;

  public Machine(Parts parts) {
    this.parts = parts;
    Board board = parts.board;
    hasRegisters = parts.generation == Generation.DGUS1;
    ModuleConfig config = StoredProject.config(parts.stored, parts.generation);
    stage = new Stage(board, config, parts.clock, parts.artwork, parts.lettering, this);
    files =
        ControlFiles.load(
            parts.libraries, stage, hasRegisters ? 0 : 2 * SystemVariables.FIRST_FREE);
    parts.artwork.setBackgrounds(
        parts.generation == Generation.T5L
            ? StoredProject.backgrounds(parts.stored, Artwork.PAGES)
            : Artwork.PAGES);
    scene = new Scene(stage, parts.presenter, files.shown());
    panel = new TouchPanel(stage, scene, new Buttons(files.touched()));
    variables =
        new AddressSpace(
            this,
            stage.memory,
            hasRegisters ? new SystemTable(2) : SystemVariables.declare(),
            2 * Memory.WORDS);
    registers =
        new AddressSpace(
            this,
            new Memory(hasRegisters ? BANK / 2 : 8 * BANK),
            hasRegisters ? Registers.declare() : new SystemTable(1),
            BANK);
    storage = new Storage(this);
    time = new Timekeeping(this);
    sounds = new Sounds(stage);
    lighting = new Lighting(this);
    finger = new Finger(this);
    if (hasRegisters) {
      Registers.powerOn(this);
    } else {
      SystemVariables.powerOn(this);
    }
    scene.start(config.firstPage());
  }

  /** Sets the backlight as the host would. */
  public void setBacklight(int level) {
    systemMemory()
        .set(hasRegisters ? Registers.BACKLIGHT : 2 * SystemVariables.BACKLIGHT, 1, level);
    lighting.setAwake(level);
    lighting.wake();
  }

  public void stop() {
    scene.stop();
    panel.stop();
    lighting.stop();
    sounds.powerOff();
  }

  @Override
  public boolean refresh(int vp, int words) {
    return variables.refresh(2 * vp, 2 * words);
  }

  @Override
  public void written(int address, int length) {
    variables.written(address, length);
  }

  @Override
  public void upload(int vp, int words) {
    if (stage.config.uploads()) {
      parts.hosts.upload(vp & 0xFFFF, words);
    }
    if (!hasRegisters) {
      stage.memory.set(2 * SystemVariables.LAST_UPLOAD, 4, ((vp & 0xFFFF) << 8) | words);
    }
  }

  @Override
  public void uploadPage() {
    if (!hasRegisters) {
      upload(SystemVariables.PAGE, 1);
    }
  }

  @Override
  public void writeRegisters(int register, byte[] values, int length) {
    int kept = Math.min(length, BANK - register);
    registers.memory.write(register, values, 0, kept);
    registers.written(register, kept);
  }

  @Override
  public void readRegisters(byte[] into) {
    registers.refresh(0, BANK);
    registers.memory.read(0, into, 0, BANK);
  }

  @Override
  public Bitmap decodeJpeg(byte[] jpeg) throws IOException {
    ProjectFile file = new ProjectFile("", jpeg.length, 0, () -> new ByteArrayInputStream(jpeg));
    Size size = JpegDecoder.size(file);
    if (size.area() > stage.board.size().area()) {
      throw new IOException("at " + size + ", it has more pixels than the screen");
    }
    return JpegDecoder.pixels(file);
  }

  @Override
  public void setClock(long fields) {
    try {
      time.set(fields);
    } catch (IOException e) {
      stage.board.diagnostics().warn("cannot store the clock: " + e.getMessage());
    }
  }

  @Override
  public void click(int sound) {
    sounds.click(sound);
  }

  @Override
  public void pageChanged() {
    refresh(SystemVariables.PAGE, 1);
    if (stage.board.diagnostics().tracing()) {
      stage.board.diagnostics().trace("  page " + scene.page());
    }
    panel.pageChanged();
    if (!hasRegisters) {
      parts.hosts.pageChanged(scene.page());
    }
  }

  /** Returns the memory that holds the system's entries. */
  Memory systemMemory() {
    return (hasRegisters ? registers : variables).memory;
  }

  void warn(String format, long value) {
    stage.board.diagnostics().warn(format, value);
  }

  void warn(String format, long first, long second) {
    stage.board.diagnostics().warn(format, first, second);
  }
}
