package io.paneltwin.editor.web;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import io.paneltwin.text.IconNames;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import io.paneltwin.text.Typesetter;
import java.util.List;

/** All built-in icons on one picture, white on black, in the order of their names. */
final class IconSheet {
  /** The page's style sheet relies on this. */
  private static final int COLUMNS = 24;

  private static final int SIDE = 48;

  private IconSheet() {}

  static Pixels draw() {
    List<String> names = IconNames.all();
    int rows = (names.size() + COLUMNS - 1) / COLUMNS;
    Canvas sheet = new Canvas(new Size(COLUMNS * SIDE, rows * SIDE));
    Typeface icons = new Typefaces().icons(SIDE);
    Typesetter typesetter = new Typesetter();
    for (int i = 0; i < names.size(); i++) {
      char[] icon = {IconNames.find(names.get(i))};
      typesetter.draw(sheet, icons, i % COLUMNS * SIDE, i / COLUMNS * SIDE, icon, 0, 1, (short) -1);
    }
    return sheet;
  }
}
