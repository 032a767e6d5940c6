package io.paneltwin.text.opentype;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import io.paneltwin.text.Typesetter;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java's own reading of a font, through FreeType and HarfBuzz, is the reference. */
class OpenTypeFileTest {
  private static final Path INTER = Path.of("docs/example/Inter-Medium.otf");

  private static Typeface face(byte[] file, int height) throws IOException {
    byte[] converted = OpenTypeFile.convert(file);
    Typefaces faces = new Typefaces();
    faces.addFamily(
        "own",
        (position, into) -> {
          System.arraycopy(converted, position, into, 0, into.length);
          return true;
        });
    return faces.smooth("own-" + height);
  }

  private static Font reference(Path file) throws IOException, FontFormatException {
    try {
      return Font.createFont(Font.TRUETYPE_FONT, file.toFile())
          .deriveFont(
              Map.of(TextAttribute.SIZE, 172, TextAttribute.KERNING, TextAttribute.KERNING_ON));
    } catch (LinkageError | InternalError | IOException e) {
      return abort("needs a Java that can read fonts: " + e);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "docs/example/Inter-Medium.otf",
        "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"
      })
  void shapesWidthsAndKerningAreTheFonts(Path file) throws Exception {
    assumeTrue(Files.exists(file), "needs " + file);
    String text = "AVATÄR Toy, gé&@";
    TextLayout layout =
        new TextLayout(text, reference(file), new FontRenderContext(null, true, true));
    BufferedImage expected = new BufferedImage(2000, 220, BufferedImage.TYPE_BYTE_GRAY);
    expected
        .createGraphics()
        .fill(layout.getOutline(AffineTransform.getTranslateInstance(10, 170)));

    Typeface face = face(Files.readAllBytes(file), 200);
    Typesetter typesetter = new Typesetter();
    Canvas canvas = new Canvas(new Size(2000, 220));
    typesetter.draw(canvas, face, 10, 10, text.toCharArray(), 0, text.length(), (short) 0x07E0);

    assertThat((double) typesetter.width(face, text.toCharArray(), 0, text.length()))
        .isCloseTo(layout.getAdvance(), Offset.offset(2.5));
    int both = 0;
    int either = 0;
    for (int i = 0; i < canvas.pixels().length; i++) {
      boolean ours = canvas.pixels()[i] >> 5 > 36;
      boolean theirs = expected.getRaster().getSample(i % 2000, i / 2000, 0) > 0;
      both += ours && theirs ? 1 : 0;
      either += ours || theirs ? 1 : 0;
    }
    assertThat(both / (double) either)
        .as("the share of the ink that they have in common")
        .isGreaterThan(0.9);
  }

  @Test
  void figuresHaveOneWidthAndWhatTheFontLacksComesFromTheBuiltInOnes() throws IOException {
    Typeface own = face(Files.readAllBytes(INTER), 40);
    Typesetter typesetter = new Typesetter();
    assertThat(typesetter.width(own, "1711".toCharArray(), 0, 4))
        .isEqualTo(typesetter.width(own, "0468".toCharArray(), 0, 4));
    List<short[]> drawn = new ArrayList<>();
    for (Typeface face : List.of(own, new Typefaces().smooth("sans-40"))) {
      Canvas canvas = new Canvas(new Size(100, 40));
      new Typesetter().draw(canvas, face, 0, 0, "Ж温".toCharArray(), 0, 2, (short) -1);
      drawn.add(canvas.pixels());
    }
    assertThat(drawn.get(0)).contains((short) -1).isEqualTo(drawn.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "wOF2, a web font",
    "'', not a TTF or OTF",
    "%PDF-1.7, not a TTF or OTF",
    "OTTO, damaged",
    "ttcf000000000000, damaged"
  })
  void whatIsNoFontIsRefusedWithItsCause(String content, String message) {
    assertThatThrownBy(() -> OpenTypeFile.convert(content.getBytes(US_ASCII)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedFontIsRefusedOrDrawsWithoutFault() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 12; round++) {
      byte[] file = Files.readAllBytes(INTER);
      for (int i = 0; i <= round; i++) {
        file[random.nextInt(file.length)] = (byte) random.nextInt();
      }
      try {
        char[] text = "Hamburgefonstiv 0123456789".toCharArray();
        new Typesetter()
            .draw(
                new Canvas(new Size(4000, 200)),
                face(round % 4 == 3 ? Arrays.copyOf(file, file.length / 2) : file, 200),
                0,
                0,
                text,
                0,
                text.length,
                (short) -1);
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("damaged");
        refused++;
      }
    }
    assertThat(refused).isBetween(3, 11);
  }
}
