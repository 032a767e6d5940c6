package io.paneltwin.capture;

import io.paneltwin.capture.parse.Format;
import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.LineReader;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Piece;
import io.paneltwin.capture.parse.Pieces;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One pass through a capture. */
final class PieceReader implements Closeable {
  private final LineReader lines;
  private final Parser parser;
  private final Pieces pieces = new Pieces();
  private boolean mayBeProse;
  private boolean ended;
  private int number;

  PieceReader(Source source, Format format) throws IOException {
    lines = new LineReader(source.open(), format.charset());
    parser = format.parser().get();
    mayBeProse = format.name().equals(Format.SCRIPT);
  }

  /** Returns the next piece on one of some channels, or null at the end. */
  @Nullable Piece next(Predicate<String> channels) throws IOException {
    while (true) {
      Piece piece = pieces.found.poll();
      if (piece != null) {
        mayBeProse &= piece.repeats() == 0 && piece.action() == null;
        if (channels.test(piece.channel())) {
          return piece;
        }
      } else if (ended) {
        return null;
      } else {
        parse(lines.next());
      }
    }
  }

  int line() {
    return number;
  }

  List<String> notes() {
    return pieces.notes();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private void parse(@Nullable Line line) throws CaptureException {
    try {
      if (line == null) {
        ended = true;
        parser.end(pieces);
      } else {
        number = line.number();
        parser.read(line, pieces);
      }
    } catch (IllegalArgumentException e) {
      boolean prose =
          mayBeProse && line != null && !line.text().matches("\\s*(@|\\p{XDigit}{2}\\b).*");
      throw new CaptureException(number, e.getMessage(), prose);
    }
  }
}
