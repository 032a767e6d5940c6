package io.paneltwin.protocol.dwin;

import static io.paneltwin.Bytes.TAIL;
import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.text;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.replay.Script;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and byte streams of real products. */
class RealFilesTest {
  private static Rig kitchenClock() throws IOException {
    Rig rig = new Rig(new Dwin(), 480, 272);
    try (ProjectSource source = ProjectSource.open(Needs.real("dwin/kitchen-clock"))) {
      new Importer(rig.flash, Map.of(), new ImportLog()).load(source);
    }
    return rig;
  }

  @Test
  void theKitchenClockReplaysWithNoRejectedFrame() throws Exception {
    Rig rig = kitchenClock();
    Script.parse(Files.readAllBytes(Needs.real("dwin/kitchen-clock/host.hex"))).play(rig.module());
    assertThat(rig.log).containsExactly("warning: skipped bytes outside a frame, starting with CC");
    assertThat(rig.diagnostics.frames())
        .isEqualTo(
            Files.readAllLines(Needs.real("dwin/kitchen-clock/host.hex")).stream()
                .filter(line -> line.startsWith("AA"))
                .count());
    assertThat(rig.replies())
        .satisfiesExactly(
            handshake ->
                assertThat(handshake).isEqualTo(frame("00" + ascii("OK_V6.6") + "00 07 20 00")),
            time -> assertThat(time).matches("AA 9B 5A 24 00 13 0. 12 34 00 " + TAIL));
  }

  @Test
  void everyButtonOfItsTouchFileSendsItsCodeAndTurnsItsPage() throws IOException {
    Rig rig = kitchenClock();
    ShortBuffer file =
        ByteBuffer.wrap(
                Files.readAllBytes(Needs.real("dwin/kitchen-clock/DWIN_SET/30_HMIConfig.bin")))
            .asShortBuffer();
    List<short[]> earlier = new ArrayList<>();
    int tried = 0;
    while (file.remaining() >= 8) {
      short[] entry = new short[8];
      file.get(entry);
      int x = (Math.max(entry[1], 0) + Math.min(entry[3], 479)) / 2;
      int y = (Math.max(entry[2], 0) + Math.min(entry[4], 271)) / 2;
      boolean covered =
          earlier.stream()
              .anyMatch(e -> e[0] == entry[0] && x >= e[1] && x <= e[3] && y >= e[2] && y <= e[4]);
      earlier.add(entry);
      if (!covered && entry[0] < 24 && x < 480 && y < 272) {
        List<String> replies = rig.send("70" + words(entry[0])).tap(x, y).send("00").replies();
        assertThat(replies.subList(0, replies.size() - 1))
            .isEqualTo(entry[7] >> 8 == -1 ? List.of() : List.of(frame("78" + words(entry[7]))));
        assertThat(hex(replies.get(replies.size() - 1))[12])
            .isEqualTo((byte) (entry[5] < 0 || entry[5] > 23 ? entry[0] : entry[5]));
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void iconsEqualTheirSourcePictures(int id) throws IOException {
    BufferedImage source = ImageIO.read(Needs.real("dwin/ico/coin_39_src" + id + ".bmp").toFile());
    Rig rig =
        new Rig()
            .library(39, Files.readAllBytes(Needs.real("dwin/ico/coin_39.ICO")))
            .send("97 0005 0007 27 01" + words(id));
    int[] rgb =
        source.getRGB(0, 0, source.getWidth(), source.getHeight(), null, 0, source.getWidth());
    int[] expected =
        IntStream.of(rgb)
            .map(c -> (c >> 19 & 31) << 11 | (c >> 10 & 63) << 5 | (c >> 3 & 31))
            .toArray();
    assertThat(rig.screen().area(5, 7, source.getWidth(), source.getHeight())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coin_44.ICO", "i3plus_32.ICO"})
  void everyIconOfALibraryIsWhereItsTableSays(String name) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(Needs.real("dwin/ico/" + name)));
    Rig rig = new Rig(new Dwin(), 256, 256).library(32, file.array());
    int[] ids = IntStream.range(0, 32768).filter(id -> file.get(8 * id) != 0).toArray();
    for (int id : ids) {
      int width = file.get(8 * id) & 0xFF;
      int height = file.get(8 * id + 1) & 0xFF;
      int[] expected =
          IntStream.range(0, width * height)
              .map(i -> file.getChar(2 * (file.getInt(8 * id + 2) + i)))
              .toArray();
      assertThat(rig.send("97 0000 0000 20 01" + words(id)).screen().area(0, 0, width, height))
          .isEqualTo(expected);
    }
    assertThat(ids).isNotEmpty();
  }

  /** 一 is a horizontal stroke and 十 a cross in any font, so a wrong index or row length shows. */
  @ParameterizedTest
  @CsvSource({"gbk16.HZK, 82 01, 16", "gb2312_24.DZK, 81 02, 24"})
  void realFontsShowTheRightCharacters(String name, String modeAndSize, int side)
      throws IOException {
    Rig rig = new Rig().library(0x24, Files.readAllBytes(Needs.real("dwin/fonts/" + name)));
    rig.send(
        "98 0000 0000 24" + modeAndSize + "F800 0000" + text("一", "GBK"),
        "98 0064 0000 24" + modeAndSize + "07E0 0000" + text("十", "GBK"));
    List<Integer> one = rig.screen().bounds(0xF800);
    List<Integer> ten = rig.screen().bounds(0x07E0);
    assertThat(one.get(2) - one.get(0)).isGreaterThan(side * 3 / 4);
    assertThat(one.get(3) - one.get(1)).isLessThan(4);
    assertThat(ten.get(3) - ten.get(1)).isGreaterThan(side * 3 / 4);
    assertThat(rig.screen().count(0x07E0)).isBetween(side * 3L / 2, side * 5L);
  }

  @Test
  void aRealLibraryZeroIsDrawnBitForBit() throws IOException {
    byte[] file = Files.readAllBytes(Needs.real("dwin/fonts/DWDEFFONT.bin"));
    Shot shot =
        new Rig()
            .library(0, file)
            .send("98 0000 0000 00 80 00 FFFF 0000 41", "98 0008 0000 00 80 1B FFFF 0000 E1")
            .screen();
    assertThat(shot.area(0, 0, 8, 8))
        .contains(0xFFFF)
        .isEqualTo(
            IntStream.range(0, 64)
                .map(i -> (file['A' * 8 + i / 8] >> (7 - i % 8) & 1) * 0xFFFF)
                .toArray());
    assertThat(shot.area(8, 0, 8, 12))
        .isEqualTo(
            IntStream.range(0, 96)
                .map(i -> (file[0x800 + 0xE1 * 12 + i / 8] >> (7 - i % 8) & 1) * 0xFFFF)
                .toArray());
  }
}
