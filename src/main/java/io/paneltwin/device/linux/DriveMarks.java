package io.paneltwin.device.linux;

import io.paneltwin.device.UsbDrive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Leaves empty files for the SD image's drive script, which has the rights that we lack. */
public record DriveMarks(Path folder) implements UsbDrive {
  @Override
  public void request(Request request) throws IOException {
    Path mark =
        Files.createDirectories(folder)
            .resolve(request == Request.ERASE ? "drive-erase" : "drive-locked");
    if (request == Request.UNLOCK) {
      Files.deleteIfExists(mark);
    } else if (!Files.exists(mark)) {
      Files.createFile(mark);
    }
  }
}
