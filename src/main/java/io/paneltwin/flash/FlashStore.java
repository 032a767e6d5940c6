package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Named files on a {@link FlashChip}, changed in transactions that are whole or absent after a
 * power cut.
 *
 * <p>Any thread may use it, but there is one transaction at a time. The store's monitor guards only
 * what readers use, and is never held while the chip writes or syncs. All else belongs to the
 * writer at the front of the queue.
 */
public final class FlashStore implements Closeable {
  /** Once in this many transactions a block of unchanging data moves, to share the wear. */
  private static final int REST_INTERVAL = 64;

  private final FlashChip chip;
  private final Consumer<String> warnings;
  private final NavigableMap<String, FileLocation> catalogue = new TreeMap<>();
  private final Anchors anchors;
  private final BlockAllocator blocks;
  private final Page page = new Page();
  private final WriterQueue writers = new WriterQueue();
  private volatile Waiting waiting = Waiting.ALONE;
  private @Nullable WordReader words;
  private Journal journal;
  private int epoch;

  /** Transactions begun in this run. */
  private long transactions;

  /** Whether a failed commit may have reached the chip, so that its blocks must stay untouched. */
  private boolean inDoubt;

  private FlashStore(FlashChip chip, Anchors anchors, Journal journal, Consumer<String> warnings)
      throws IOException {
    this.chip = chip;
    this.anchors = anchors;
    this.journal = journal;
    this.epoch = journal.epoch;
    this.warnings = warnings;
    this.blocks = new BlockAllocator(chip, journal);
  }

  /** Makes a new chip an empty store. */
  public static void format(FlashChip chip) throws IOException {
    Journal none = new Journal(chip, 0, new int[0], 0);
    new FlashStore(chip, new Anchors(chip), none, warning -> {}).commit(new Changes());
  }

  /** Reads the catalogue and no data. Opening writes nothing. */
  public static FlashStore open(FlashChip chip, Consumer<String> warnings) throws IOException {
    Anchors anchors = new Anchors(chip);
    Journal journal = anchors.read();
    int extent = chip.extent();
    BitSet claimed = new BitSet();
    for (int block : journal.blocks) {
      claim(
          claimed,
          (long) block * FlashChip.BLOCK_PAGES,
          FlashChip.BLOCK_PAGES,
          extent,
          "its list of files");
    }
    FlashStore store = new FlashStore(chip, anchors, journal, warnings);
    journal.replay(store.catalogue, warnings);
    for (Map.Entry<String, FileLocation> file : store.catalogue.entrySet()) {
      for (int number : file.getValue().pages) {
        if (number != FileLocation.HOLE) {
          claim(claimed, number, 1, extent, file.getKey());
        }
      }
      store.blocks.count(file.getValue(), 1);
    }
    store.blocks.release(journal);
    return store;
  }

  /** Returns the names that start with {@code prefix}, in order. */
  public synchronized List<String> names(String prefix) {
    return List.copyOf(catalogue.subMap(prefix, prefix + Character.MAX_VALUE).keySet());
  }

  /** Returns a file's length in bytes, or -1 if there is no such file. */
  public synchronized int length(String name) {
    FileLocation file = catalogue.get(name);
    return file == null ? -1 : file.length;
  }

  /** Returns the project file that this one came from; empty if there was none. */
  public synchronized String origin(String name) {
    FileLocation file = catalogue.get(name);
    return file == null ? "" : file.origin;
  }

  /** Reads part of a file. Whatever was never written reads as FF. */
  public synchronized void read(String name, int position, byte[] into, int offset, int length)
      throws IOException {
    FileLocation file = catalogue.get(name);
    int done = 0;
    while (done < length) {
      int skip = (position + done) % Page.PAYLOAD;
      int count = Math.min(Page.PAYLOAD - skip, length - done);
      readPage(name, file, (position + done) / Page.PAYLOAD, page);
      System.arraycopy(page.bytes, skip, into, offset + done, count);
      done += count;
    }
  }

  /** Reads a whole file; a missing one is empty. */
  public synchronized byte[] read(String name) throws IOException {
    byte[] bytes = new byte[Math.max(length(name), 0)];
    read(name, 0, bytes, 0, bytes.length);
    return bytes;
  }

  /** Reads a file that may be too large to hold. */
  public InputStream stream(String name) {
    return new BufferedInputStream(new StoredFileStream(this, name), 8 * Page.PAYLOAD);
  }

  /** Sets how writers wait. Until then, one that finds another at work is refused. */
  @API(status = INTERNAL)
  public void setWaiting(Waiting how) {
    waiting = how;
  }

  /** Starts the only transaction, after those that came first and after reclaiming dead space. */
  public Transaction begin() throws IOException {
    Object place = writers.join(waiting.mayQueue());
    boolean begun = false;
    try {
      waiting.during(
          () -> {
            writers.awaitFront(place);
            tidy();
          });
      begun = true;
    } finally {
      if (!begun) {
        writers.leave(place);
      }
    }
    return new Transaction(this, place);
  }

  @Override
  public synchronized void close() throws IOException {
    chip.close();
  }

  void sync() throws IOException {
    waiting.during(chip::sync);
  }

  /** Fills an array with little-endian words from an even position on. The file must have them. */
  synchronized void readWords(String name, int position, short[] into) throws IOException {
    FileLocation file = catalogue.get(name);
    if (file == null || file.length - position < 2 * into.length) {
      throw new IOException(name + " was replaced while it was being read");
    }
    if (words == null) {
      words = new WordReader(this, chip);
    }
    words.read(name, file, position, into);
  }

