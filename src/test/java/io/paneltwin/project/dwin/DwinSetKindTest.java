package io.paneltwin.project.dwin;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.project.source.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DwinSetKindTest {
  @TempDir Path folder;

  /** Each file holds its own name, but for 9.ICO and those that start with 14. */
  private DwinSetKind kind(String files, String asked, String stored) throws IOException {
    for (String name : files.split(" ", -1)) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(
          folder.resolve(name),
          switch (name) {
            case "9.ICO" -> Jpegs.ico(null, Jpegs.plain(2, 2, 0));
            case "14flat.bin" -> hex("00".repeat(2048) + "5A10");
            case "14indexed.bin" -> hex("14" + ascii("DGUS_2"));
            case "PANELTWIN.TXT" -> hex(ascii("version=1"));
            default -> hex(ascii(name));
          });
    }
    try (FileTree tree = FileTree.open(folder)) {
      return DwinSetKind.of(tree.root(), dialect(asked), dialect(stored));
    }
  }

  private static Map<String, String> dialect(String name) {
    return name == null ? Map.of() : Map.of("dialect", name);
  }

  @ParameterizedTest
  @CsvSource({
    "t5uic1.cfg 32.icl, , , T5UIC1",
    "0T5UIC1.HZK, , , T5UIC1",
    "T5UIC1_V20.BIN, , , T5UIC1",
    "9.ICO, , , T5UIC1",
    "38.ICO, , , CLASSIC",
    "13.bin 14flat.bin T5LCFG.CFG, , , DGUS",
    "22.bin 14_scrambled.bin 0.bmp, , , DGUS",
    "T5L51.bin 32.icl, , , DGUS",
    "DWINOS_x.bin, , , DGUS",
    "13.bin 140.bin 32.icl, , , TA",
    "T5LCFG_800.CFG, , , TA",
    "0.bmp, , , CLASSIC",
    "0.jpg, , , CLASSIC",
    "0.jpg, t5uic1, , T5UIC1",
    "0.jpg, , t5uic1, T5UIC1",
    "0.bmp, , t5uic1, CLASSIC",
    "0.bmp CONFIG.TXT, synlink, , CLASSIC",
    "0.bmp, stone, , CLASSIC",
    "0.bmp, v3se, , CLASSIC",
    "0.icl, v3se, , TA",
    "32.icl, dgus, , DGUS",
    "32.icl, , dgus, DGUS",
    "0.bmp, , dgus, DGUS",
    "13_font.bin 14_font.bin, dwin, , CLASSIC",
    "13_font.bin 14_font.bin PANELTWIN.TXT, , , CLASSIC"
  })
  void theFilesDecideAndThenTheDialect(String files, String asked, String stored, DwinSetKind kind)
      throws IOException {
    assertThat(kind(files, asked, stored)).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "9.ICO, dwin, use --dialect t5uic1",
    "32.icl, synlink, use --dialect ta",
    "32.icl, t5uic1, use --dialect ta",
    "13.bin 14flat.bin, dwin, use --dialect dgus",
    "13.bin 14indexed.bin 32.icl, ta, use --dialect dgus",
    "0.bmp, t5uic1, use --dialect dwin",
    "CONFIG.TXT, ta, use --dialect dwin",
    "0.bmp, dgus, use --dialect dwin",
    "private/image/9.zico, , give the DWIN_SET",
    "DWIN_SET(A)/0.jpg DWIN_SET(B)/0.jpg README.md, , 'DWIN_SET(A), DWIN_SET(B); name the one'",
    "TJC_SET/tjc.tft, t5uic1, give the DWIN_SET"
  })
  void aDisagreementNamesWhatIsRight(String files, String asked, String advice) {
    assertThatThrownBy(() -> kind(files, asked, null)).hasMessageContaining(advice);
  }
}
