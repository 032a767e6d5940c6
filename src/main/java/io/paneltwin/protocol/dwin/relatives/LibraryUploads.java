package io.paneltwin.protocol.dwin.relatives;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.source.ProjectFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apiguardian.api.API;

/**
 * Stores the pieces in which a host sends a file to flash. A piece that goes on where a file ends
 * joins it, and a library is decoded once its last piece has come.
 */
@API(status = INTERNAL)
public final class LibraryUploads {
  /** Decodes a library that is now whole. */
  public interface Decoder {
    void decode(Transaction transaction, int slot, ProjectFile library) throws IOException;
  }

  /** Tells a library by its start. */
  public interface Format {
    /** Returns how long the library is, or -1 if this is none. */
    long length(ProjectFile file) throws IOException;
  }

  private final T5Module module;
  private final FlashStore flash;
  private final int slotBytes;
  private final Format format;
  private final Decoder decoder;

  public LibraryUploads(T5Module module, int slotBytes, Format format, Decoder decoder) {
    this.module = module;
    this.slotBytes = slotBytes;
    this.format = format;
    this.decoder = decoder;
    flash = module.board.flash();
  }

  /** Returns once the piece would survive a power cut. */
  public void store(int slot, int offset, byte[] piece, int length) throws IOException {
    boolean starts =
        offset == 0
            && format.length(
                    new ProjectFile(
                        "", length, 0, () -> new ByteArrayInputStream(piece, 0, length)))
                > 0;
    int owner;
    String name;
    int position;
    try (Transaction transaction = flash.begin()) {
      owner = starts ? slot : owner(slot);
      name = Libraries.name(owner);
      position = (slot - owner) * slotBytes + offset;
      transaction.patch(name, position, piece, 0, length);
      transaction.delete(DecodedIcons.name(owner));
      transaction.commit();
    }
    try {
      ProjectFile file = new ProjectFile("", flash.length(name), 0, () -> flash.stream(name));
      long whole = format.length(file);
      if (whole > 0 && whole <= position + length) {
        decode(owner, file);
      }
    } finally {
      module.librariesChanged();
    }
  }

  /** Returns the slot of the file that reaches up to this one, or else the slot itself. */
  private int owner(int slot) {
    int owner = slot;
    while (owner > 0 && flash.length(Libraries.name(owner)) <= 0) {
      owner--;
    }
    return flash.length(Libraries.name(owner)) >= (slot - owner) * slotBytes ? owner : slot;
  }

  private void decode(int slot, ProjectFile library) {
    try (Transaction transaction = flash.begin()) {
      decoder.decode(transaction, slot, library);
      transaction.commit();
    } catch (IOException e) {
      module
          .board
          .diagnostics()
          .warn("library " + slot + " is stored, but cannot be used: " + e.getMessage());
    }
  }
}
