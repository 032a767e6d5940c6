package io.paneltwin.pages.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.LruCache;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.FontProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.ProjectProperties.NumberedFont;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.KeyedBlitter;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.smooth.Sprite;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.text.CodePage;
import io.paneltwin.text.Glyph;
import io.paneltwin.text.IconNames;
import io.paneltwin.text.RawTypeface;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import io.paneltwin.text.Typesetter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A project's pictures and fonts, and the built-in icons, read from flash when they are first
 * needed.
 */
@API(status = INTERNAL)
public final class Assets {
  private static final int CACHE_BYTES = 12 << 20;

  /** An icon's number is this less its character. */
  private static final int ICONS = Node.NONE;

  private final boolean smooth;
  private final Typesetter typesetter;
  private final char[] icon = new char[1];
  private final FlashStore flash;
  private final Diagnostics diagnostics;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final LruCache<Pixels> pictures = new LruCache<>(256, CACHE_BYTES);
  private final KeyedBlitter keyed = new KeyedBlitter();
  private final Typefaces shipped = new Typefaces();
  private final Map<String, Typeface> own = new HashMap<>();
  private final @Nullable String[] numberedFonts = new String[Format.LAST_FONT + 1];

  Assets(Board board, Node project, CodePage codePage, Typesetter typesetter) {
    flash = board.flash();
    diagnostics = board.diagnostics();
    smooth = Format.isSmooth(project);
    this.typesetter = typesetter;
    for (Node font : ProjectProperties.NUMBERED_FONTS.of(project)) {
      numberedFonts[NumberedFont.ID.of(font)] = NumberedFont.FONT.of(font);
    }
    for (Node font : ProjectProperties.FONTS.of(project)) {
      String file = FontProperties.FILE.of(font);
      if (FontProperties.CELL.isIn(font)) {
        own.put(FontProperties.NAME.of(font), cells(font, codePage));
      } else {
        shipped.addFamily(FontProperties.NAME.of(font), source(file, PageFiles.font(file)));
      }
    }
  }

  private Typeface cells(Node font, CodePage codePage) {
    String file = FontProperties.FILE.of(font);
    String upper = FontProperties.UPPER.of(font);
    RawTypeface.Layout layout =
        new RawTypeface.Layout(
            FontProperties.CELL.of(font).get(0),
            FontProperties.CELL.of(font).get(1),
            FontProperties.SCALE.of(font),
            Choices.word(FontProperties.ORDER.of(font)),
            FontProperties.FIRST.of(font),
            FontProperties.THIN.of(font),
            FontProperties.THIN_WIDTH.of(font),
            source(file, PageFiles.file(file)),
            source(upper, PageFiles.file(upper)));
    int height = layout.height() * layout.scale();
    Typeface fallback = own.get(FontProperties.NARROW.of(font));
    if (fallback == null || fallback.height() != height) {
      fallback =
          shipped.cell(
              Math.max(
                  layout.order().startsWith("gb") ? height / 2 : layout.width() * layout.scale(),
                  1),
              height);
    }
    return new RawTypeface(shipped.nextId(), layout, codePage, fallback);
  }

  /** Returns a face as the pages draw it. */
  public Typeface face(String name) {
    return smooth && !own.containsKey(name) ? shipped.smooth(name) : plainFace(name);
  }

  /** Returns a face with one bit a pixel, as a host's commands draw it. */
  public Typeface plainFace(String name) {
    Typeface face = own.get(name);
    return face != null ? face : shipped.named(name);
  }

  /** Returns one of the project's numbered fonts, or {@code other} if it has none of that id. */
  public Typeface numberedFace(long id, Typeface other) {
    String name = id >= 0 && id < numberedFonts.length ? numberedFonts[(int) id] : null;
    return name == null ? other : face(name);
  }

  public List<String> faceNames() {
    return Stream.concat(own.keySet().stream().sorted(), shipped.names().stream().sorted())
        .toList();
  }

  /**
   * Returns the number under which {@link #picture} finds a file, or {@link #drawIcon} an icon;
   * {@link Node#NONE} for "".
   */
  public int number(String name) {
    if (name.isEmpty()) {
      return Node.NONE;
    }
    if (name.startsWith(IconNames.PREFIX)) {
      return ICONS - IconNames.find(name);
    }
    return numbers.computeIfAbsent(
        name,
        text -> {
          names.add(text);
          return names.size() - 1;
        });
  }

  public static boolean isIcon(int number) {
    return number < ICONS;
  }

  /** Returns a {@link Bitmap}, or a {@link Sprite} if it is to be blended. */
  public @Nullable Pixels picture(int number) {
    Pixels picture = pictures.get(number);
    if (picture == null && number >= 0) {
      try {
        picture =
            smooth
                ? PageFiles.loadWithAlpha(flash, names.get(number))
                : PageFiles.load(flash, names.get(number));
        pictures.put(
            number,
            picture,
            picture instanceof Sprite sprite ? sprite.bytes() : 2 * picture.pixels().length);
      } catch (IOException e) {
        diagnostics.warn("cannot show " + names.get(number) + ": " + e.getMessage());
      }
    }
    return picture;
  }

  /**
   * Draws a picture by its number, if there is one, leaving out the colour {@code key} unless it
   * has alpha.
   */
  public void draw(Canvas canvas, int number, int x, int y, int key) {
    Pixels picture = picture(number);
    if (picture instanceof Bitmap bitmap && key == Node.NONE) {
      Blits.copy(canvas, bitmap, 0, 0, bitmap.width(), bitmap.height(), x, y);
    } else if (picture instanceof Bitmap bitmap) {
      keyed.copy(canvas, bitmap, 0, 0, bitmap.width(), bitmap.height(), x, y, (short) key);
    } else if (picture instanceof Sprite sprite) {
      sprite.draw(canvas, x, y);
    }
  }

  /** Draws an icon by its number in the middle of a box, as large as fits up to 255 pixels. */
  public void drawIcon(
      Canvas canvas, int number, int x, int y, int width, int height, short color) {
    int side = Math.min(Math.min(width, height), Glyph.MAX_SIDE);
    if (side > 0) {
      icon[0] = (char) (ICONS - number);
      typesetter.draw(
          canvas,
          shipped.icons(side),
          x + (width - side) / 2,
          y + (height - side) / 2,
          icon,
          0,
          1,
          color);
    }
  }

  private RawTypeface.Source source(String name, String file) {
    return (position, into) -> {
      try {
        boolean inside = position + into.length <= flash.length(file);
        if (inside) {
          flash.read(file, position, into, 0, into.length);
        }
        return inside;
      } catch (IOException e) {
        diagnostics.warn("cannot read the font " + name + ": " + e.getMessage());
        return false;
      }
    };
  }
}
