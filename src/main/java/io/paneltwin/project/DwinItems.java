package io.paneltwin.project;

import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks a DWIN_SET's numbered files against each other, and copies them to flash. */
final class DwinItems {
  /** The bit of R2 with which pictures may lie as the viewer sees them. */
  private static final int TURNED = 0x04;

  private DwinItems() {}

  /** Settles the module's size, from the pictures if nobody gave one, and holds them all to it. */
  static void checkSizes(DwinSet set, Map<String, String> settings) throws IOException {
    boolean turned = (Integer.parseInt(settings.getOrDefault("R2", "0"), 16) & TURNED) != 0;
    Map<Item, Size> sizes = new LinkedHashMap<>();
    for (Item item : List.copyOf(set.items.values())) {
      try {
        ItemChecks.check(item);
        if (item.kind() == Item.Kind.PICTURE) {
          sizes.put(item, ImageFiles.size(item.file()));
        }
      } catch (IOException e) {
        set.problem(item.file(), Causes.of(e));
        set.items.remove(item.storedName());
      }
    }
    String given = settings.get(StoredSettings.SIZE);
    if (given == null && sizes.isEmpty()) {
      return;
    }
    Size module = given == null ? commonest(sizes.values(), turned) : parseSize(given);
    settings.put(StoredSettings.SIZE, module.toString());
    sizes.forEach(
        (item, size) -> {
          if (!size.equals(module) && !(turned && size.equals(module.turned()))) {
            set.problem(
                item.file(), "wrong picture size: it is " + size + ", and the module is " + module);
            set.items.remove(item.storedName());
          }
        });
  }

  private static Size commonest(Collection<Size> sizes, boolean turned) {
    Map<Size, Integer> counts = new LinkedHashMap<>();
    sizes.forEach(size -> counts.merge(size, 1, Integer::sum));
    Size size = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    return turned && size.height() > size.width() ? size.turned() : size;
  }

  static Size parseSize(String text) throws IOException {
    try {
      return Size.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IOException(ExtraSettings.NAME + ": " + e.getMessage(), e);
    }
  }

  /** A file that cannot be decoded is one more problem; a store that fails ends the import. */
  static void copy(Item item, DwinSet set, Transaction transaction) throws IOException {
    ProjectFile file = item.file();
    if (item.kind() == Item.Kind.PICTURE) {
      Bitmap picture;
      try {
        picture = ImageFiles.pixels(file);
      } catch (IOException e) {
        set.problem(file, Causes.of(e));
        return;
      }
      if (set.problems.isEmpty()) {
        Pictures.write(transaction, item.id(), file.name(), picture);
      }
    } else if (set.problems.isEmpty()) {
      try (InputStream in = file.open();
          OutputStream out = transaction.create(item.storedName(), file.name())) {
        in.transferTo(out);
      } catch (IOException e) {
        throw new IOException(file.name() + ": " + Causes.of(e), e);
      }
    }
  }
}
