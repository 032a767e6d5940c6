package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Wav;
import io.paneltwin.flash.Icons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Transaction;
import io.paneltwin.flash.UserMemory;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.sound.sampled.AudioInputStream;
import org.apiguardian.api.API;

/** Finds files that are cut short or too long for their place, as far as their formats tell. */
@API(status = INTERNAL)
public final class NumberedFileChecks {
  public static final String WINDOWS_ICON_REASON =
      "it is a Windows icon, and not a DWIN icon library";

  private static final byte[] WINDOWS_ICON = {0, 0, 1, 0};
  private static final int TOUCH_FILE = 0x1E;
  private static final int TOUCH_ENTRY = 16;

  private NumberedFileChecks() {}

  static void check(NumberedFile item) throws IOException {
    ProjectFile file = item.file();
    requireContent(file);
    switch (item.kind()) {
      case LIBRARY -> checkLibrary(file, item.id());
      case SOUND -> checkSound(file);
      case MEMORY ->
          requireRoom(
              file, Math.min(UserMemory.PAGE, UserMemory.END - item.id() * UserMemory.PAGE));
      case VIDEO, PICTURE -> requireRoom(file, Transaction.MAX_LENGTH);
    }
  }

  /** In a DWIN library these bytes would be an icon with no width or height, but with pixels. */
  public static boolean isWindowsIcon(ProjectFile file) throws IOException {
    return file.extension().equals("ico")
        && Arrays.equals(file.head(WINDOWS_ICON.length), WINDOWS_ICON);
  }

  /** Checks a classic .ICO library. */
  public static void checkIcons(ProjectFile file) throws IOException {
    if (file.length() < Icons.TABLE_LENGTH) {
      throw new IOException("it is cut short, or is not a DWIN icon library");
    }
    long needed = Icons.lengthNeeded(ByteBuffer.wrap(file.head(Icons.TABLE_LENGTH)));
    if (file.length() < needed) {
      throw new IOException(
          "it is cut short: its icons need " + needed + " bytes, and it has " + file.length());
    }
  }

  public static void checkTouchFile(ProjectFile file) throws IOException {
    byte[] bytes = file.head(Libraries.room(TOUCH_FILE));
    int at = 0;
    while (at < bytes.length && bytes[at] != (byte) 0xFF) {
      at += TOUCH_ENTRY;
    }
    if (at > bytes.length) {
      throw new IOException(
          "the touch file is cut short in its last entry; each entry has "
              + TOUCH_ENTRY
              + " bytes");
    }
  }

  private static void checkLibrary(ProjectFile file, int slot) throws IOException {
    requireRoom(file, Libraries.room(slot));
    if (file.extension().equals("ico")) {
      checkIcons(file);
    } else if (slot == TOUCH_FILE && file.extension().equals("bin")) {
      checkTouchFile(file);
    }
  }

  private static void checkSound(ProjectFile file) throws IOException {
    requireRoom(file, Transaction.MAX_LENGTH);
    try (InputStream bytes = file.open();
        AudioInputStream sound = Wav.open(bytes)) {
      long frames =
          sound.transferTo(OutputStream.nullOutputStream()) / sound.getFormat().getFrameSize();
      if (frames < sound.getFrameLength()) {
        throw new IOException(
            "it is cut short: it has " + frames + " of " + sound.getFrameLength() + " samples");
      }
    }
  }

  public static void requireContent(ProjectFile file) throws IOException {
    if (file.head(1).length == 0) {
      throw new IOException("the file is empty");
    }
  }

  public static void requireRoom(ProjectFile file, long most) throws IOException {
    if (file.length() > most) {
      throw new IOException(
          "it has "
              + file.length()
              + " bytes, and only "
              + most
              + " fit in the flash area for a file of this kind and number");
    }
  }
}
