package io.paneltwin.cli;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String HANDSHAKE = frame("00" + ascii("OK_V6.6") + "00 07 00 00");

  @TempDir Path folder;

  private Result run(String stdin, String... args) throws InterruptedException {
    return run(stdin.getBytes(UTF_8), false, args);
  }

  private Result run(byte[] stdin, boolean interactive, String... args)
      throws InterruptedException {
    return Result.of(
        stdin,
        interactive,
        Stream.of(args).map(arg -> arg.replace("~", folder.toString())).toList());
  }

  @Test
  void aScriptWithEveryDirective() throws Exception {
    String script =
        """
        @time 2026-12-20T10:30:00     # sets the clock
        AA 40 F8 00 84 10 CC 33 C3 3C
        AA 52 CC 33 C3 3C
        @png %s/before it shows.png
        @touch down 120 80
        @touch move 121 81
        @wait 100
        @touch up
        @key 3
        AA 9B 5A CC 33 C3 3C
        """
            .formatted(folder);
    Result result = run(script, "replay", "-", "--size", "320x240", "--png", "~/out.png");
    assertThat(result)
        .isEqualTo(
            new Result(
                0,
                List.of(
                    frame("73 0078 0050"),
                    frame("73 0079 0051"),
                    frame("72 0079 0051"),
                    frame("71 03"),
                    frame("9B 5A 26 12 20 00 10 30 00")),
                List.of("frames=3 rejected=0 warnings=0")));
    assertThat(ImageIO.read(folder.resolve("before it shows.png").toFile()).getRGB(0, 0))
        .isEqualTo(0xFF000000);
    assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getRGB(319, 239))
        .isEqualTo(0xFF848284);
    assertThat(Files.readAllBytes(folder.resolve("out.png")))
        .as("8-bit RGB")
        .containsSequence(hex("0000 00F0 08 02"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "aa00cc33c33c|UTF-8",
        "0xAA, 0x0, 0xCC,0x33, 0XC3, 0x3c,|UTF-16",
        "\\xAA\\x00\\xCC\\x33\\xC3\\x3C|UTF-16LE",
        "\uFEFFAA\t00\u00A0CC33 C3 3C # ü|UTF-8"
      })
  void hexAsPeopleWriteIt(String line, String charset) throws Exception {
    assertThat(run((line + "\r\n").getBytes(charset), false, "replay", "-").out())
        .containsExactly(HANDSHAKE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AA 0|\"0\" is not hex pairs",
        "AA GG|\"GG\" is not hex",
        "@wait soon|@wait takes milliseconds",
        "@touch down 5|@touch takes",
        "@key 64|0 to 63",
        "@time noon|@time takes",
        "@sleep 1|@sleep is unknown",
        "@png|file name"
      })
  void aMistakeInAScriptIsFoundBeforeAnythingIsPlayed(String line, String cause) throws Exception {
    Result result = run(frame("00") + "\n" + line, "replay", "-");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err())
        .singleElement()
        .asString()
        .startsWith("paneltwin: stdin, line 2: ")
        .contains(cause);
  }

  @Test
  void onlyStrictMindsRejectedFrames() throws Exception {
    assertThat(run(frame("12") + frame("12") + "AA", "replay", "-").exit()).isZero();
    Result strict = run(frame("12") + frame("12") + "AA", "replay", "-", "--strict");
    assertThat(strict.exit()).isEqualTo(1);
    assertThat(strict.err())
        .contains("2 times: rejected: unknown opcode 12")
        .endsWith("frames=3 rejected=3 warnings=0");
  }

  @Test
  void strictAlsoMindsSkippedBytesOfAnotherDialect() throws Exception {
    Result foreign = run("5A A5 05 82 10 00 00 01", "replay", "-", "--strict");
    assertThat(foreign.exit()).isEqualTo(1);
    assertThat(foreign.err()).filteredOn(line -> line.contains("--dialect dgus")).hasSize(1);
    assertThat(run("5A 00 05 82", "replay", "-", "--strict").exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dance|dance is not a command",
        "replay|replay needs SCRIPT",
        "replay - more|does not expect more",
        "replay - --wat|no option --wat",
        "replay - --size|--size needs a value",
        "replay - --size big|--size big: expected a size",
        "replay - --size 0x9|outside the limits",
        "replay - --dialect nextion|expected one of dwin",
        "replay ~/none.hex|none.hex: no such file",
        "replay - --project ~/none|none: no such file",
        "replay - --project ~|holds no",
        "replay - --png ~/no/x.png|cannot write",
        "replay - --config ~/none.toml|cannot read",
        "import ~|needs --store",
        "export --store ~ out|there is no store here",
        "sim --http 99999|0 to 65535"
      })
  void badUsageIsOneLineAndExit2(String args, String cause) throws Exception {
    Result result = run("", args.split(" ", -1));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).singleElement().asString().startsWith("paneltwin: ").contains(cause);
  }

  @Test
  void flagsWinOverTheFileAndItsPathsAreItsOwn() throws Exception {
    Files.writeString(
        folder.resolve("p.toml"),
        "\uFEFFdialect = \"synlink\"\r\nbaud = 9600\r\nstore = \"flash\"\r\nno_gpio = true\r\n",
        UTF_16LE);
    assertThat(run(frame("00"), "replay", "-", "--config", "~/p.toml", "--baud", "1200").out())
        .containsExactly(frame("00" + ascii("OK_V5.3") + "00 00 00 0000"));
    assertThat(folder.resolve("flash/flash.nand")).exists();
  }

  @Test
  void mistakesInTheFileComeWithTheirLines() throws Exception {
    Files.writeString(folder.resolve("p.toml"), "buad = 9600\nrotate = 45\n");
    assertThat(run("", "replay", "-", "--config", "~/p.toml").err())
        .satisfiesExactlyInAnyOrder(
            one -> assertThat(one).contains("line 1: buad: there is no such setting"),
            two -> assertThat(two).contains("line 2: rotate: expected one of 0, 90"));
  }

  @Test
  void aStoreRemembersItsProjectDialectAndSize() throws Exception {
    Files.createDirectory(folder.resolve("p"));
    ImageIO.write(
        new BufferedImage(320, 240, BufferedImage.TYPE_INT_RGB),
        "bmp",
        folder.resolve("p/3 x.bmp").toFile());
    Result imported =
        run(new byte[0], true, "import", "~/p", "--store", "~/s", "--dialect", "ampire");
    assertThat(imported.out()).startsWith("loaded  3 x.bmp: picture 3");
    assertThat(imported.err()).as("progress").anyMatch(line -> line.contains("1/1 3 x.bmp"));
    Result replayed = run(frame("70 03") + frame("00"), "replay", "-", "--store", "~/s");
    assertThat(replayed)
        .isEqualTo(
            new Result(
                0,
                List.of(frame("00" + ascii("OK_V3.10") + "0B 07 00")),
                List.of("frames=2 rejected=0 warnings=0")));
    assertThat(run("", "export", "--store", "~/s", "~/out").exit()).isZero();
    assertThat(run(frame("70 03") + frame("00"), "replay", "-", "--project", "~/out").out())
        .isEqualTo(replayed.out());
  }

  @Test
  void aDamagedStoreIsReportedAndNotFormatted() throws Exception {
    run("", "replay", "-", "--store", "~/s");
    byte[] noise = new byte[1 << 20];
    Files.write(folder.resolve("s/flash.nand"), noise);
    Result result = run("", "replay", "-", "--store", "~/s");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err())
        .singleElement()
        .asString()
        .contains("the store is damaged", "left as it is");
    assertThat(folder.resolve("s/flash.nand")).hasBinaryContent(noise);
  }

  @Test
  void addressesPrintsOnlyAHeader() throws Exception {
    Result result = run("", "addresses", "docs/example");
    assertThat(result.exit()).isZero();
    assertThat(result.out())
        .allMatch(line -> line.matches("|/\\*.*|#.*"))
        .anyMatch(line -> line.matches("#define VAR_TARGET +0x080002UL .*"));
    assertThat(run("", "addresses", "docs/dashboard").err())
        .anyMatch(line -> line.contains("no named variables"));
  }
}
