package io.paneltwin.protocol;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.Streams;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.topway.CrcFrames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One byte of a stream is dropped, changed or added. */
class NoiseTest {
  private static final int TRIALS = 1500;
  private static final int WINDOW = 4;

  /** C3's text; Topway's counted values; Topway's strings in the framing with a length. */
  private static final Pattern STATES_LENGTH = Pattern.compile("AA (0D|82|4D|90|00 .. 42) ");

  /** C3's time-out in milliseconds, which is the longest. */
  private static final int PAUSE = 5000;

  /** DGUS has no tail to get back in step at. Its own FramingTest has what holds for it. */
  static List<Dialect> dialects() {
    return Streams.DIALECTS.stream().filter(dialect -> !(dialect instanceof Dgus)).toList();
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void everyFramerIsBackInStepWithinTwoFrames(Dialect dialect) throws IOException {
    disturb(Streams.rig(dialect, 64, 48), Streams.frames(dialect));
  }

  @Test
  void soIsTopwaysWithALengthAndACrc() throws IOException {
    Dialect topway = Streams.named("topway");
    disturb(Streams.rig(topway, 64, 48), CrcFrames.usual());
  }

  @ParameterizedTest
  @CsvSource({
    "dwin, dwin/kitchen-clock/host.hex",
    "t5uic1, t5uic1/ender3v2/marlin.hex",
    "topway, topway/dms/host.hex",
    "topway, topway/idms/host.hex"
  })
  void alsoInRealHostsStreams(String dialect, String file) throws IOException {
    List<byte[]> frames =
        Pattern.compile("(?s)\252.+?\314\063\303\074")
            .matcher(new String(Bytes.script(Files.readString(Needs.real(file))), ISO_8859_1))
            .results()
            .map(match -> match.group().getBytes(ISO_8859_1))
            .toList();
    assertThat(frames).hasSizeGreaterThan(WINDOW);
    disturb(new Rig(Streams.named(dialect), 64, 48), frames);
  }

  @ParameterizedTest
  @CsvSource({
    "topway, AA 4D 00060000 4001 1234 CC33C33C, 50",
    "topway, AA 82 00080000 81 1234 CC33C33C, 50",
    "c3, AA 0D 82 4142 C3, 5000",
    "c3, AA 01 84 0000 0000 C3, 0"
  })
  void aLengthThatHasGrownLosesNothing(String name, String grown, int pause) throws IOException {
    Dialect dialect = Streams.named(name);
    Rig rig =
        Streams.rig(dialect, 64, 48)
            .raw(grown)
            .raw(Streams.joined(Streams.frames(dialect).subList(0, 2)))
            .pass(pause);
    assertThat(List.of(rig.diagnostics.frames(), rig.rejected())).containsExactly(3L, 1L);
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void theTraceShowsSkippedBytesBeforeTheNextFrame(Dialect dialect) throws IOException {
    Rig rig = fresh(Streams.rig(dialect, 64, 48));
    rig.log.clear();
    rig.raw("5A A5 05 82" + hex(Streams.frames(dialect).get(0))).raw("F8".repeat(40));
    assertThat(rig.log.stream().filter(line -> line.matches("(  skipped|>) .*")))
        .hasSize(3)
        .startsWith("  skipped 5A A5 05 82")
        .endsWith("  skipped " + "F8 ".repeat(32) + "... (40 bytes)");
  }

  /**
   * The spoilt frame and the next may be lost. The two after them must be decoded as ever, and at
   * once, unless the spoilt frame states its own length. As its data may spell anything, they then
   * wait for a pause, and they are its data if it ends properly where they do.
   */
  private static void disturb(Rig template, List<byte[]> frames) {
    Random random = new Random(8);
    Rig rig = fresh(template);
    List<String> clean =
        frames.stream().map(frame -> decoded(fresh(template), frame, 0).get(0)).toList();
    for (int trial = 0; trial < TRIALS; trial++) {
      int first = random.nextInt(frames.size() - WINDOW + 1);
      List<byte[]> window = new ArrayList<>(frames.subList(first, first + WINDOW));
      window.set(0, spoil(window.get(0), random));
      int writes = rig.chip.writes;
      boolean statesLength = STATES_LENGTH.matcher(hex(window.get(0))).lookingAt();
      List<String> heard = decoded(rig, Streams.joined(window), statesLength ? PAUSE : 0);
      boolean wellFormed =
          statesLength && rig.log.stream().noneMatch(line -> line.startsWith("rejected"));
      if (!wellFormed || heard.size() == WINDOW) {
        assertThat(heard)
            .as(hex(Streams.joined(window)))
            .endsWith(clean.get(first + 2), clean.get(first + 3));
      }
      if (rig.chip.writes != writes) {
        assertThat(heard)
            .as("a well-formed write")
            .anyMatch(
                line ->
                    line.matches(
                        "> .. (save-picture|store-|write-|set-time|set-clock|format|system-time).*"));
      }
      // A frame that configures the module may have been changed into one that asks for checksums.
      rig = heard.stream().anyMatch(line -> line.contains("configur")) ? fresh(template) : rig;
    }
  }

  private static Rig fresh(Rig template) {
    Rig rig = template.twin().silent();
    rig.tracing = true;
    rig.module();
    return rig;
  }

  private static List<String> decoded(Rig rig, byte[] bytes, int pause) {
    rig.log.clear();
    return rig.raw(bytes).pass(pause).log.stream().filter(line -> line.startsWith("> ")).toList();
  }

  private static byte[] spoil(byte[] frame, Random random) {
    int at = random.nextInt(frame.length);
    int kind = random.nextInt(4);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(frame, 0, at);
    if (kind > 0) {
      out.write(
          kind == 1
              ? frame[at] ^ (1 << random.nextInt(8))
              : random.nextBoolean() ? random.nextInt(256) : frame[random.nextInt(frame.length)]);
    }
    int rest = kind == 3 ? at : at + 1;
    out.write(frame, rest, frame.length - rest);
    return out.toByteArray();
  }
}
