package io.paneltwin.replay;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Link;
import io.paneltwin.device.Mirror;
import io.paneltwin.device.SparePins;
import io.paneltwin.device.VideoDecoder;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.hints.Hints;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Inbox;
import io.paneltwin.runtime.Indicators;
import io.paneltwin.runtime.Loop;
import io.paneltwin.runtime.Port;
import io.paneltwin.runtime.Timers;
import io.paneltwin.screentext.TextRun;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A module whose time passes only when it is told to. It runs on the caller's thread. */
public final class VirtualModule {
  /** What the clock shows until it is set, so that a script always gives the same result. */
  private static final LocalDateTime EPOCH = LocalDateTime.of(2026, 1, 1, 0, 0);

  private final VirtualClock clock;
  private final Loop loop;
  private final Indicators indicators;
  private final Mirror panel;
  private final Firmware firmware;
  private final Port port;
  private final SentBytes sent;
  private final Parts parts;
  private @Nullable Hints hints;

  /** The system's time when the clock began. */
  private long start = EPOCH.toInstant(ZoneOffset.UTC).toEpochMilli();

  /** The module to run, and where its output goes. */
  public record Parts(
      Dialect dialect,
      Settings settings,
      Size size,
      FlashStore flash,
      VideoDecoder video,
      Link replies,
      VirtualClock clock,
      Diagnostics diagnostics) {}

  public VirtualModule(Parts parts) throws IOException {
    this.parts = parts;
    clock = parts.clock;
    loop = new Loop(clock);
    indicators = new Indicators(parts.diagnostics);
    panel = new Mirror(parts.size, null);
    Board board =
        new Board(
            parts.size,
            loop.timers(),
            () -> start + clock.nanos() / Timers.MILLISECOND,
            parts.diagnostics,
            parts.flash,
            panel,
            indicators.watchUart(Absent.UART),
            indicators.watchBacklight(Absent.BACKLIGHT),
            indicators.watchBuzzer(Absent.BUZZER),
            indicators.watchSpeaker(Absent.SPEAKER),
            parts.video,
            indicators.watchDrive(Absent.DRIVE),
            new SparePins(Absent.PINS, parts.settings.get(LineSettings.GPIO_PINS, List.of())),
            Absent.UPDATER);
    firmware = parts.dialect.powerOn(board, parts.settings);
    sent = new SentBytes(parts.replies);
    port = loop.inbox().open(Inbox.NETWORK_LANE, sent, link -> firmware.connect(link, Caller.HOST));
    settle();
  }

  public Indicators indicators() {
    return indicators;
  }

  SentBytes sent() {
    return sent;
  }

  /** Returns what the panel shows now. */
  public Bitmap screen() {
    return panel.surface().snapshot();
  }

  /** From now on, has bytes that it cannot use compared with these dialects, for a hint. */
  @API(status = INTERNAL)
  public void hintAt(List<Dialect> dialects) {
    Hints.Means means = new Hints.Means(dialects, Runnable::run, Runnable::run);
    hints =
        new Hints(
            parts.dialect.name(), loop.timers(), parts.diagnostics, means, new Hints.Display() {});
  }

  /** Keeps track of the screen's text from now on. */
  @API(status = INTERNAL)
  public void followText() {
    firmware.face().followText();
  }

  /** Returns the text that was drawn since {@link #followText} and shows, or is about to. */
  @API(status = INTERNAL)
  public List<TextRun> text() {
    return firmware.face().presenter().comingText();
  }

  public void send(byte[] bytes) throws InterruptedException {
    for (int at = 0; at < bytes.length; at += Port.CHUNK) {
      int count = Math.min(Port.CHUNK, bytes.length - at);
      if (hints != null) {
        hints.received(bytes, at, count);
      }
      port.receive(bytes, at, count);
      settle();
    }
  }

  /** Lets time pass, stopping at each timer on the way. */
  public void pass(long duration) {
    long end = clock.nanos() + duration;
    while (clock.nanos() < end) {
      clock.advanceTo(Math.min(loop.timers().nextDeadline(), end));
      settle();
    }
  }

  /** Sets the system's clock and the module's. */
  public void setTime(LocalDateTime time) {
    start = time.toInstant(ZoneOffset.UTC).toEpochMilli() - clock.nanos() / Timers.MILLISECOND;
    act(module -> module.setTime(time));
  }

  /** Does something to the module, such as touching it. */
  public void act(Consumer<Firmware> action) {
    action.accept(firmware);
    settle();
  }

  /** Cuts the power. A frame or a download that is unfinished counts as rejected. */
  public void powerOff() throws InterruptedException {
    firmware.powerOff();
    port.end();
    settle();
  }

  private void settle() {
    boolean busy = true;
    while (busy) {
      busy = loop.step();
    }
  }
}
