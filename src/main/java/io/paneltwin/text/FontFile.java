package io.paneltwin.text;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * One font in our own format, which docs/connect/text.md describes. A shipped one is read a part at
 * a time, on first use, and kept compressed; a project's stays in flash.
 *
 * <p>A look-up inflates one page of 64 code points and leaves the glyph in {@link #page}.
 */
@SuppressWarnings("ByteBufferBackingArray") // Both buffers are whole arrays.
final class FontFile {
  static final int MAGIC = 0x50544631; // "PTF1"
  static final int PAGE_GLYPHS = 64;
  static final int PAGES = 0x10000 / PAGE_GLYPHS;

  /** Magic, the largest inflated page's size, the outline grid. */
  static final int HEADER = 12;

  /** Where the offsets of the pages end. */
  static final int INDEX_END = HEADER + 4 * (PAGES + 1);

  /**
   * The parts of shipped files that somebody has read, so that the next one to need them shares
   * them.
   */
  private static final Map<String, WeakReference<byte[]>> SHARED = new HashMap<>();

  /** A part has 4096 code points, so that one arrow or Korean word does not load all of Chinese. */
  private static final int PART_PAGES = 64;

  private final byte[][] parts = new byte[PAGES / PART_PAGES][];
  private final String name;
  private final RawTypeface.@Nullable Source source;
  private @Nullable Loaded loaded;
  private int pageNumber = -1;
  private int end;

  /** {@code file} holds only the index. */
  private record Loaded(ByteBuffer file, ByteBuffer page, Inflater inflater) {}

  /** Takes the name of a shipped font. */
  FontFile(String name) {
    this(name, null);
  }

  /** What cannot be read from the source counts as missing from the font. */
  FontFile(String name, RawTypeface.@Nullable Source source) {
    this.name = name;
    this.source = source;
  }

  /** Returns where the character's record starts in {@link #page}, or -1 if there is none. */
  int find(char character) {
    Loaded font = load();
    int number = character / PAGE_GLYPHS;
    int from = font.file.getInt(HEADER + 4 * number);
    int to = font.file.getInt(HEADER + 4 * number + 4);
    if (from == to || (number != pageNumber && !inflate(font, number, from, to))) {
      return -1;
    }
    pageNumber = number;
    int at = 2 * PAGE_GLYPHS;
    for (int i = 0; i < character % PAGE_GLYPHS; i++) {
      at += font.page.getChar(2 * i);
    }
    end = at + font.page.getChar(2 * (character % PAGE_GLYPHS));
    return end == at ? -1 : at;
  }

  /** Returns where the record that was found last ends. */
  int end() {
    return end;
  }

  byte[] page() {
    return load().page.array();
  }

  /** Returns how many outline units make the cell's height. */
  int grid() {
    return load().file.getInt(8);
  }

  boolean isLoaded() {
    return loaded != null;
  }

  private boolean inflate(Loaded font, int number, int from, int to) {
    font.inflater.reset();
    if (source == null) {
      int part = number / PART_PAGES;
      int start = font.file.getInt(HEADER + 4 * PART_PAGES * part);
      if (parts[part] == null) {
        parts[part] =
            shared(name, start, font.file.getInt(HEADER + 4 * PART_PAGES * (part + 1)) - start);
      }
      font.inflater.setInput(parts[part], from - start, to - from);
    } else {
      byte[] packed = new byte[to - from];
      if (!source.read(from, packed)) {
        return false;
      }
      font.inflater.setInput(packed);
    }
    pageNumber = -1;
    try {
      font.inflater.inflate(font.page.array());
      return source == null || font.inflater.finished();
    } catch (DataFormatException e) {
      if (source == null) {
        throw new IllegalStateException(damaged(), e);
      }
      // An import has replaced the file, and the pages that use this one are about to stop.
      return false;
    }
  }

  private Loaded load() {
    if (loaded == null) {
      ByteBuffer file =
          ByteBuffer.wrap(source == null ? shared(name, 0, INDEX_END) : new byte[INDEX_END]);
      if (source != null && !source.read(0, file.array())) {
        file = ByteBuffer.allocate(INDEX_END);
      } else if (file.getInt(0) != MAGIC) {
        throw new IllegalStateException(damaged());
      }
      loaded = new Loaded(file, ByteBuffer.allocate(file.getInt(4)), new Inflater(true));
    }
    return loaded;
  }

  private String damaged() {
    return source == null
        ? "the built-in font " + name + " is damaged; install PanelTwin again"
        : "the font " + name + " is damaged; import the project again";
  }

  private static synchronized byte[] shared(String name, int position, int length) {
    String key = name + "@" + position;
    WeakReference<byte[]> known = SHARED.get(key);
    byte[] part = known == null ? null : known.get();
    if (part == null) {
      part = read(name, position, length);
      SHARED.put(key, new WeakReference<>(part));
    }
    return part;
  }

  private static byte[] read(String name, int position, int length) {
    try (InputStream in = FontFile.class.getResourceAsStream(name + ".font")) {
      byte[] bytes = new byte[length];
      requireNonNull(in, name).skipNBytes(position);
      new DataInputStream(in).readFully(bytes);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the built-in font " + name, e);
    }
  }
}
