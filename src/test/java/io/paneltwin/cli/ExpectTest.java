package io.paneltwin.cli;

import static io.paneltwin.Bytes.frame;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Testing a host with {@code replay}. In scripts and messages, ~ is a temporary folder. */
class ExpectTest {
  private static final String WHITE_PIXEL = frame("40 FFFF 0000") + frame("51 0003 0002");

  @TempDir Path folder;
  private List<String> log = List.of();

  private int replay(String script, String... flags) throws InterruptedException {
    Stream<String> args =
        List.of(flags).contains("--size")
            ? Stream.of("replay", "-")
            : Stream.of("replay", "-", "--size", "16x8");
    byte[] stdin = script.replace("~", folder.toString()).getBytes(UTF_8);
    Result result = Result.of(stdin, false, Stream.concat(args, Stream.of(flags)).toList());
    log = result.err().stream().map(line -> line.replace(folder.toString(), "~")).toList();
    return result.exit();
  }

  private void golden(int width, int whiteX) throws Exception {
    BufferedImage image = new BufferedImage(width, 8, BufferedImage.TYPE_INT_RGB);
    image.setRGB(whiteX, 2, 0xF8FCF8);
    ImageIO.write(image, "png", folder.resolve("golden.png").toFile());
  }

  @Test
  void sentLooksAtWhatCameSinceTheLastSuchLine() throws Exception {
    String script =
        """
        @key 3
        @key 4
        @expect sent 3C AA 71 04  # across two messages
        @expect sent nothing
        """;
    assertThat(replay(script)).isZero();
    assertThat(replay(script + "@expect sent AA 71 04\n@key 5\n@expect sent nothing")).isEqualTo(1);
    assertThat(log)
        .containsExactly(
            "failed: stdin, line 5: expected the module to send AA 71 04, but it sent nothing",
            "failed: stdin, line 7: expected the module to send nothing, but it sent "
                + frame("71 05"),
            "frames=0 rejected=0 warnings=0");
  }

  @Test
  void aSignThatIsDrawnByItselfBelongsToItsNumber() throws Exception {
    // As Marlin does it: the minus is smaller, and two pixels lower.
    String script =
        frame("11 01 FFFF 0000 0000 0002 2D")
            + frame("11 02 FFFF 0000 000C 0000 312E3235")
            + "\n@expect text -1.25";
    assertThat(replay(script, "--dialect", "t5uic1", "--size", "64x24")).isZero();
  }

  @Test
  void textIsFoundOrWhatShowsIsNamed() throws Exception {
    String script =
        frame("53 0000 0000 2337")
            + "\n@expect text \"#7\" # in quotes\n"
            + frame("53 0000 0000 3137")
            + "\n@expect text 17\n@expect text 7\n"
            + frame("52")
            + "\n@expect text 17";
    assertThat(replay(script)).isEqualTo(1);
    assertThat(log)
        .containsExactly(
            "failed: stdin, line 5: expected the screen to show \"7\", but it shows \"17\"",
            "failed: stdin, line 7: expected the screen to show \"17\", but it shows no text",
            "frames=3 rejected=0 warnings=0");
  }

  @Test
  void theLastScreensTextIsSavedInUtf8() throws Exception {
    Path file = folder.resolve("text.txt");
    assertThat(replay(frame("53 0000 0000 35B0"), "--text", file.toString())).isZero();
    assertThat(file).usingCharset(UTF_8).hasContent("0 0 5°\n");
  }

  @Test
  void anEqualPictureLeavesNoFiles() throws Exception {
    golden(16, 3);
    assertThat(replay(WHITE_PIXEL + "\n@wait 10\n@expect png ~/golden.png")).isZero();
    assertThat(folder.toFile().list()).containsExactly("golden.png");
  }

  @Test
  void aDifferenceIsNamedAndWritten() throws Exception {
    golden(16, 9);
    assertThat(replay(WHITE_PIXEL + "\n@wait 10\n@expect png ~/golden.png")).isEqualTo(1);
    assertThat(log.get(0))
        .isEqualTo(
            "failed: stdin, line 3: the screen differs from ~/golden.png in 2 pixels, from (3, 2)"
                + " to (9, 2); (3, 2) is FFFF, not 0000; see ~/golden.diff.png and"
                + " ~/golden.actual.png");
    BufferedImage difference = ImageIO.read(folder.resolve("golden.diff.png").toFile());
    assertThat(Stream.of(3, 4, 9).map(x -> difference.getRGB(x, 2)))
        .containsExactly(0xFFFF00FF, 0xFF000000, 0xFFFF00FF);
    assertThat(ImageIO.read(folder.resolve("golden.actual.png").toFile()).getRGB(3, 2))
        .isEqualTo(0xFFFFFFFF);
  }

  @Test
  void anotherSizeAndAMissingWaitAreNamed() throws Exception {
    golden(20, 3);
    assertThat(replay(WHITE_PIXEL + "\n@expect png ~/golden.png")).isEqualTo(1);
    assertThat(log.get(0)).contains("the screen is 16x8, but ~/golden.png is 20x8", "@wait");
  }

  @ParameterizedTest
  @CsvSource({
    "@expect, @expect takes sent",
    "@expect sent, takes hex pairs",
    "@expect sent AA 7, is not hex pairs",
    "@expect text # none, takes the text",
    "@expect png, takes a file name",
    "@expect png ~/none.png, cannot read ~/none.png: no such file"
  })
  void aMistakeIsNotAFailure(String line, String cause) throws Exception {
    assertThat(replay(line)).isEqualTo(2);
    assertThat(log).singleElement().asString().contains("line 1: ", cause);
  }

  @Test
  void theTraceShowsACapturesTimes() throws Exception {
    String capture = "12:30:01.000 -> " + frame("52") + "\n12:30:02.250 -> " + frame("12");
    assertThat(replay(capture, "--trace-times")).isZero();
    assertThat(log)
        .anyMatch(line -> line.startsWith("    0.000 > 52 "))
        .contains("    1.250 rejected: unknown opcode 12")
        .endsWith("frames=2 rejected=1 warnings=0");
  }
}
