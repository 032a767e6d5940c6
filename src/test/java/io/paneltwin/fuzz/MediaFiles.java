package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.Wav;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.MemoryProject;
import io.paneltwin.project.source.FileTree;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import io.paneltwin.text.Typesetter;
import io.paneltwin.text.opentype.OpenTypeFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Fonts, pictures, sounds and archives. Libraries read most of each, and our code the rest. */
final class MediaFiles {
  private static final char[] TEXT = "AV0g\u00C4".toCharArray();

  /** Larger pictures are no different, and only slow. */
  private static final int MOST_PIXELS = 128 * 128;

  private MediaFiles() {}

  static Parser font() throws IOException {
    Canvas canvas = new Canvas(new Size(64, 48));
    return Parser.of(
        Share.staged(
            MediaFiles::openFont,
            256,
            input -> {
              byte[] converted;
              try {
                converted = OpenTypeFile.convert(input);
              } catch (IOException e) {
                Parser.requireCause(e);
                return;
              }
              Typefaces faces = new Typefaces();
              faces.addFamily(
                  "own",
                  (position, into) -> {
                    System.arraycopy(converted, position, into, 0, into.length);
                    return true;
                  });
              String name = "own-" + (8 + Math.floorMod(Arrays.hashCode(input), 193));
              for (Typeface face : List.of(faces.smooth(name), faces.named(name))) {
                new Typesetter().draw(canvas, face, 0, 0, TEXT, 0, TEXT.length, (short) -1);
              }
            }),
        filesIn("io/paneltwin/fuzz/fonts"));
  }

  /** FontBox throws all kinds of things, which only the conversion puts into words. */
  private static void openFont(byte[] file) throws IOException {
    try {
      new OpenTypeFile(file).kerning('0');
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      throw new IOException("the font is damaged", e);
    }
  }

  static Parser picture() throws IOException {
    List<byte[]> seeds = filesIn("io/paneltwin/project/pictures");
    seeds.add(ImageFiles.encode(new Canvas(new Size(3, 2)), "bmp"));
    seeds.add(Files.readAllBytes(Path.of("docs/dashboard/warning.png")));
    seeds.add(ImageFiles.encode(new Canvas(new Size(3, 2)), "gif"));
    return Parser.of(
        input -> {
          ProjectFile file = MemoryProject.file("a", input);
          try {
            if (ImageFiles.size(file).area() <= MOST_PIXELS && Share.oneIn(16)) {
              ImageFiles.pixels(file);
              ImageFiles.sprite(file);
              ImageFiles.fittedPhoto(input, new Size(2, 2));
            }
          } catch (IOException e) {
            Parser.requireCause(e);
          }
        },
        seeds);
  }

  static Parser sound() {
    return Parser.of(
        input -> {
          try (InputStream sound = Wav.open(new ByteArrayInputStream(input))) {
            sound.read(new byte[4096]);
          } catch (IOException e) {
            // A header that is cut short has no message, and its callers find words for that.
            assertThat(Causes.of(e)).isNotBlank();
          }
        },
        Stream.of("0100 0100 401F0000 803E0000 0200 1000", "0600 0200 401F0000 803E0000 0200 0800")
            .map(
                format ->
                    hex(
                        ascii("RIFF")
                            + "28000000"
                            + ascii("WAVEfmt ")
                            + "10000000"
                            + format
                            + ascii("data")
                            + "04000000 01020304"))
            .toList());
  }

  /** Its entries are listed, and then every file in it is read. */
  static Parser archive() throws IOException {
    Scratch scratch = new Scratch();
    List<byte[]> seeds = filesIn("io/paneltwin/project/archives");
    // The plain tar there is longer than any input.
    ByteArrayOutputStream small = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(small, 512)) {
      TarArchiveEntry entry = new TarArchiveEntry("a/0.bin");
      entry.setModTime(0);
      tar.putArchiveEntry(entry);
      tar.closeArchiveEntry();
    }
    seeds.add(small.toByteArray());
    return Parser.of(
        Share.staged(
            input -> FileTree.requireSmallZip(scratch.write(input), 100, 1 << 20),
            8,
            input -> Parser.mayRefuse(same -> readAll(scratch.write(same)), input)),
        seeds);
  }

  private static void readAll(Path archive) throws IOException {
    FileTree.requireSmallZip(archive, 100, 1 << 20);
    try (FileTree tree = FileTree.open(archive)) {
      for (ProjectFile file : tree.root().filesByPath(5).values()) {
        file.head(1 << 20);
      }
    }
  }

  /** Reads a folder of the tests' resources. */
  static List<byte[]> filesIn(String folder) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
      for (Path file : files.sorted().toList()) {
        contents.add(Files.readAllBytes(file));
      }
    }
    return contents;
  }
}
