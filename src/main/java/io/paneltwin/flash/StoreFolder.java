package io.paneltwin.flash;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;

/** A store in a folder, held against other processes for as long as it is open. */
public final class StoreFolder implements Closeable {
  private static final String CHIP = "flash.nand";

  private final FlashStore store;

  /** Lets go of the folder, or of a throw-away store's file. */
  private final Closeable release;

  private StoreFolder(FlashStore store, Closeable release) {
    this.store = store;
    this.release = release;
  }

  public static boolean exists(Path folder) {
    return Files.exists(folder.resolve(CHIP), LinkOption.NOFOLLOW_LINKS);
  }

  /** Opens the folder's store, making an empty one only if there is none at all. */
  public static StoreFolder open(Path folder, Consumer<String> warnings) throws IOException {
    Files.createDirectories(folder);
    FileChannel lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    FileChip chip = null;
    try {
      if (!tryLock(lock)) {
        throw new StoreInUseException();
      }
      if (!exists(folder)) {
        create(folder);
      }
      chip = new FileChip(folder.resolve(CHIP), true);
      return new StoreFolder(FlashStore.open(chip, warnings), lock);
    } catch (IOException e) {
      lock.close();
      if (chip != null) {
        chip.close();
      }
      throw e;
    }
  }

  /** Opens an empty store that vanishes with the process. */
  public static StoreFolder throwAway(Consumer<String> warnings) throws IOException {
    Path file = Files.createTempFile("paneltwin", ".nand");
    FileChip chip = new FileChip(file, false);
    // Windows deletes a file only once it is closed.
    boolean gone = file.toFile().delete();
    if (!gone) {
      file.toFile().deleteOnExit();
    }
    FlashStore.format(chip);
    return new StoreFolder(
        FlashStore.open(chip, warnings), gone ? chip : () -> Files.deleteIfExists(file));
  }

  public FlashStore store() {
    return store;
  }

  @Override
  public void close() throws IOException {
    store.close();
    release.close();
  }

  private static boolean tryLock(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /** Formats under another name, so that a power cut leaves no half-made store to call damaged. */
  private static void create(Path folder) throws IOException {
    Path draft = folder.resolve(CHIP + ".new");
    Files.deleteIfExists(draft);
    try (FileChip chip = new FileChip(draft, true)) {
      FlashStore.format(chip);
    }
    Files.move(draft, folder.resolve(CHIP), StandardCopyOption.ATOMIC_MOVE);
    syncNames(folder);
    syncNames(folder.toAbsolutePath().resolve(".."));
  }

  /** We have added no name to a read-only folder, and EROFS and SquashFS refuse to sync one. */
  private static void syncNames(Path folder) throws IOException {
    if (Files.isReadable(folder) && Files.isWritable(folder) && File.separatorChar == '/') {
      try (FileChannel names = FileChannel.open(folder)) {
        names.force(true);
      }
    }
  }
}
