package io.paneltwin.protocol.hints;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Needs;
import io.paneltwin.Streams;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.PlainCrc;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectJudgeTest {
  private static @Nullable Verdict judge(byte[] bytes) {
    return DialectJudge.of(Streams.DIALECTS, bytes);
  }

  private static String dialect(byte[] bytes) {
    Verdict verdict = judge(bytes);
    return verdict == null ? "unknown" : verdict.dialect();
  }

  /** One byte in a hundred is replaced, has a bit flipped, is lost, or gets another before it. */
  private static byte[] noisy(byte[] stream, int from, Random random) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int at = from; at < stream.length; at++) {
      switch (random.nextInt(400)) {
        case 0 -> out.write(random.nextInt());
        case 1 -> out.write(stream[at] ^ (1 << random.nextInt(8)));
        case 2 -> out.writeBytes(new byte[] {(byte) random.nextInt(), stream[at]});
        case 3 -> {}
        default -> out.write(stream[at]);
      }
    }
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "dwin/kitchen-clock/host.hex, dwin",
    "t5uic1/ender3v2/marlin.hex, t5uic1",
    "t5uic1/ender3v2/proui.hex, t5uic1",
    "topway/fixaj-library.hex, topway",
    "topway/dms/host.hex, topway",
    "topway/idms/host.hex, topway",
    "dgus/cr6/host.hex, dgus",
    "dgus/hiprecy/host.hex, dgus",
    "dgus/i3plusplus/host.hex, dgus",
    "dgus/ldmos/host.hex, dgus"
  })
  void realStreamsFromAnyByteOnAndWithNoise(String file, String expected) throws IOException {
    byte[] stream = Bytes.script(Files.readString(Needs.real(file)));
    for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
      int start = seed % (stream.length / 3);
      assertThat(dialect(Arrays.copyOfRange(stream, start, stream.length)))
          .as("from byte " + start)
          .isEqualTo(expected);
      assertThat(dialect(noisy(stream, start, new Random(seed))))
          .as("seed " + seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void everyDialectIsAmongThoseThatFitItsOwnCommands() {
    for (Dialect dialect : Streams.DIALECTS) {
      byte[] stream = Streams.joined(Streams.frames(dialect));
      Verdict clean = requireNonNull(judge(stream));
      assertThat(clean.dialects()).contains(dialect.name());
      assertThat(clean.percent()).as(dialect.name()).isEqualTo(100);
      if (!dialect.name().matches("synlink|ampire")) {
        assertThat(clean.dialect()).isEqualTo(dialect.name());
      }
      for (int seed = 0; seed < 10; seed++) {
        assertThat(requireNonNull(judge(noisy(stream, seed % 40, new Random(seed)))).dialects())
            .as("seed " + seed)
            .contains(dialect.name());
      }
    }
  }

  /** The CRCs are those of the vendors' guides and of the dialects' pages. */
  @ParameterizedTest
  @CsvSource({
    "AA 70 00 7420 CC33C33C, ta, TA_CRC",
    "AA 40 F800 001F 0157 CC33C33C, dwin, CHECKSUM",
    "AA 0009 3E 00080000 CC33 3017, topway, TOPWAY_CRC",
    "5AA5 06 83 000F 01 ED90 5AA5 07 82 1000 3132 CC9B, dgus, DGUS_CRC",
    "AA 00 AA 40 F800 001F AA 52 AA 55 00AA 0010 4869 AA 70 01, ampire, SILENCE",
    "5AA5 04 83 1000 01 00 5AA5 04 83 1001 01 00, dgus, DGUS",
    "AA 0D 03 AAC3AA C3 AA 04 00 C3, c3, C3"
  })
  void envelopes(String bytes, String dialect, Envelope envelope) {
    Verdict verdict = requireNonNull(judge(hex(bytes)));
    assertThat(verdict.dialect()).isEqualTo(dialect);
    assertThat(verdict.envelope()).isEqualTo(envelope);
    assertThat(verdict.percent()).isEqualTo(100);
  }

  @Test
  void aDgusHeaderOfTheProjectsOwnIsLearnt() {
    Verdict verdict = judge(hex("0100 05 82 0010 0064 0100 04 80 03 0001".repeat(6)));
    assertThat(requireNonNull(verdict).framingFlags()).isEqualTo(" --dgus-header 0100");
  }

  @Test
  void aTieIsNamedWithTheLikeliestFirst() {
    assertThat(requireNonNull(judge(hex(Bytes.frame("70 0001")))).dialects())
        .containsExactly("dwin", "topway", "ta", "v3se", "stone", "synlink", "ampire");
  }

  @Test
  void aDamagedFrameCountsAsNotUnderstood() {
    String good = Bytes.frame("53 0000 0000 41");
    Verdict verdict = judge(hex(good + good.replace("C3", "C1") + good + Bytes.frame("FE")));
    assertThat(requireNonNull(verdict).understood()).isEqualTo(2);
    assertThat(verdict.frames()).isEqualTo(4);
  }

  @Test
  void textModbusAndRandomBytesAreUnknown() throws IOException {
    assertThat(dialect(Files.readAllBytes(Path.of("README.md")))).isEqualTo("unknown");
    assertThat(dialect(new byte[0])).isEqualTo("unknown");
    assertThat(dialect("page 0\377\377\377".repeat(50).getBytes(ISO_8859_1))).isEqualTo("unknown");
    for (int value = 0; value < 256; value++) {
      Random random = new Random(value);
      byte[] bytes = new byte[value == 0 ? 1 << 20 : 8 * value];
      random.nextBytes(bytes);
      assertThat(dialect(bytes)).as("random " + value).isEqualTo("unknown");
      assertThat(dialect(hex("%02X".formatted(value).repeat(900)))).isEqualTo("unknown");
      assertThat(dialect(modbus(value, random))).as("Modbus " + value).isEqualTo("unknown");
    }
  }

  /** Requests to one address, with their replies or exceptions. */
  private static byte[] modbus(int address, Random random) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int register = random.nextBoolean() ? 0xC3 : random.nextInt(0x200);
    for (int i = 0; i < 30; i++) {
      int function = 3 + random.nextInt(2);
      byte[] values = new byte[4];
      random.nextBytes(values);
      String reply =
          random.nextInt(5) == 0
              ? "%02X%02X02".formatted(address, 0x80 | function)
              : "%02X%02X04".formatted(address, function) + hex(values);
      for (String body :
          List.of("%02X%02X%04X0002".formatted(address, function, register), reply)) {
        out.writeBytes(hex(PlainCrc.appended(body)));
      }
    }
    return out.toByteArray();
  }
}
