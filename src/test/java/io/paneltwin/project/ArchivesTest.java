package io.paneltwin.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The samples come from 7-Zip, Info-ZIP and GNU tar. Those named "deep" hold
 * repo/firmware/lcd/DWIN_SET with R1=03, 0.png, a hard link to it, and a library with a long name.
 */
class ArchivesTest {
  @TempDir Path folder;

  private final Rig rig = new Rig(new Dwin(), 96, 56);
  private final ImportLog log = new ImportLog();

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = ArchivesTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static byte[] sample(String name) throws IOException {
    return resource("archives/" + name);
  }

  /** Its name says nothing, like an upload's. */
  private Path save(byte[] archive) throws IOException {
    return Files.write(Files.createTempFile(folder, "upload", ""), archive);
  }

  private void load(byte[] archive) throws IOException {
    load(save(archive));
  }

  private void load(Path project) throws IOException {
    try (ProjectSource source = ProjectSource.open(project)) {
      new Importer(rig.flash, Map.of(), log).load(source);
    }
  }

  private static byte[] pagesNaming(String picture) {
    return "{\"format\": 1, \"size\": [2, 2], \"pages\": [{\"id\": 0, \"picture\": \"%s\"}]}"
        .formatted(picture)
        .getBytes(UTF_8);
  }

