package io.paneltwin.pages;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.LruCache;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.text.CodePage;
import io.paneltwin.text.RawTypeface;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project's pictures and fonts, read from flash when they are first needed. */
final class Assets {
  private static final int CACHE_BYTES = 12 << 20;

  private final FlashStore flash;
  private final Diagnostics diagnostics;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final LruCache<Bitmap> pictures = new LruCache<>(256, CACHE_BYTES);
  private final Typefaces shipped = new Typefaces();
  private final Map<String, Typeface> own = new HashMap<>();

  Assets(Board board, Node project, CodePage codePage) {
    flash = board.flash();
    diagnostics = board.diagnostics();
    for (Node font : project.list("fonts")) {
      RawTypeface.Layout layout =
          new RawTypeface.Layout(
              font.numberAt("cell", 0, 0),
              font.numberAt("cell", 1, 0),
              font.number("scale", 1),
              font.text("order", "bytes"),
              font.number("first", 0),
              font.text("thin", ""),
              font.number("thinWidth", 1),
              source(font.text("file", "")),
              source(font.text("upper", "")));
      int height = layout.height() * layout.scale();
      Typeface fallback = own.get(font.text("narrow", ""));
      if (fallback == null || fallback.height() != height) {
        fallback =
            shipped.cell(
                Math.max(
                    layout.order().startsWith("gb") ? height / 2 : layout.width() * layout.scale(),
                    1),
                height);
      }
      own.put(font.text("name", ""), new RawTypeface(shipped.nextId(), layout, codePage, fallback));
    }
  }

  Typeface face(String name) {
    Typeface face = own.get(name);
    return face != null ? face : shipped.named(name);
  }

  List<String> faceNames() {
    return Stream.concat(own.keySet().stream().sorted(), shipped.names().stream().sorted())
        .toList();
  }

  /** Returns the number under which {@link #picture} finds what a node names. */
  int number(Node name) {
    if (name.kind() != Node.Kind.TEXT) {
      return Node.NONE;
    }
    return numbers.computeIfAbsent(
        name.scalar(),
        text -> {
          names.add(text);
          return names.size() - 1;
        });
  }

  @Nullable Bitmap picture(int number) {
    Bitmap picture = pictures.get(number);
    if (picture == null && number != Node.NONE) {
      try {
        picture = PageFiles.load(flash, names.get(number));
        pictures.put(number, picture, 2 * picture.pixels().length);
      } catch (IOException e) {
        diagnostics.warn("cannot show " + names.get(number) + ": " + e.getMessage());
      }
    }
    return picture;
  }

  private RawTypeface.Source source(String name) {
    String file = PageFiles.file(name);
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
