package io.paneltwin.editor.dwin;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.editor.Desk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Editing a DWIN_SET. The bytes are those of table 3-26-1 in DWIN's manual. */
class SetEditingTest {
  private static final int RED = 0xF800;
  private static final String AREA =
      "{'op':'insert','path':['pages',0,'elements',0],"
          + "'value':{'type':'area','at':[-2,4,20,10],'next':1,'code':'8f'}}";

  @TempDir Path folder;

  private Path file(String name) {
    return folder.resolve("DWIN_SET").resolve(name);
  }

  private void put(String name, byte[] content) throws IOException {
    Files.createDirectories(file(""));
    Files.write(file(name), content);
  }

  @Test
  void aNewSetHasTheManualsFilesAndItsButtonWorks() throws Exception {
    Desk desk = new Desk(folder, "dwin", 64, 48);
    desk.edit(AREA);
    assertThat(desk.mistakes())
        .containsExactly("/pages/0/elements/0/next next: there is no picture 1");
    desk.session.take("any.png", 1, Desk.picture(64, 48, RED, "png"));

    assertThat(desk.mistakes()).isEmpty();
    assertThat(file("30_touch.bin"))
        .hasBinaryContent(hex("0000 FFFE 0004 0011 000D 0001 FF00 008F FFFF"));
    assertThat(file("CONFIG.TXT")).hasContent("R1=07\nR2=20");
    ByteBuffer bmp =
        ByteBuffer.wrap(Files.readAllBytes(file("01.bmp"))).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(List.of(bmp.getInt(18), bmp.getInt(22), (int) bmp.getShort(28), bmp.getInt(30)))
        .as("width, height, depth and compression")
        .containsExactly(64, 48, 24, 0);
    Rig module = desk.module().tap(17, 13);
    assertThat(module.replies()).containsExactly(frame("78 008F"));
    assertThat(module.screen().at(0, 0)).isEqualTo(RED);
  }

  @Test
  void aPictureIsRenumberedCopiedReplacedAndDeletedAndNothingIsLost() throws Exception {
    byte[] first = Desk.picture(64, 48, RED, "png");
    put("0 boot.png", first);
    Desk desk = new Desk(folder, "dwin", 64, 48);
    desk.edit("{'op':'set','path':['pages',0,'id'],'value':7}");
    desk.edit("{'op':'insert','path':['pages',1],'value':{'id':8,'picture':'07 boot.png'}}");
    desk.session.take("photo.png", 7, Desk.picture(64, 48, 0x001F, "png"));
    desk.edit("{'op':'remove','path':['pages',1]}");
    assertThat(file("").toFile().list()).containsExactlyInAnyOrder("07 boot.bmp", ".replaced");
    assertThat(file(".replaced/07 boot.png")).hasBinaryContent(first);
    assertThatThrownBy(() -> desk.session.take("small.png", 7, Desk.picture(8, 8, RED, "png")))
        .hasMessage("small.png: it is 8x8, and the screen is 64x48");
    for (int step = 0; step < 4; step++) {
      desk.undo();
    }
    assertThat(file("").toFile().list()).containsExactlyInAnyOrder("0 boot.png", ".replaced");
    assertThat(file("0 boot.png")).hasBinaryContent(first);
  }

  @Test
  void turningButtonsOnChangesOneBitOfAChineseConfiguration() throws Exception {
    put("0.bmp", Desk.picture(64, 48, RED, "bmp"));
    put("config.txt", ";R2=00 触摸\r\nr2 = 48 ;模式\r\n".getBytes("GBK"));
    Desk desk = new Desk(folder, "dwin", 64, 48);
    desk.edit(AREA.replace("'next':1,", ""));
    assertThat(desk.mistakes()).singleElement().asString().startsWith("/buttons");
    desk.edit("{'op':'set','path':['buttons'],'value':true}");
    assertThat(file("config.txt")).hasBinaryContent(";R2=00 触摸\r\nr2 = 68 ;模式\r\n".getBytes("GBK"));
  }

