package io.paneltwin.capture.dump;

import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.capture.parse.TimeStamps;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rows of xxd, hexdump, od and hex editors. A row is held back until the next offset has shown
 * how often it is repeated, and how much of it is padding.
 */
final class DumpParser implements Parser {
  static final Pattern OFFSET = Pattern.compile("\\s*(?:0x)?(\\p{XDigit}{4,16})(h?:|h?(?=\\s|$))");

  /** The column numbers that hex editors put on top. */
  static final Pattern RULER = Pattern.compile(".*\\b0?0 +0?1 +0?2 +0?3 +0?4 +0?5 .*");

  private static final Pattern BYTES = Pattern.compile("(\\b\\p{XDigit}{2,8}\\b *){3}");
  private static final long LONGEST_RUN = 1 << 28;
  private static final byte[] NONE = {};

  /** How many offsets, and how many columns of text, have confirmed the layout. */
  int rightOffsets;

  int rightColumns;

  private final DumpLayout layout;
  private final @Nullable TimeStamps stamps;
  private final Pieces heldTime = new Pieces();
  private byte[] held = NONE;
  private int padding;
  private long heldOffset;
  private boolean squeezed;
  private int indent = -1;

  DumpParser(DumpLayout layout, @Nullable TimeStamps stamps) {
    this.layout = layout;
    this.stamps = stamps;
  }

  static Line unstamped(Line line, TimeStamps stamps, Pieces time) {
    String rest = stamps.strip(line.text(), time).replaceFirst("^ ->", "");
    return new Line(rest, line.number(), line.continued());
  }

  @Override
  public void read(Line line, Pieces out) {
    readRow(stamps == null ? line : unstamped(line, stamps, heldTime), out);
    out.nanos = heldTime.nanos;
  }

  private void readRow(Line line, Pieces out) {
    String text = line.text();
    if (!line.hasContent() && (layout.hasOffsets() || layout.cell() != DumpCell.CHARACTERS)) {
      return;
    }
    if (text.strip().equals("*")) {
      squeezed = true;
      if (!layout.hasOffsets()) {
        end(out);
      }
    } else if (layout.hasOffsets()) {
      readWithOffset(line, out);
    } else {
      out.add(row(text).bytes());
    }
  }

  @Override
  public void end(Pieces out) {
    if (squeezed) {
      throw new IllegalArgumentException(
          "* stands for repeated rows, and no offset says how many; dump it again with -v");
    }
    flush(out);
  }

  void flush(Pieces out) {
    out.add(held);
  }

  private void readWithOffset(Line line, Pieces out) {
    String text = line.text();
    Matcher offset = OFFSET.matcher(text);
    int margin = text.length() - text.stripLeading().length();
    if (indent >= 0 && margin > indent + 2) {
      return; // od shows the row again for each further type that it is asked for.
    }
    if (!offset.lookingAt()) {
      if (indent < 0 && RULER.matcher(text).matches()) {
        return;
      }
      if (BYTES.matcher(text).find()) {
        throw new IllegalArgumentException("this row has no offset, though the others do");
      }
      out.note(line, Pieces.SKIPPED);
      return;
    }
    indent = margin;
    try {
      release(Long.parseLong(offset.group(1), layout.offsetRadix()), offset.group(1), out);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(offset.group(1) + " is not an offset like the others", e);
    } finally {
      held = NONE;
      squeezed = false;
    }
    String cells = text.substring(offset.end());
    DumpCell.Row row = row(cells);
    held = row.bytes();
    // hexdump fills its last row with spaces, which in a dump of characters look like data.
    boolean filled = layout.cell() == DumpCell.CHARACTERS;
    padding = filled ? (cells.length() - cells.stripTrailing().length()) / 4 : row.lastCell() - 1;
  }

  private void release(long offset, String written, Pieces out) {
    long length = offset - heldOffset;
    heldOffset = offset;
    if (held.length == 0 || (offset == 0 && length <= 0 && !squeezed)) {
      out.add(held); // The first row, or that of a further dump.
      return;
    }
    if (squeezed && length > 0 && length <= LONGEST_RUN && length % held.length == 0) {
      out.add(held, length / held.length);
    } else if (!squeezed && length <= held.length && length >= held.length - padding) {
      out.add(Arrays.copyOf(held, (int) length));
    } else {
      throw new IllegalArgumentException(
          "the offset "
              + written
              + " does not follow from the row before; rows are missing or were changed");
    }
    rightOffsets++;
  }

  private DumpCell.Row row(String text) {
    DumpCell.Row row = layout.cell().row(text, layout.textColumn());
    if (!row.rest().isEmpty() && (!layout.textColumn() || row.bytes().length == 0)) {
      throw new IllegalArgumentException(
          Line.quote(row.rest()) + " is not bytes as xxd, hexdump -C or od -tx1 write them");
    }
    if (layout.textColumn() && !row.rest().isEmpty() && !row.isEchoed() && rightColumns > 0) {
      throw new IllegalArgumentException("this row's bytes differ from its column of text");
    }
    rightColumns += row.isEchoed() ? 1 : 0;
    return row;
  }
}
