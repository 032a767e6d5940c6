package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.HostCaptures;
import io.paneltwin.Streams;
import io.paneltwin.capture.Capture;
import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Summary;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import io.paneltwin.rescue.Rescue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whatever two sides say, a project that is made for them must load. */
final class RescueTarget {
  /** Changes from the host's side to the module's, or back. */
  private static final String TURN = "\376\375";

  /** Small, to be quick, and too small for most of what must be laid out. */
  private static final Size SCREEN = new Size(128, 96);

  private RescueTarget() {}

  static List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (Dialect dialect : Streams.DIALECTS) {
      seeds.add(Streams.joined(Streams.frames(dialect)));
      seeds.add(
          Bytes.script(HostCaptures.of(dialect.name()).replaceAll("# <(.*)", "FEFD $1 FEFD")));
    }
    return seeds;
  }

  static void run(byte[] input) throws IOException, InterruptedException {
    StringBuilder script = new StringBuilder("@wait 0\n");
    String[] turns = new String(input, ISO_8859_1).split(TURN, -1);
    for (int i = 0; i < turns.length; i++) {
      script.append(i % 2 == 0 ? "" : "# < ").append(hex(turns[i].getBytes(ISO_8859_1)));
      script.append("\n@wait 20\n");
    }
    Path folder = Files.createTempDirectory("fuzz");
    try (Capture capture = Capture.of(script.toString().getBytes(US_ASCII), Capture.Hints.NONE)) {
      Identification found =
          Identification.of(
              capture, Streams.DIALECTS, new Identification.Given(null, SCREEN, null));
      assertThat(Summary.of(found)).first().isEqualTo("dialect=" + found.dialect());
      assertThat(Rescue.write(found, capture, Streams.named(found.dialect()), folder))
          .noneMatch(line -> line.contains("internal error"));
    } catch (Identification.UnknownException e) {
      assertThat(e.getMessage()).isNotBlank();
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
