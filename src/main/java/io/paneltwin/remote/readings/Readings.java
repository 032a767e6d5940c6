package io.paneltwin.remote.readings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ReadingFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** The readings in a store. They belong to no project, so an import leaves them as they are. */
@API(status = INTERNAL)
public final class Readings {
  private final FlashStore flash;
  private byte[] parsed = {};
  private List<Reading> readings = List.of();

  public Readings(FlashStore flash) {
    this.flash = flash;
  }

  /** Returns them as a {@link ReadingFile}, in UTF-8. */
  public byte[] file() throws IOException {
    byte[] file = flash.read(StoredSettings.READINGS);
    return file.length == 0 ? ReadingFile.EMPTY.getBytes(UTF_8) : file;
  }

  public synchronized List<Reading> list() throws IOException {
    byte[] file = flash.read(StoredSettings.READINGS);
    if (!Arrays.equals(file, parsed)) {
      readings =
          file.length == 0 ? List.of() : ReadingFile.read(file).stream().map(Reading::of).toList();
      parsed = file;
    }
    return readings;
  }

  /**
   * Checks a file, and returns it as it is to be stored: plain JSON, or nothing if it has no
   * readings.
   */
  public static byte[] checked(byte[] file) throws IOException {
    List<Node> entries = ReadingFile.read(file);
    byte[] plain =
        entries.isEmpty()
            ? new byte[0]
            : Json.write(Json.object("format", 1, "readings", entries)).getBytes(UTF_8);
    if (plain.length > ReadingFile.MAX_LENGTH) {
      throw new IOException(
          "the readings take more than " + (ReadingFile.MAX_LENGTH >> 10) + " KB");
    }
    return plain;
  }

  /** Replaces them all with what {@link #checked} has returned. */
  public void store(byte[] file) throws IOException {
    try (Transaction transaction = flash.begin()) {
      if (file.length == 0) {
        transaction.delete(StoredSettings.READINGS);
      } else {
        transaction.put(StoredSettings.READINGS, "", file);
      }
      transaction.commit();
    }
  }
}
