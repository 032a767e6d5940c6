package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.HostCaptures;
import io.paneltwin.Streams;
import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureException;
import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Summary;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.Script;
import io.paneltwin.rescue.Rescue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Scripts and captures, and what identify and rescue make of the bytes in them. */
final class Captures {
  /** Changes from the host's side to the module's, or back. */
  private static final String TURN = "\376\375";

  /** Small, to be quick, and too small for most of what must be laid out. */
  private static final Size SCREEN = new Size(128, 96);

  private Captures() {}

  /** A capture that opens has been checked whole, so reading it cannot fail. */
  static Parser anyForm() throws IOException {
    List<byte[]> seeds = MediaFiles.filesIn("captures/cases");
    Stream.of(
            "[12:30:01.023]# SEND HEX>\nAA 00\n[12:30:01.123] lcd: <<< AA:00:4F:4B",
            "I (1000) lcd: 0x3ffb42a0   aa 00  |..|\nI (1250) TX: b'\\xaaR'",
            "0-80 UART: RX: AA\n100-180 UART: RX: 00",
            "0000000 000000 000000\n*\n0000020 000252\n0000021")
        .forEach(text -> seeds.add(text.getBytes(UTF_8)));
    return Parser.of(
        input -> {
          Capture capture;
          try {
            capture = Capture.of(input, Capture.Hints.NONE);
          } catch (CaptureException e) {
            if (e.reason.isBlank() || e.reason.equals("null")) {
              throw new AssertionError("a refusal names no cause", e);
            }
            return;
          }
          int[] pieces = {0};
          try {
            capture.read(
                bytes -> {
                  if (bytes.length == 0) {
                    throw new AssertionError("the host is said to have sent nothing");
                  } else if (++pieces[0] > input.length) {
                    throw new InterruptedException();
                  }
                });
          } catch (InterruptedException e) {
            // A dump's * may stand for millions of equal rows.
          }
        },
        seeds);
  }

  static Parser script() {
    return Parser.ofTexts(
        input -> {
          try {
            Script.parse(input);
          } catch (Script.SyntaxException e) {
            if (!e.getMessage().startsWith("line ")) {
              throw new AssertionError("no line is named", e);
            }
          }
        },
        "@time 2026-12-20T10:30:00\n0xAA, 00 # a\n@touch down 1 2\n@finger 1 up\n@wait 5\n@key 3 up\n@png a",
        "\\xAA aa55\n@expect sent AA 00\n@expect text 21.5 °C\n@expect png a.png");
  }

  /** Whatever two sides say, a project that rescue makes for them must load. */
  static Parser identify() {
    return Parser.of(Captures::identify, conversations());
  }

  private static List<byte[]> conversations() {
    List<byte[]> seeds = new ArrayList<>();
    for (Dialect dialect : Streams.DIALECTS) {
      seeds.add(
          Bytes.script(HostCaptures.of(dialect.name()).replaceAll("# <(.*)", "FEFD $1 FEFD")));
    }
    for (Dialect dialect : Streams.DIALECTS) {
      List<byte[]> frames = Streams.frames(dialect);
      for (int at = 0; at + 5 <= frames.size(); at += 5) {
        seeds.add(Streams.joined(frames.subList(at, at + 5)));
      }
    }
    return seeds;
  }

  private static void identify(byte[] input) throws Exception {
    boolean rescues = Share.oneIn(512);
    StringBuilder script = new StringBuilder("@wait 0\n");
    String[] turns = new String(input, ISO_8859_1).split(TURN, -1);
    for (int i = 0; i < turns.length; i++) {
      script.append(i % 2 == 0 ? "" : "# < ").append(hex(turns[i].getBytes(ISO_8859_1)));
      script.append("\n@wait 20\n");
    }
    try (Capture capture = Capture.of(script.toString().getBytes(US_ASCII), Capture.Hints.NONE)) {
      Identification found =
          Identification.of(
              capture,
              Streams.DIALECTS,
              new Identification.Given(null, rescues ? SCREEN : null, null));
      if (Share.oneIn(4) && !Summary.of(found).get(0).equals("dialect=" + found.dialect())) {
        throw new AssertionError("the summary does not start with the dialect");
      }
      if (rescues) {
        rescue(found, capture);
      }
    } catch (Identification.UnknownException e) {
      Parser.requireCause(e);
    }
  }

  private static void rescue(Identification found, Capture capture) throws Exception {
    Path folder = Files.createTempDirectory("fuzz");
    try {
      assertThat(Rescue.write(found, capture, Streams.named(found.dialect()), folder))
          .noneMatch(line -> line.contains("internal error"));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
