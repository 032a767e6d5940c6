package io.paneltwin.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.device.UsbDrive;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.runtime.Board;
import java.io.IOException;
import java.util.Map;

/** The page projects in flash. */
public final class Projects {
  private Projects() {}

  /** Returns a stored project; one without pages if there is none. */
  public static Node load(FlashStore flash, int number) throws IOException {
    byte[] json = flash.read(PageFiles.file(Format.fileName(number)));
    Node project = json.length == 0 ? Node.EMPTY : Json.parse(new String(json, UTF_8));
    int format = ProjectProperties.FORMAT.of(project);
    if (format > Format.VERSION) {
      throw new IOException(
          "the stored pages are in format " + format + ", which needs a later release");
    }
    return project;
  }

  /** Deletes them all, and has the USB drive emptied. What a host has stored stays. */
  public static void erase(Board board) throws IOException {
    PageFiles.erase(board.flash());
    new StoredSettings(board.flash()).update(Map.of(StoredSettings.PROJECT, ""));
    board.drive().request(UsbDrive.Request.ERASE);
    board.drive().request(UsbDrive.Request.UNLOCK);
  }

  /** Hides the USB drive from the PC, or shows it. */
  public static void lockDrive(Board board, boolean locked) {
    try {
      board.drive().request(locked ? UsbDrive.Request.LOCK : UsbDrive.Request.UNLOCK);
    } catch (IOException e) {
      board.diagnostics().warn("cannot lock the USB drive: " + e.getMessage());
    }
  }
}
