package io.paneltwin.app.poweron;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.LiveModule;
import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Link;
import io.paneltwin.device.Receiver;
import io.paneltwin.device.linux.LocalSocket;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.project.Causes;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.BusyMeter;
import io.paneltwin.runtime.Clock;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Joins a module to a host that may have been talking for a while. In order: {@link
 * #listeningBaud}, {@link #takeOver}, {@link #prepare}, {@link #catchUp}, and last {@link
 * #releaseSystem}.
 */
@API(status = INTERNAL)
public final class HostHandover {
  private final Settings settings;
  private final LiveModule module;
  private final Catcher catcher;
  private final Consumer<String> losses;
  private final Consumer<String> prompts;
  private Backlog backlog = Backlog.NONE;
  private long takenOver;
  private Link host = Absent.LINK;
  private @Nullable BacklogPlayer player;

  /**
   * Does nothing yet.
   *
   * @param boot where the SD image's first program left its files; null on any other system
   * @param losses hears of bytes that were lost
   * @param prompts hears what whoever stands at the panel should know
   */
  public HostHandover(
      Settings settings,
      LiveModule module,
      @Nullable Path boot,
      Consumer<String> losses,
      Consumer<String> prompts) {
    this.settings = settings;
    this.module = module;
    this.losses = losses;
    this.prompts = prompts;
    catcher = new Catcher(boot == null ? null : boot.resolve("catcher"));
  }

  /** Loads what only a start with a backlog needs, so that it can be archived. */
  public static void loadClasses() {
    List.of(Burst.class, BacklogPlayer.class, Muting.class, Opening.class, LocalSocket.class)
        .forEach(Objects::requireNonNull);
  }

  /** Returns the rate that the host is at once it has started. Any thread may ask. */
  public int listeningBaud(ModuleStore storage) throws IOException {
    int baud = startBaud(storage);
    Opening opening = opening(storage, baud, cause -> {});
    return opening == null ? baud : opening.endBaud();
  }

  /**
   * Sets the port to the host's rate, and starts reading it where the catcher leaves off.
   *
   * @param lineRate gives the rate that the board's wiring makes of the module's
   */
  public void takeOver(
      ModuleStore storage, SerialPort serial, IntUnaryOperator lineRate, BusyMeter meter)
      throws IOException {
    int startBaud = startBaud(storage);
    Opening opening =
        opening(
            storage,
            startBaud,
            cause -> losses.accept("The learnt opening cannot be read: " + cause + "."));
    int baud = lineRate.applyAsInt(opening == null ? startBaud : opening.endBaud());
    serial.retune(baud);
    host = serial.link();
    Receiver lane =
        module.openLane(serial, meter, link -> player == null ? module.connectHost(link) : player);
    Clock clock = module.loop.timers().clock();
    takenOver = clock.nanos();
    Catcher.Catch taken = Catcher.Catch.NONE;
    try {
      taken = catcher.takeOver(clock, () -> serial.readInto(lane));
    } catch (IOException e) {
      losses.accept("What the host sent during the boot is lost: " + Causes.of(e) + ".");
    }
    List<Burst> caught = taken.baud() == baud ? taken.bursts() : List.of();
    if (caught.isEmpty() && !taken.bursts().isEmpty()) {
      losses.accept(
          "What the host sent during the boot was dropped, as the boot listened at "
              + taken.baud()
              + " baud and the module runs at "
              + baud
              + ". The next boot listens at the right rate.");
    } else if (taken.lost() > 0) {
      losses.accept(
          "The host sent more during the boot than could be kept; the last "
              + taken.lost()
              + " bytes are lost.");
    }
    backlog = Backlog.of(opening == null ? List.of() : opening.bursts(), caught, takenOver);
  }

  /** Returns the board to switch the module on with. */
  public Board prepare(Board board) {
    if (backlog.isEmpty()) {
      return board;
    }
    player = new BacklogPlayer(backlog, module.loop, board, host);
    return player.board();
  }

  /** Plays what the module has missed, and sets about learning if that is wanted. */
  public void catchUp(ModuleStore storage) throws IOException {
    if (player != null) {
      module.log.accept(
          "playing "
              + Burst.length(backlog.remembered())
              + " bytes of the learnt opening, which may not write flash, and "
              + Burst.length(backlog.caught())
              + " bytes from the boot");
      if (!player.play(module::connectHost, takenOver)) {
        losses.accept(
            "The host changed the baud rate during the boot, so what it sent after that is lost."
                + " Hold it in reset until the module is ready, or set learn-opening.");
      }
    }
    Boolean learn = settings.find(BoardFlags.LEARN_OPENING);
    if (learn != null && !learn) {
      Opening.forget(storage.flash());
    } else if (learn != null) {
      learnUnlessKnown(storage);
    }
    backlog = Backlog.NONE;
  }

  /** Lets the rest of the SD image's system start. */
  public void releaseSystem() {
    catcher.dismiss();
  }

  private void learnUnlessKnown(ModuleStore storage) throws IOException {
    if (opening(storage, startBaud(storage), cause -> {}) == null) {
      prompts.accept("learn-opening: reset the host now, and keep it in reset for two seconds.");
      module.watch(
          new OpeningLearner(
              module.loop.timers(), !backlog.caught().isEmpty(), bursts -> keep(storage, bursts)));
    }
  }

  private void keep(ModuleStore storage, List<Burst> bursts) {
    try {
      // An opening may have stored a new rate, and then that is the one to know it by.
      int baud = startBaud(storage);
      new Opening(Opening.describe(storage.dialect(), baud), module.baud(), bursts)
          .store(storage.flash());
      prompts.accept(
          "learn-opening: learnt "
              + Burst.length(bursts)
              + " bytes, which are played at every start.");
    } catch (IOException e) {
      prompts.accept("learn-opening: the opening cannot be stored: " + Causes.of(e) + ".");
    }
  }

  private int startBaud(ModuleStore storage) throws IOException {
    return storage.dialect().startBaud(storage.flash(), settings);
  }

  private @Nullable Opening opening(ModuleStore storage, int startBaud, Consumer<String> faults) {
    try {
      return settings.isOn(BoardFlags.LEARN_OPENING)
          ? Opening.load(storage.flash(), Opening.describe(storage.dialect(), startBaud))
          : null;
    } catch (IOException e) {
      faults.accept(Causes.of(e));
      return null;
    }
  }
}
