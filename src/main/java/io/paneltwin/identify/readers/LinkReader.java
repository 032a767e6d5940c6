package io.paneltwin.identify.readers;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureListener;
import io.paneltwin.device.Touch;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Decoded;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.hints.Envelope;
import io.paneltwin.protocol.hints.FrameScanner;
import io.paneltwin.protocol.hints.Verdict;
import io.paneltwin.raster.Point;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Cuts both directions of a capture into frames, and notes in {@link Needs} what they show. */
@API(status = INTERNAL)
public abstract class LinkReader implements CaptureListener {
  /** Longer than a byte takes at 1200 baud. */
  public static final long PAUSE = 15 * Timers.MILLISECOND;

  final Needs needs = new Needs();
  final String dialect;
  long now;

  /** Where a script's finger last came down, until a button takes that. */
  @Nullable Point finger;

  private final CommandTable<?> commands;
  private final FrameScanner hostSide;
  private final FrameScanner moduleSide;
  private @Nullable Page page;
  private boolean named;

  LinkReader(Dialect dialect, Verdict verdict) {
    this.dialect = dialect.name();
    commands = dialect.commands();
    hostSide = scanner(verdict.envelope(), true).expecting(verdict.dgusHeader());
    moduleSide = scanner(verdict.envelope().ofReplies(), false).expecting(verdict.dgusHeader());
  }

  /** Reads a whole capture as one dialect. */
  public static Needs read(Capture capture, Dialect dialect, Verdict verdict)
      throws IOException, InterruptedException {
    LinkReader reader =
        switch (dialect.name()) {
          case "topway" -> new TopwayReader(dialect, verdict);
          case "c3" -> new C3Reader(dialect, verdict);
          case "dgus" -> new DgusReader(dialect, verdict);
          default -> new DrawingReader(dialect, verdict);
        };
    capture.read(reader);
    reader.hostSide.pause();
    reader.finish();
    return reader.needs;
  }

  /** Takes a host's frame: as its table reads it, and as its opcode and data. */
  abstract void command(Decoded frame, byte[] body);

  /** Takes the opcode and data of a frame from the module. */
  abstract void message(byte[] body);

  /** Whether only a module sends this, so that a capture with it has both directions mixed. */
  abstract boolean isReport(byte[] body);

  /** The capture has ended. */
  void finish() {}

  @Override
  public void host(byte[] bytes) {
    hostSide.add(bytes, 0, bytes.length);
  }

  @Override
  public void module(byte[] bytes) {
    needs.heardModule = true;
    moduleSide.add(bytes, 0, bytes.length);
  }

  @Override
  public void timeIs(long nanos) {
    if (nanos - now >= PAUSE) {
      hostSide.pause();
    }
    now = nanos;
  }

  @Override
  public void touch(int number, Touch touch, int x, int y) {
    needs.size.holds(x, y);
    finger = touch == Touch.DOWN ? new Point(x, y) : finger;
  }

  /** Returns the page that shows. Until the capture names one, that is page 0. */
  Page page() {
    page = page != null ? page : needs.page(0);
    return page;
  }

  void show(int id, boolean byHost) {
    // The first page that the module names is the one that it started on.
    boolean first = page == null || (!named && !byHost);
    needs.start = first ? id : needs.start;
    needs.navigates |= !first && !byHost && id != page().id;
    named = true;
    page = needs.page(id);
    page.shownByHost |= byHost;
  }

  static int u16(byte[] bytes, int at) {
    return ByteBuffer.wrap(bytes).getChar(at);
  }

  private FrameScanner scanner(Envelope wanted, boolean fromHost) {
    return new FrameScanner(
        new FrameScanner.Listener() {
          @Override
          public boolean knows(Envelope envelope, byte[] bytes, int from, int to) {
            return envelope == wanted
                && (!fromHost
                    || commands.accepts(bytes, from, to)
                    || isReport(Arrays.copyOfRange(bytes, from, to)));
          }

          @Override
          public void frame(
              Envelope envelope, byte[] bytes, int from, int to, int length, long gap) {
            // A Topway host may change between its two framings.
            boolean topway = envelope == Envelope.TAIL || envelope == Envelope.TOPWAY_CRC;
            if (envelope == wanted || (topway && dialect.equals("topway"))) {
              take(Arrays.copyOfRange(bytes, from, to), fromHost);
            }
          }
        });
  }

  private void take(byte[] body, boolean fromHost) {
    if (!fromHost || isReport(body)) {
      needs.heardModule = true;
      message(body);
      return;
    }
    Decoded frame = commands.decode(body);
    if (frame != null) {
      command(frame, body);
    }
  }
}