  @Test
  void turningButtonsOnKeepsTheOtherBitsOfALineTypedInWideCharacters() throws Exception {
    put("0.bmp", Desk.picture(64, 48, RED, "bmp"));
    put("CONFIG.TXT", "R2\u3000＝48".getBytes(UTF_8));
    new Desk(folder, "dwin", 64, 48).edit("{'op':'set','path':['buttons'],'value':true}");
    assertThat(file("CONFIG.TXT")).hasBinaryContent("R2\u3000＝68".getBytes(UTF_8));
  }

  @Test
  void aRealTouchFileChangesOnlyWhereItIsEdited() throws Exception {
    byte[] real = Files.readAllBytes(Needs.real("dwin/kitchen-clock/DWIN_SET/30_HMIConfig.bin"));
    put("30_HMIConfig.bin", real);
    new Desk(folder, "dwin", 480, 272)
        .edit("{'op':'set','path':['pages',0,'elements',0,'code'],'value':'1234'}");
    assertThat(file("30_HMIConfig.bin"))
        .hasBinaryContent(ByteBuffer.wrap(real).putShort(14, (short) 0x1234).array());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ta/winch/DWIN_SET/32.icl", "dgus/ldmos/DWIN_SET/32.icl"})
  void aLibraryIsPutTogetherAsDwinsToolDoesIt(String name) throws IOException {
    byte[] real = Files.readAllBytes(Needs.real(name));
    assertThat(IclRecords.write(IclRecords.read(real))).isEqualTo(real);
  }

  @Test
  void aT5lGetsItsPicturesInALibraryAndItsAreasInFile13() throws Exception {
    put("T5LCFG.CFG", Arrays.copyOf(hex("54354C4331 00 0000 20 00 001C 40"), 32));
    Desk desk = new Desk(folder, "ta", 64, 48);
    desk.session.take("a.png", 0, Desk.picture(64, 48, 0, "png"));
    desk.session.take("b.png", 5, Desk.picture(64, 48, 0xFFFF, "png"));
    desk.edit("{'op':'set','path':['pages',1,'id'],'value':1}," + AREA);
    desk.edit("{'op':'set','path':['buttons'],'value':true}");
    assertThat(file("").toFile().list())
        .containsExactlyInAnyOrder("T5LCFG.CFG", "32_pictures.icl", "13_touch.bin");
    Rig module = desk.module().tap(17, 13);
    assertThat(module.replies()).contains(frame("78 008F"));
    assertThat(List.of(module.screen().at(9, 9), module.screen().at(60, 9)))
        .containsExactly(0xFFFF, 0);
  }

  @Test
  void aTurnedClassicModuleShowsAPictureAsOneThatWasSavedUpright() throws Exception {
    byte[] upright = Desk.picture(48, 64, RED, "bmp");
    put("CONFIG.TXT", "R2=04".getBytes(UTF_8));
    put("0.bmp", upright);
    Desk desk = new Desk(folder, "dwin", 64, 48);
    short[] before = desk.module().screen().pixels();
    desk.session.take("a.bmp", 0, upright);
    assertThat(ImageIO.read(file("0.bmp").toFile()).getWidth()).isEqualTo(64);
    assertThat(desk.module().screen().pixels()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aT5uic1ShowsAPictureAsItWasDroppedHoweverItIsMounted(int rotation) throws Exception {
    put("T5UIC1.CFG", hex("54354331 0" + rotation + " 00 0000 0044"));
    Desk desk = new Desk(folder, "t5uic1", 480, 272);
    int width = rotation % 2 == 0 ? 480 : 272;
    int height = 480 + 272 - width;
    desk.session.take("a.png", 0, Desk.picture(width, height, 0xFFFF, "png"));
    assertThat(ImageIO.read(file("00.jpg").toFile()).getWidth()).isEqualTo(480);
    Shot screen = desk.module().screen();
    assertThat(List.of(screen.at(9, 9), screen.at(9, height - 9), screen.at(width - 9, 9)))
        .containsExactly(0xFFFF, 0xFFFF, 0);
  }
}