  private static byte[] gzippedHeader(byte type, long length, int zeros) throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry("DWIN_SET/0.mp4", type);
    entry.setSize(length);
    byte[] header = new byte[512];
    entry.writeEntryHeader(header);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(header);
      out.write(new byte[zeros]);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "bzip2.zip", "7z", "tar", "tar.gz", "tar.xz", "tar.bz2"})
  void everyKindIsSearchedAsDeeplyAsItsFolder(String kind) throws IOException {
    load(sample("deep." + kind));
    assertThat(rig.flash.names(""))
        .containsExactly("library/5", "picture/0", "picture/1", "settings");
    assertThat(rig.flash.read("library/5")).asString().isEqualTo("font");
    assertThat(rig.flash.origin("library/5")).isEqualTo("5 字库" + "x".repeat(100) + ".hzk");
    assertThat(new StoredSettings(rig.flash).get("R1")).isEqualTo("03");
    Pictures pictures = new Pictures(rig.flash, new Size(96, 56));
    short[] expected =
        ImageFiles.fittedPhoto(resource("pictures/expected.png"), new Size(96, 56)).pixels();
    assertThat(pictures.load(0).pixels()).isEqualTo(expected);
    assertThat(pictures.load(1).pixels()).isEqualTo(expected);
  }

  @Test
  void aCommentInACodePageDoesNoHarm() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file, Charset.forName("GBK"))) {
      ZipEntry entry = new ZipEntry("DWIN_SET/40.bin");
      entry.setComment("触摸");
      zip.putNextEntry(entry);
      zip.write(42);
    }
    load(file.toByteArray());
    assertThat(rig.flash.read("library/40")).containsExactly(42);
  }

  @Test
  void deflate64() throws IOException {
    load(sample("deflate64.zip"));
    assertThat(log.lines).contains("loaded 00_a.bmp: picture 0", "loaded 02_图.bmp: picture 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"umlaut-macos.zip", "umlaut-windows.zip"})
  void anAccentedNameFromAMacOrWindows(String name) throws IOException {
    load(sample(name));
    assertThat(log.lines)
        .containsExactlyInAnyOrder("loaded Küche.png: picture", "loaded pages.json: 1 page");
  }

  @ParameterizedTest
  @CsvSource({
    "IBM850, Größe.png",
    "IBM850, écran/arrêt.png",
    "IBM850, 20°C.png",
    "IBM850, señal_Ø.png",
    "IBM437, Menü.png",
    "GBK, 背景.png",
    "GBK, 钟.png",
    "GBK, 图.png",
    "windows-31j, 表紙の絵.png",
    "EUC-KR, 배경.png",
    "Big5, 開機畫面.png",
    "IBM866, Фон.png",
    "IBM852, tło.png",
    "IBM857, giriş.png",
    "GBK, 图片/a开机b.png",
    "GBK, 開機畫面.png"
  })
  void namesInACodePage(String charset, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName(charset))) {
      zip.putNextEntry(new ZipEntry("pages.json"));
      zip.write(pagesNaming(name));
      zip.putNextEntry(new ZipEntry(name));
      zip.write(Bmp.of(24, 40, false));
    }
    load(bytes.toByteArray());
    assertThat(PageFiles.load(rig.flash, name).pixels()).isEqualTo(Bmp.RGB565);
    assertThat(log.lines).noneMatch(line -> line.startsWith("skipped"));
  }

  @Test
  void aNameMatchesHoweverItsAccentsAreStored() throws IOException {
    String apart = Normalizer.normalize("Küche.png", Normalizer.Form.NFD);
    load(Bytes.zip(Map.of("pages.json", pagesNaming(apart), "Küche.png", Bmp.of(24, 40, false))));
    assertThat(PageFiles.pictures(rig.flash)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "password.zip, it is protected by a password",
    "password-aes.zip, it is protected by a password",
    "password.7z, it is protected by a password",
    "password-names.7z, it is protected by a password",
    "lzma.zip, it is packed with LZMA",
    "ppmd.7z, such as PPMd",
    "dictionary.tar.xz, MB of memory",
    "lone.gz, it is one compressed file"
  })
  void whatCannotBeReadIsRefusedWithItsCause(String name, String cause) {
    assertThatThrownBy(() -> load(sample(name))).hasMessageContainingAll(cause, "unpack it");
  }

  @Test
  void aRarAndAStrangerAreToldApart() {
    assertThatThrownBy(() -> load("Rar!\032\007".getBytes(UTF_8))).hasMessageContaining("RAR");
    assertThatThrownBy(() -> load(new byte[0]))
        .hasMessageContaining("neither a folder nor a whole zip, 7z or tar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "7z", "tar", "tar.gz", "tar.xz", "tar.bz2"})
  void aCutArchiveIsRefusedAndLeavesTheStore(String kind) throws IOException {
    load(sample("deflate64.zip"));
    Map<String, String> before = new StoredSettings(rig.flash).all();
    byte[] whole = sample("deep." + kind);
    boolean tar = kind.equals("tar");
    // A tar's second blank record carries nothing.
    for (int length = whole.length - (tar ? 1024 : 1);
        length >= (tar ? 512 : 8);
        length -= tar ? 128 : 23) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> load(cut), "%d bytes", length)
          .hasMessageContaining("not a whole " + kind + " file, but cut short");
    }
    assertThat(new StoredSettings(rig.flash).all()).isEqualTo(before);
    assertThat(Pictures.ids(rig.flash)).containsExactly(0, 1, 2);
  }

  @ParameterizedTest
  @CsvSource({"deep.7z, 200", "deep.tar.gz, 200", "deflate64.zip, 100"})
  void aFlippedBitIsFound(String name, int at) throws IOException {
    byte[] archive = sample(name);
    archive[at] ^= 0x10;
    assertThatThrownBy(() -> load(archive)).hasMessageContaining("damaged");
  }

  @Test
  void aTarIsRefusedByWhatItsHeadersAnnounce() {
    assertThatThrownBy(() -> load(gzippedHeader(TarArchiveEntry.LF_NORMAL, (1 << 30) + 1, 0)))
        .hasMessage("the archive is too large: it can hold 20000 files and unpack to 1024 MB");
    assertThatThrownBy(
            () -> load(gzippedHeader(TarArchiveEntry.LF_GNUTYPE_LONGNAME, 1 << 30, 2 << 20)))
        .hasMessageContaining("more than 1 MB of data that belong to no file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "bzip2.zip", "7z", "tar.gz"})
  void anUploadOfAnyKindIsHeldToItsLimits(String kind) throws IOException {
    Path file = save(sample("deep." + kind));
    ProjectSource.requireSmallZip(file, 8, 1000);
    assertThatThrownBy(() -> ProjectSource.requireSmallZip(file, 3, 1000))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> ProjectSource.requireSmallZip(file, 8, 200))
        .hasMessageContaining("too large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DWIN_SET.7z", "dwin_set.TGZ", "PAGES.tar.gz", "DWIN_SET.zip"})
  void aCardMayHoldAnyKind(String name) throws IOException {
    Path file = Files.createFile(folder.resolve(name));
    assertThat(ProjectSource.findOnMedium(folder)).isEqualTo(file);
  }

  @Test
  void aStartUnpacksNothingToSeeThatAnArchiveIsCurrent() throws IOException {
    byte[] archive = sample("deep.tar.gz");
    Path file = save(archive);
    load(file);
    FileTime time = Files.getLastModifiedTime(file);
    Arrays.fill(archive, 10, archive.length, (byte) 0);
    Files.setLastModifiedTime(Files.write(file, archive), time);
    Importer importer = new Importer(rig.flash, Map.of(), log);
    try (ProjectSource source = ProjectSource.open(file)) {
      assertThat(importer.isCurrent(source)).isTrue();
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      assertThat(importer.isCurrent(source)).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"./img/bg.png", "img\\\\bg.png", "IMG/BG.PNG"})
  void aPictureIsNotListedAsUnusedHoweverItsPathIsSpelt(String path) throws IOException {
    load(Bytes.zip(Map.of("pages.json", pagesNaming(path), "img/bg.png", Bmp.of(24, 40, false))));
    assertThat(log.lines).hasSize(2).allMatch(line -> line.startsWith("loaded"));
  }

  @Test
  void aDamagedEntryIsNamed() throws IOException {
    byte[] archive = Bytes.zip(Map.of("panel/pages.json", pagesNaming("a.png")));
    // The entry's data follow a header of 30 bytes and its name.
    archive[30 + "panel/pages.json".length() + 20] ^= 0x10;
    assertThatThrownBy(() -> load(archive))
        .hasMessageStartingWith("panel/pages.json is damaged in the zip");
  }

  @Test
  void anArchiveWithinIsPointedTo() {
    assertThatThrownBy(() -> load(Bytes.zip(Map.of("lcd/Source.ZIP", sample("deep.zip")))))
        .hasMessageContaining("no project, but the archive Source.ZIP");
  }
}
