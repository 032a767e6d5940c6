package io.paneltwin.flash;

import io.paneltwin.fuzz.Parser;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A store whose pages are changed, and perhaps sealed again so that their checksums hide nothing.
 */
public final class SpoiltStore {
  private static final int EDIT = 5;
  private static FaultyChip good;
  private static int[] used;

  private SpoiltStore() {}

  /**
   * Takes edits of five bytes: which page, the offset in it, whether to seal it, and what to XOR
   * in.
   */
  public static void open(byte[] edits) throws IOException {
    if (good == null) {
      make();
    }
    FaultyChip chip = good.afterPowerCut(new Random(1));
    Page page = new Page();
    for (int at = 0; at + EDIT <= edits.length; at += EDIT) {
      int number = used[(edits[at] & 0xFF) % used.length];
      chip.read(number, page.bytes);
      page.bytes[ByteBuffer.wrap(edits).getChar(at + 1) % FlashChip.PAGE_SIZE] ^= edits[at + 4];
      if (edits[at + 3] != 0) {
        ByteBuffer label = ByteBuffer.wrap(page.bytes).position(Page.PAYLOAD);
        page.seal(label.getInt(), label.getInt(), label.getInt());
      }
      chip.overwrite(number, page.bytes);
    }
    try {
      use(FlashStore.open(chip, warning -> {}));
    } catch (IOException e) {
      Parser.requireCause(e);
    }
  }

  private static void use(FlashStore store) throws IOException {
    for (String name : store.names("")) {
      store.read(name);
    }
    Pictures pictures = new Pictures(store, new Size(2, 2));
    for (int id : Pictures.ids(store)) {
      pictures.get(id);
    }
    for (String name : PageFiles.pictures(store)) {
      PageFiles.load(store, name);
    }
    new StoredSettings(store).update(Map.of("a", "b"));
  }

  private static void make() throws IOException {
    good = FaultyChip.formatted(24);
    FlashStore store = FlashStore.open(good, warning -> {});
    Bitmap picture = new Bitmap(new Size(2, 2), new short[4]);
    try (Transaction transaction = store.begin()) {
      Pictures.write(transaction, 7, "7.bmp", picture);
      transaction.put(PageFiles.picture("a"), "a", PageFiles.encode(picture));
      transaction.commit();
    }
    UserFlash.write(store, 9000, new byte[] {1}, 0, 1);
    Page page = new Page();
    List<Integer> sealed = new ArrayList<>();
    for (int number = 0; number < good.extent() * FlashChip.BLOCK_PAGES; number++) {
      good.read(number, page.bytes);
      if (page.is(Page.DATA) || page.is(Page.JOURNAL) || page.is(Page.ANCHOR)) {
        sealed.add(number);
      }
    }
    used = sealed.stream().mapToInt(Integer::intValue).toArray();
  }
}
