package io.paneltwin.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.capture.analyzer.SigrokParser;
import io.paneltwin.capture.analyzer.TableParser;
import io.paneltwin.capture.dump.ArrayParser;
import io.paneltwin.capture.dump.DumpLayout;
import io.paneltwin.capture.parse.Format;
import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.LineReader;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.script.ScriptParser;
import io.paneltwin.capture.terminal.LogParser;
import io.paneltwin.capture.terminal.RawParser;
import io.paneltwin.text.SavedText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's form from its start. Whatever nothing else claims is a script. */
final class Formats {
  /** Two of the longest lines, in the widest encoding. */
  private static final int HEAD = 8 * LineReader.LONGEST;

  private static final int SAMPLED_LINES = 400;
  private static final int CHARACTERS_PER_CONTROL = 50;
  private static final Pattern HEX_ROW = Pattern.compile("(?: \\p{XDigit}{2}){8}");

  /** How many bytes of a dump there may be for each eight that it shows. */
  private static final int LONGEST_HEX_ROW = 100;

  private static final Pattern INTEL_HEX = Pattern.compile(":\\p{XDigit}{6}0[0-5]\\p{XDigit}+\\s*");
  private static final String DECODE =
      "; decode it as a UART in that program, and export the bytes in hexadecimal";

  private Formats() {}

  /** Throws {@link IllegalArgumentException} for a file that is known, but cannot be read. */
  static Format detect(Source source, @Nullable Integer baud) throws IOException {
    byte[] head;
    try (InputStream in = source.open()) {
      head = in.readNBytes(HEAD);
    }
    refuseOtherFiles(new String(head, 0, Math.min(head.length, 16), ISO_8859_1));
    boolean dump = hasHexRows(head);
    boolean hex = dump || isMostlyHex(head);
    Charset charset = hex ? UTF_8 : SavedText.charset(head);
    List<Line> lines = lines(head, charset);
    boolean framed = !dump && Frames.prevail(head);
    if (framed || (!hex && isBinary(lines, charset))) {
      return RawParser.detect(lines(head, null), framed);
    }
    if (lines.stream().anyMatch(line -> ScriptParser.isDirective(line.text()))) {
      return new Format(Format.SCRIPT, charset, ScriptParser::new, List.of());
    }
    if (charset.equals(UTF_8) && lines.stream().anyMatch(line -> line.text().contains("\uFFFD"))) {
      // In any code page, this keeps labels apart that differ.
      boolean marked = head[0] == (byte) 0xEF;
      return detectText(
          marked ? lines : lines(head, ISO_8859_1), marked ? UTF_8 : ISO_8859_1, baud);
    }
    return detectText(lines, charset, baud);
  }

  private static Format detectText(List<Line> all, Charset charset, @Nullable Integer baud) {
    List<Line> lines = all.stream().filter(Line::hasContent).limit(SAMPLED_LINES).toList();
    if (lines.size() > 1
        && lines.stream().allMatch(line -> INTEL_HEX.matcher(line.text()).matches())) {
      throw new IllegalArgumentException(
          "it is an Intel HEX file, which holds a program or a memory's contents, and not what was"
              + " sent on a serial line");
    }
    boolean script = new ScriptParser().accepts(all);
    List<String> notes = new ArrayList<>();
    Supplier<Parser> parser;
    String name;
    if ((parser = DumpLayout.detect(lines, script, notes)) != null) {
      name = "a hex dump";
    } else if (!script && (parser = DumpLayout.detectStamped(lines)) != null) {
      name = "a hex dump with time stamps";
    } else if (!script && (parser = TableParser.detect(lines)) != null) {
      name = "a logic analyser's table";
    } else if (!script && (parser = SigrokParser.detect(lines, baud, notes)) != null) {
      name = "sigrok's output";
    } else if (!script && (parser = ArrayParser.detect(lines)) != null) {
      name = "an array in source code";
    } else if ((parser = LogParser.detect(lines, script, notes)) != null) {
      name = "a terminal's log";
    } else {
      parser = ScriptParser::new;
      name = Format.SCRIPT;
    }
    return new Format(name, charset, parser, notes);
  }

  private static void refuseOtherFiles(String start) {
    if (start.startsWith("PK\3\4")) {
      throw new IllegalArgumentException(
          "it is a zip file, as Saleae's .sal and sigrok's .sr are" + DECODE);
    }
    if (start.startsWith("<SALEAE>")
        || start.matches("(?s)(\\$(date|version|timescale)|; CSV generated).*")) {
      throw new IllegalArgumentException("it holds a logic analyser's signal levels" + DECODE);
    }
    if (start.startsWith("\037\213\010")) {
      throw new IllegalArgumentException("it is packed with gzip; unpack it first");
    }
    if (start.startsWith("\324\303\262\241") || start.startsWith("\n\r\r\n\034")) {
      throw new IllegalArgumentException(
          "it is a packet capture; export the serial data from it as a hex dump");
    }
  }

  private static List<Line> lines(byte[] head, @Nullable Charset charset) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (LineReader reader = new LineReader(new ByteArrayInputStream(head), charset)) {
      for (Line line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
    }
    // The last line may be cut short.
    return head.length == HEAD && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
  }

  /** A log of hex is still text if a glitch on the line has put a few wild bytes into it. */
  private static boolean isMostlyHex(byte[] head) {
    int hex = 0;
    for (byte each : head) {
      hex += HexFormat.isHexDigit(each) || " \r\n:.,->".indexOf(each) >= 0 ? 1 : 0;
    }
    return 10 * hex > 9 * head.length;
  }

  /** A hex editor's column of text holds the bytes themselves, and with them whole frames. */
  private static boolean hasHexRows(byte[] head) {
    long rows = HEX_ROW.matcher(new String(head, ISO_8859_1)).results().count();
    return rows * LONGEST_HEX_ROW > head.length;
  }

  /** Text has next to no control characters, and outside its comments is mostly legible. */
  private static boolean isBinary(List<Line> lines, Charset charset) {
    long all = 0;
    long controls = 0;
    long outside = 0;
    long illegible = 0;
    boolean comment = false;
    for (Line line : lines) {
      comment &= line.continued();
      for (char each : line.text().toCharArray()) {
        comment |= each == '#' || each == '@' || each == '/';
        all++;
        controls += each < ' ' && !Character.isWhitespace(each) ? 1 : 0;
        outside += comment ? 0 : 1;
        // Any two bytes are a character of UTF-16, so there only ASCII is proof.
        boolean odd = charset.equals(UTF_8) ? each == '\uFFFD' : each > '~';
        illegible += !comment && odd && !Character.isSpaceChar(each) ? 1 : 0;
      }
    }
    return controls * CHARACTERS_PER_CONTROL > all || illegible * 3 > outside;
  }
}
