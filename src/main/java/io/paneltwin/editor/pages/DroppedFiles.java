package io.paneltwin.editor.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.pages.PageSet;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.text.SavedText;
import io.paneltwin.text.opentype.OpenTypeFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;

/** Checks the pictures and fonts that a user drops, and gives them harmless names. */
final class DroppedFiles {
  private static final int MAX_STEM = 60;

  private DroppedFiles() {}

  /** Returns a plain name whose extension suits the content. Throws if that is of no use. */
  static String nameFor(String given, byte[] content) throws IOException {
    String stem =
        SavedText.composed(given)
            .replaceFirst("(?s).*[/\\\\]", "")
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^-\\p{L}\\p{N}_]+", "-")
            .replaceFirst("(?s)^-*(.{0," + MAX_STEM + "}).*", "$1")
            .replaceFirst("-+$", "");
    try {
      return (stem.isEmpty() ? "file" : stem) + "." + extension(content);
    } catch (IOException e) {
      throw new IOException(given + ": " + Causes.of(e), e);
    }
  }

  private static String extension(byte[] content) throws IOException {
    if (content.length > PageSet.MAX_FILE) {
      throw new IOException("it is larger than 16 MB");
    }
    String start = new String(content, 0, Math.min(content.length, 4), ISO_8859_1);
    if (ImageFiles.isPicture(Arrays.copyOf(content, ImageFiles.SIGNATURE_LENGTH))) {
      ImageFiles.pixels(
          new ProjectFile("", content.length, 0, () -> new ByteArrayInputStream(content)));
      return switch (start.charAt(0)) {
        case 'B' -> "bmp";
        case 'G' -> "gif";
        case '\377' -> "jpg";
        default -> "png";
      };
    }
    if (!start.matches("OTTO|ttcf|true|wOF.|\0\1\0\0")) {
      throw new IOException("it is not a PNG, BMP, JPEG or GIF picture, or a TTF or OTF font");
    }
    OpenTypeFile.convert(content);
    return start.equals("OTTO") ? "otf" : start.equals("ttcf") ? "ttc" : "ttf";
  }
}
