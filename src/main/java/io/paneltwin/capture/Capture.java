package io.paneltwin.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Format;
import io.paneltwin.capture.parse.Piece;
import io.paneltwin.capture.script.TextExpectation;
import io.paneltwin.runtime.Timers;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A script, or what some tool recorded of a serial link. Opening it tells its form and checks it
 * whole. It can then be read any number of times, and is never held in memory.
 */
@API(status = INTERNAL)
public final class Capture implements Closeable {
  /** As long as a script's longest wait. A capture with a longer pause has a damaged time. */
  private static final long LONGEST_PAUSE = Integer.MAX_VALUE * Timers.MILLISECOND;

  /**
   * What a file may leave open.
   *
   * @param hostChannel the host's among several channels; null to tell it from their bytes
   * @param baud turns sample numbers into times; null for the usual rate
   */
  public record Hints(@Nullable String hostChannel, @Nullable Integer baud) {
    public static final Hints NONE = new Hints(null, null);
  }

  private final Source source;
  private final Format format;
  private final Channels.Sides sides;
  private final List<String> notes = new ArrayList<>();
  private long start = Long.MAX_VALUE;
  private boolean inOrder = true;
  private boolean expectsText;

  private Capture(Source source, Hints hints) throws IOException {
    this.source = source;
    try {
      format = Formats.detect(source, hints.baud);
      sides = survey().sides(hints.hostChannel, notes::add);
    } catch (IllegalArgumentException e) {
      throw new CaptureException(0, e.getMessage(), false);
    }
  }

  /** Throws {@link CaptureException} for what the file holds, and others if it cannot be read. */
  public static Capture open(Path file, Hints hints) throws IOException {
    if (Files.isRegularFile(file)) {
      return new Capture(Source.of(file), hints);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return open(pipe, Long.MAX_VALUE, hints);
    }
  }

  /** Reads a stream of up to so many bytes to its end. A long one is kept in a temporary file. */
  public static Capture open(InputStream in, long limit, Hints hints) throws IOException {
    Source source = Source.copyOf(in, limit);
    try {
      return new Capture(source, hints);
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  /** The capture needs no closing. */
  public static Capture of(byte[] file, Hints hints) throws IOException {
    return new Capture(Source.of(file), hints);
  }

  /** Returns what the file was taken for, such as "a hex dump". */
  public String form() {
    return format.name();
  }

  /** Returns what was assumed or left out, for the user to see. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the link's rate if the file is one of {@code listen}'s, which name it; else null. */
  public @Nullable Integer baud() throws IOException {
    try (InputStream in = source.open()) {
      Matcher heading =
          Pattern.compile("# Recorded by paneltwin listen at ([1-9]\\d{1,6}) baud")
              .matcher(new String(in.readNBytes(256), ISO_8859_1));
      return heading.find() ? Integer.valueOf(heading.group(1)) : null;
    }
  }

  /** Whether it is a script that checks the screen's text. */
  public boolean expectsText() {
    return expectsText;
  }

  public void read(CaptureListener listener) throws IOException, InterruptedException {
    // Some tools write one channel after the other. Then each has a reader, and they are merged.
    Predicate<String> first = channel -> inOrder || sides.isHost(channel);
    try (PieceReader one = new PieceReader(source, format);
        PieceReader other = inOrder ? null : new PieceReader(source, format)) {
      Piece next = one.next(first);
      Piece rival = other == null ? null : other.next(sides::isModule);
      long now = 0;
      while (true) {
        if (other != null && rival != null && (next == null || rival.nanos() < next.nanos())) {
          now = deliver(rival, now, listener);
          rival = other.next(sides::isModule);
        } else if (next != null) {
          now = deliver(next, now, listener);
          next = one.next(first);
        } else {
          return;
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Returns the time after the piece. */
  private long deliver(Piece piece, long now, CaptureListener listener)
      throws IOException, InterruptedException {
    long time = piece.isTimed() ? Math.max(now, piece.nanos() - start) : now;
    if (time > now) {
      listener.timeIs(time);
    }
    Piece.Action action = piece.action();
    if (action != null) {
      action.tell(listener);
    }
    for (long i = 0; i < piece.repeats(); i++) {
      if (sides.isHost(piece.channel())) {
        listener.host(piece.bytes());
      } else if (sides.isModule(piece.channel())) {
        listener.module(piece.bytes());
      }
    }
    return time;
  }

  private Channels survey() throws IOException {
    Channels channels = new Channels();
    try (PieceReader reader = new PieceReader(source, format)) {
      long latest = Piece.UNTIMED;
      for (Piece piece = reader.next(any -> true);
          piece != null;
          piece = reader.next(any -> true)) {
        channels.count(piece);
        expectsText |= piece.action() instanceof TextExpectation;
        if (piece.isTimed()) {
          if (latest != Piece.UNTIMED
              && (piece.nanos() - latest > LONGEST_PAUSE
                  || start - piece.nanos() > LONGEST_PAUSE)) {
            throw new CaptureException(reader.line(), "the time jumps by over 24 days", false);
          }
          inOrder &= piece.nanos() >= latest;
          latest = Math.max(latest, piece.nanos());
          start = Math.min(start, piece.nanos());
        }
      }
      notes.addAll(reader.notes());
    }
    notes.addAll(format.notes());
    if (notes.isEmpty() && channels.isEmpty() && !format.name().equals(Format.SCRIPT)) {
      notes.add("no bytes were found in it");
    }
    return channels;
  }
}