  synchronized @Nullable FileLocation entry(String name) {
    return catalogue.get(name);
  }

  synchronized void readPage(String name, @Nullable FileLocation file, int index, Page into)
      throws IOException {
    if (file == null || index >= file.pages.length || file.pages[index] == FileLocation.HOLE) {
      Arrays.fill(into.bytes, (byte) 0xFF);
      return;
    }
    chip.read(file.pages[index], into.bytes);
    if (!into.is(Page.DATA, name.hashCode(), index)) {
      if (!into.correct() || !into.is(Page.DATA, name.hashCode(), index)) {
        throw new DamagedStoreException(
            "flash page " + index + " of " + name + " fails its checksum");
      }
      warnings.accept(
          "flash: corrected a flipped bit in "
              + name
              + "; nothing is lost, but the SD card may be wearing out");
    }
  }

  /** Writes a data page, leaving room to move a block and to start a journal. */
  int writePage(String name, int index, Page data) throws IOException {
    return blocks.append(
        data.seal(Page.DATA, name.hashCode(), index).bytes, journal.blocks.length + 4);
  }

  /** Ends the transaction, and lets the next writer in. */
  void end(Object place, boolean committed) {
    if (!committed) {
      discard();
    }
    writers.leave(place);
  }

  /** Makes the changes safe, and only then lets readers see them. */
  void commit(Changes changes) throws IOException {
    waiting.during(() -> record(changes));
    for (String name : changes.deleted) {
      forget(name);
    }
    for (Map.Entry<String, FileLocation> file : changes.put.entrySet()) {
      forget(file.getKey());
      blocks.count(file.getValue(), 1);
    }
    synchronized (this) {
      changes.applyTo(catalogue);
    }
    blocks.release(journal);
  }

  private void tidy() throws IOException {
    if (transactions == 0) {
      // What an earlier run left in the system's cache must be safe before its garbage is reused.
      chip.sync();
    }
    if (inDoubt) {
      // Recording the catalogue as it stands overrules the commit that failed.
      commit(new Changes());
    }
    if (++transactions % REST_INTERVAL == 0) {
      evacuate(blocks.resting());
    }
    for (int block = blocks.victim(); block >= 0; block = blocks.victim()) {
      evacuate(block);
    }
  }

  /** Pages that were written but not committed become garbage. */
  private void discard() {
    blocks.abandonHead();
    if (!inDoubt) {
      blocks.release(journal);
    }
  }

  /** Syncs the data pages, then records the changes: the moment at which they all happen. */
  private void record(Changes changes) throws IOException {
    byte[] record = changes.encode();
    if (journal.hasRoomFor(record)) {
      chip.sync();
      inDoubt = true;
      journal.append(record);
    } else {
      startJournal(changes);
    }
    inDoubt = false;
  }

  private void startJournal(Changes changes) throws IOException {
    Changes all = new Changes();
    all.put.putAll(catalogue);
    changes.applyTo(all.put);
    byte[] snapshot = all.encode();
    int[] fresh = new int[Journal.blocksFor(snapshot.length)];
    if (fresh.length > Anchors.MAX_JOURNAL_BLOCKS) {
      throw new IOException("the store is full: its list of files cannot grow any more");
    }
    Journal next = new Journal(chip, ++epoch, fresh, snapshot.length);
    try {
      for (int i = 0; i < fresh.length; i++) {
        fresh[i] = blocks.takeBlock(0);
      }
      next.start(snapshot);
    } catch (IOException e) {
      blocks.giveBack(fresh);
      throw e;
    }
    journal.close();
    inDoubt = true;
    anchors.write(next);
    journal = next;
  }

  /** Copies a block's live pages to the head as they are, so that it becomes free. */
  private void evacuate(int block) throws IOException {
    if (block < 0) {
      return;
    }
    Changes moves = new Changes();
    byte[] copy = new byte[FlashChip.PAGE_SIZE];
    boolean committed = false;
    try {
      for (Map.Entry<String, FileLocation> named : catalogue.entrySet()) {
        FileLocation file = named.getValue();
        for (int i = 0; i < file.pages.length; i++) {
          if (file.pages[i] / FlashChip.BLOCK_PAGES == block) {
            FileLocation moved = moves.put.computeIfAbsent(named.getKey(), name -> file.copy());
            chip.read(file.pages[i], copy);
            moved.pages[i] = blocks.append(copy, journal.blocks.length);
          }
        }
      }
      commit(moves);
      committed = true;
    } finally {
      if (!committed) {
        discard();
      }
    }
  }

  private void forget(String name) {
    FileLocation old = catalogue.get(name);
    if (old != null) {
      blocks.count(old, -1);
    }
  }

  /** Holds a run of pages to lie on the chip, and to have no other owner. */
  private static void claim(BitSet claimed, long first, int count, int extent, String owner)
      throws IOException {
    long block = first / FlashChip.BLOCK_PAGES;
    if (block < Anchors.BLOCKS || block >= extent) {
      throw new DamagedStoreException("it has been cut short, and " + owner + " is missing");
    }
    if (claimed.get((int) first)) {
      throw new DamagedStoreException(owner + " overlaps other stored data");
    }
    claimed.set((int) first, (int) first + count);
  }
}
