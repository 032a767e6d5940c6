package io.paneltwin.protocol.dwin.relatives.t5uic1;

import io.paneltwin.device.Touch;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.project.dwin.jpeg.JpegIcoFile;
import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.project.dwin.t5.T5uic1Config;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinFace;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.FrameCrc;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Platform;
import io.paneltwin.protocol.dwin.relatives.LibraryUploads;
import io.paneltwin.protocol.dwin.relatives.MountedScreen;
import io.paneltwin.protocol.dwin.relatives.NumberCommand;
import io.paneltwin.protocol.dwin.relatives.T5Module;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.settings.Settings;
import io.paneltwin.text.Encoding;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A running T5UIC1 module. */
final class T5uic1Module extends T5Module {
  /** What a printer's user sees, and so may take for the panel's size. */
  private static final Size UPRIGHT = new Size(272, 480);

  final T5uic1Font font;
  final NumberCommand digits;
  final PictureBuffers buffers;
  final Animations animations;
  final Barcode barcode = new Barcode();

  private final LibraryUploads uploads;
  private final T5uic1Config config;
  private final MountedScreen screen;

  private T5uic1Module(
      Dwin dialect, Board board, Settings settings, T5uic1Config config, MountedScreen screen)
      throws IOException {
    super(dialect, screen.board(board.size()), settings, platform(board.flash(), config));
    this.config = config;
    this.screen = screen;
    font = new T5uic1Font(board, lettering);
    digits = new NumberCommand(lettering, font::style);
    buffers = new PictureBuffers(display, board.size());
    animations = new Animations(this);
    uploads =
        new LibraryUploads(
            this,
            T5uic1Config.SLOT_BYTES,
            JpegIcoFile::statedLength,
            (transaction, slot, library) ->
                T5Files.writeIcons(transaction, slot, library, JpegIcoFile::read));
  }

  static DwinModule create(Dwin dialect, Board board, Settings settings) throws IOException {
    return new T5uic1Module(
        dialect, board, settings, T5uic1Config.stored(board.flash()), new MountedScreen(board, 0));
  }

  static T5uic1Module of(Host host) {
    return (T5uic1Module) host.module;
  }

  /** Changes how the viewer sees the panel. What the panel shows stays put on it. */
  void rotate(int rotation) {
    int turns = Math.floorMod(rotation - screen.rotation(), 4);
    if (turns != 0) {
      Presenter presenter = display.presenter;
      Bitmap shown = Turns.turned(presenter.canvas(), turns);
      presenter.turnCoordinates(rotation % 2 == 1);
      Blits.copy(presenter.canvas(), shown, 0, 0, shown.width(), shown.height(), 0, 0);
      screen.setRotation(rotation);
      buffers.rotate(rotation);
      if (rotation % 2 == 1 && board.size().equals(UPRIGHT)) {
        board
            .diagnostics()
            .warn(
                "the size is 272x480, and turning it makes the screen 480 wide; --size is the panel's own, so a printer needs 480x272");
      }
    }
  }

  /** Shows a picture, and leaves it in buffer 0. */
  void show(int slot) {
    if (buffers.load(0, slot)) {
      Pixels picture = buffers.get(0);
      Blits.copy(
          display.presenter.canvas(), picture, 0, 0, picture.width(), picture.height(), 0, 0);
      display.presenter.refresh();
    }
  }

  /** Stores all of the SRAM in a slot: a JPEG as a picture, and else as a piece of a library. */
  void store(int slot, byte[] sram) throws IOException {
    if (!JpegDecoder.isAt(sram, 0)) {
      uploads.store(slot, 0, sram, T5uic1Config.SLOT_BYTES);
      return;
    }
    byte[] jpeg = Arrays.copyOf(sram, T5uic1Config.SLOT_BYTES);
    Bitmap picture = JpegDecoder.pixels(jpeg, 0, jpeg.length);
    try (Transaction transaction = board.flash().begin()) {
      transaction.put(T5Files.jpeg(slot), "", jpeg);
      Pictures.write(transaction, slot, "", T5Files.fitted(picture, board.size()));
      transaction.commit();
    }
    display.picturesChanged();
    buffers.forget();
  }

  @Override
  protected void showFirstScreen() {
    rotate(config.rotation());
    if (config.startsDark()) {
      lighting.set(0);
    } else if (display.background() != null) {
      show(0);
    }
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) {}

  @Override
  public void powerOff() {
    super.powerOff();
    animations.run(0);
  }

  @Override
  public Face face() {
    return new DwinFace(this) {
      @Override
      public int page() {
        return buffers.shownSlot();
      }

      @Override
      protected void showStored(int picture) {
        show(picture);
      }

      @Override
      protected List<Sample> samples() {
        return IntStream.range(0, NumberCommand.TEXT_SIZES)
            .mapToObj(
                size ->
                    new Sample(
                        "size " + size + ", " + T5uic1Font.cell(size),
                        Encoding.GB2312,
                        () -> font.style(size)))
            .toList();
      }
    };
  }

  private static Platform platform(FlashStore flash, T5uic1Config config) {
    return new Platform(
        new Libraries(flash, T5uic1Config.SLOTS, slot -> slot * T5uic1Config.SLOT_BYTES),
        slot -> true,
        0,
        config.crc() ? FrameCrc.T5UIC1 : null);
  }
}
