package io.paneltwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The shipped typefaces, named by family and height, such as {@code bold-24}, or by family and
 * cell, such as {@code digits-40x64}.
 */
public final class Typefaces {
  private static final String SIDE = "([1-9][0-9]?|1[0-9][0-9]|2[0-4][0-9]|25[0-5])";

  /** The heights that may follow a family's name and a hyphen. */
  @API(status = INTERNAL)
  public static final String HEIGHTS = "([89]|[1-9][0-9]|1[0-9][0-9]|200)";

  public static final String NAMES =
      "(sans|bold|digits|mono)-" + HEIGHTS + "|(digits|mono)-" + SIDE + "x" + SIDE;

  /** The heights at which sans and bold have hinted bitmaps. */
  static final List<Integer> STRIKES = List.of(16, 24, 32);

  private final BuiltInFont cells = new BuiltInFont();
  private final Map<String, FontFile> files = new HashMap<>();
  private final Map<String, Typeface> made = new HashMap<>();
  private final Map<String, FontFile> ownFamilies = new HashMap<>();
  private final Map<String, Typeface> smoothed = new HashMap<>();
  private final @Nullable Typeface[] icons = new Typeface[Glyph.MAX_SIDE + 1];
  private @Nullable OutlineRasterizer rasterizer;
  private int ids;

  /**
   * Takes a name that matches {@link #NAMES}, or an added family with one of the {@link #HEIGHTS}.
   */
  public Typeface named(String name) {
    Typeface face = made.get(name);
    if (face == null) {
      face = make(name);
      made.put(name, face);
    }
    return face;
  }

  /**
   * Adds a family of a project's own, or replaces a shipped one, from a file that {@link
   * FontFileWriter} wrote.
   */
  @API(status = INTERNAL)
  public void addFamily(String family, RawTypeface.Source file) {
    ownFamilies.put(family, new FontFile(family, file));
  }

  /** Like {@link #named}, for a face that a {@link Typesetter} draws anti-aliased. */
  @API(status = INTERNAL)
  public Typeface smooth(String name) {
    Typeface face = smoothed.get(name);
    if (face == null) {
      face = makeSmooth(name);
      smoothed.put(name, face);
    }
    return face;
  }

  /**
   * Returns the smooth face that has the {@linkplain IconNames icons}, from 1 to 255 pixels square.
   */
  @API(status = INTERNAL)
  public Typeface icons(int side) {
    Typeface face = icons[side];
    if (face == null) {
      face = new SmoothFace(cell(side, side), List.of(), List.of(file("icons-outline")), cells);
      icons[side] = face;
    }
    return face;
  }

  private Typeface makeSmooth(String name) {
    Typeface plain = named(name);
    FontFile own = ownFamily(name);
    FontFile sans = file("sans-outline");
    if (own != null) {
      return new SmoothFace(plain, List.of(own, sans), List.of(), cells);
    }
    String family = name.substring(0, name.indexOf('-'));
    return switch (family) {
      case "mono" -> new SmoothFace(plain, List.of(), List.of(), cells);
      case "digits" ->
          new SmoothFace(plain, List.of(), List.of(file("digits-outline"), sans), cells);
      default -> new SmoothFace(plain, List.of(file(family + "-outline")), List.of(), cells);
    };
  }

  private @Nullable FontFile ownFamily(String name) {
    int hyphen = name.lastIndexOf('-');
    return name.indexOf('x', hyphen) < 0 ? ownFamilies.get(name.substring(0, hyphen)) : null;
  }

  private Typeface make(String name) {
    FontFile own = ownFamily(name);
    if (own != null) {
      int height = Integer.parseInt(name.substring(name.lastIndexOf('-') + 1));
      return new Shipped(
          own, height, new Shipped(file("sans-outline"), height, cell(height / 2, height)));
    }
    String family = name.substring(0, name.indexOf('-'));
    int cross = name.indexOf('x');
    int height = Integer.parseInt(name.substring(Math.max(family.length(), cross) + 1));
    int width = cross < 0 ? 0 : Integer.parseInt(name.substring(family.length() + 1, cross));
    Typeface mono = cell(width > 0 ? width : height == 8 ? 6 : height / 2, height);
    if (family.equals("mono")) {
      return mono;
    }
    if (family.equals("digits")) {
      Typeface digits =
          new Shipped(
              file("digits-outline"), height, new Shipped(file("sans-outline"), height, mono));
      return width == 0 ? digits : new Fitted(nextId(), width, digits);
    }
    Typeface outline = new Shipped(file(family + "-outline"), height, mono);
    return STRIKES.contains(height) ? new Shipped(file(name), height, outline) : outline;
  }

  /** Returns the names that have been asked for. */
  public Set<String> names() {
    return made.keySet();
  }

  /** Returns a monospaced face. Its East Asian characters are square. */
  public Typeface cell(int width, int height) {
    return new Cell(nextId(), width, height, cells);
  }

  /** Returns an id that no other face of this family of faces has. */
  public int nextId() {
    return ++ids;
  }

  private FontFile file(String name) {
    return files.computeIfAbsent(name, FontFile::new);
  }

  private record Cell(int id, int width, int height, Font font) implements Typeface {
    @Override
    public int advance(char character) {
      boolean wide =
          (character >= 0x2E80 && character < 0xE000)
              || (character >= 0xF900 && character <= 0xFF60);
      return wide ? height : width;
    }

    @Override
    public boolean draw(Encoding encoding, int code, Glyph glyph) {
      return font.draw(encoding, code, glyph);
    }
  }

  /**
   * A face whose figures are so many pixels wide, and whose other characters keep in proportion.
   */
  private record Fitted(int id, int figureWidth, Typeface face) implements Typeface {
    @Override
    public int height() {
      return face.height();
    }

    @Override
    public int advance(char character) {
      return Math.max(
          1, Math.min(face.advance(character) * figureWidth / face.advance('0'), Glyph.MAX_SIDE));
    }

    @Override
    public boolean draw(Encoding encoding, int code, Glyph glyph) {
      return face.draw(encoding, code, glyph);
    }
  }

  /** A file of bitmaps or outlines, and a face for what it lacks. */
  private final class Shipped implements Typeface {
    private final int id = nextId();
    private final FontFile file;
    private final int height;
    private final Typeface fallback;

    Shipped(FontFile file, int height, Typeface fallback) {
      this.file = file;
      this.height = height;
      this.fallback = fallback;
    }

    @Override
    public int id() {
      return id;
    }

    @Override
    public int height() {
      return height;
    }

    @Override
    public int advance(char character) {
      int at = file.find(character);
      if (at < 0) {
        return fallback.advance(character);
      }
      if (file.grid() == 0) {
        return file.page()[at];
      }
      int advance =
          (rasterizer().advance(file.page(), at) * height + file.grid() - 1) / file.grid();
      return Math.max(1, Math.min(advance, Glyph.MAX_SIDE));
    }

    @Override
    public boolean draw(Encoding encoding, int code, Glyph glyph) {
      int at = file.find((char) code);
      if (at < 0) {
        return fallback.draw(encoding, code, glyph);
      }
      if (file.grid() == 0) {
        glyph.unpack(file.page(), at + 1, 0, glyph.width());
      } else {
        rasterizer().draw(file.page(), at, file.grid(), glyph);
      }
      return true;
    }

    private OutlineRasterizer rasterizer() {
      if (rasterizer == null) {
        rasterizer = new OutlineRasterizer();
      }
      return rasterizer;
    }
  }
}
