package io.paneltwin.protocol.dwin.relatives.ta;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinFace;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.FrameCrc;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Platform;
import io.paneltwin.protocol.dwin.relatives.LibraryUploads;
import io.paneltwin.protocol.dwin.relatives.MountedScreen;
import io.paneltwin.protocol.dwin.relatives.T5Module;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Face;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;

/** A running TA module. Its board has the size that the viewer sees. */
@API(status = INTERNAL)
public class TaModule extends T5Module {
  // The libraries of the fonts that the original comes with, by their sizes.
  static final int FONT_12 = 20;
  static final int FONT_16 = 23;
  static final int FONT_24 = 26;
  static final int FONT_32 = 15;

  final TaConfig config;

  protected TaModule(Dwin dialect, Board board, Settings settings) throws IOException {
    this(dialect, board, settings, TaConfig.stored(board.flash()));
  }

  private TaModule(Dwin dialect, Board board, Settings settings, TaConfig config)
      throws IOException {
    super(dialect, viewed(board, config), settings, platform(board.flash(), config));
    this.config = config;
  }

  static DwinModule create(Dwin dialect, Board board, Settings settings) throws IOException {
    return new TaModule(dialect, board, settings);
  }

  static TaModule of(Host host) {
    return (TaModule) host.module;
  }

  /** Stores the RAM as a quarter of a library. */
  void store(int library, int part, byte[] ram) throws IOException {
    new LibraryUploads(
            this,
            TaConfig.SLOT_BYTES,
            file -> IclFile.statedLength(file.head(IclFile.HEADER)),
            this::decode)
        .store(library, part * TaMemoryCommands.RAM, ram, TaMemoryCommands.RAM);
  }

  @Override
  protected void showFirstScreen() {
    lighting.set(config.brightness());
    super.showFirstScreen();
  }

  @Override
  public Face face() {
    return new DwinFace(this) {
      @Override
      protected List<Sample> samples() {
        return List.of(
            sample("library 0, 8x16", 0, 0, 2),
            sample("library 0, 16x32", 0, 0, 4),
            sample("library 20, 12x12", FONT_12, 2, 0),
            sample("library 23, 16x16", FONT_16, 2, 1),
            sample("library 26, 24x24", FONT_24, 1, 2),
            sample("library 15, 32x32", FONT_32, 1, 3));
      }
    };
  }

  private void decode(Transaction transaction, int slot, ProjectFile library) throws IOException {
    if (slot == config.pictureSlot()) {
      Pictures.ids(board.flash()).forEach(id -> transaction.delete(Pictures.name(id)));
      T5Files.writePictures(transaction, library, board.size());
    } else {
      T5Files.writeIcons(transaction, slot, library, IclFile::read);
    }
  }

  private static Board viewed(Board board, TaConfig config) throws IOException {
    String pictures = new StoredSettings(board.flash()).get(TaConfig.PICTURE_SIZE);
    int rotation = config.rotation(board.size(), pictures == null ? null : Size.parse(pictures));
    return new MountedScreen(board, rotation).board(TaConfig.viewed(board.size(), rotation));
  }

  private static Platform platform(FlashStore flash, TaConfig config) {
    return new Platform(
        new Libraries(flash, TaConfig.SLOTS, slot -> slot * TaConfig.SLOT_BYTES),
        slot ->
            slot == 0 || slot == FONT_12 || slot == FONT_16 || slot == FONT_24 || slot == FONT_32,
        TaConfig.TOUCH_SLOT,
        config.has(TaConfig.CRC) ? FrameCrc.TA : null);
  }
}
