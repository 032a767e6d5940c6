package io.paneltwin.project.dgus;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.controls.format.IcoEntry;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.Icons;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** Finds libraries that are cut short or damaged, as far as their formats tell. */
final class LibraryChecks {
  private static final int FONT_ZERO_LENGTH = 3_082_752;

  private static final int ICL_HIGHEST_ID_AT = 13;
  private static final byte[] GREY_FONT = "DGUS_2".getBytes(US_ASCII);
  private static final int GREY_LENGTH_AT = 8;

  private LibraryChecks() {}

  /** Checks a library other than an .ICL file or a list of controls, and returns what it is. */
  static String check(ProjectFile file, ImportListener listener) throws IOException {
    if (file.extension().equals("ico")) {
      return "icon library " + file.id() + ", with " + countIcons(file) + " icons";
    }
    requireWholeIfGreyFont(file);
    if (file.id() == 0 && file.length() < FONT_ZERO_LENGTH) {
      listener.note(
          file.name()
              + " is shorter than the "
              + FONT_ZERO_LENGTH
              + " bytes of a whole font 0; the sizes that it lacks come from the built-in font");
    }
    return file.id() == StoredProject.START_VALUES ? "starting values" : "library " + file.id();
  }

  /** Only the last entry of an .ICL file's table may lead nowhere, as the editor often omits it. */
  static void requireAllPictures(ProjectFile icl, BitSet found) throws IOException {
    int highest = ByteBuffer.wrap(icl.head(IclFile.HEADER)).getChar(ICL_HIGHEST_ID_AT);
    IntBuffer table =
        ByteBuffer.wrap(icl.head(IclFile.HEADER + Integer.BYTES * highest))
            .position(IclFile.HEADER)
            .asIntBuffer();
    for (int id = 0; id < table.limit(); id++) {
      if (table.get(id) != 0 && table.get(id) != -1 && !found.get(id)) {
        throw new IOException(
            "it is damaged or encrypted: picture " + id + " is not where its table says");
      }
    }
  }

  private static void requireWholeIfGreyFont(ProjectFile file) throws IOException {
    byte[] head =
        Arrays.copyOf(file.head(GREY_LENGTH_AT + Integer.BYTES), GREY_LENGTH_AT + Integer.BYTES);
    if (Arrays.equals(head, 0, GREY_FONT.length, GREY_FONT, 0, GREY_FONT.length)
        && ByteBuffer.wrap(head).getInt(GREY_LENGTH_AT) > file.length()) {
      throw new IOException("it is cut short: this grey font's header gives a greater length");
    }
  }

  private static int countIcons(ProjectFile file) throws IOException {
    ByteBuffer table = ByteBuffer.wrap(file.head(Icons.TABLE_LENGTH));
    if (table.limit() < Icons.TABLE_LENGTH) {
      throw new IOException("it is cut short, or is not a DWIN icon library");
    }
    int count = 0;
    for (int at = 0; at < table.limit(); at += IcoEntry.SIZE) {
      IcoEntry entry = IcoEntry.at(table, at);
      if (entry.length() > 0 && entry.position() + entry.length() > file.length()) {
        throw new IOException(
            "it is cut short or damaged: icon " + at / IcoEntry.SIZE + " lies past its end");
      }
      count += entry.length() > 0 ? 1 : 0;
    }
    return count;
  }
}
