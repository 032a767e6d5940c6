package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.KeyedBlitter;
import io.paneltwin.raster.RotatedBlitter;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.text.CodePage;
import io.paneltwin.text.Typesetter;

/** What all of a project's elements draw with. */
final class Stage {
  final Variables variables;
  final ModuleClock clock;
  final Diagnostics diagnostics;
  final CodePage codePage;
  final Assets assets;
  final Typesetter typesetter = new Typesetter();
  final RotatedBlitter turner = new RotatedBlitter();

  /** Scratch space for whichever element is being painted. */
  final char[] characters = new char[1024];

  final byte[] bytes = new byte[Variables.STRING_SIZE];

  /** Where in the buffer a keyboard's cursor is, in bytes from its end; -1 without a keyboard. */
  int cursor = -1;

  private final KeyedBlitter keyed = new KeyedBlitter();

  Stage(Board board, Node project, Variables variables, ModuleClock clock) {
    this.variables = variables;
    this.clock = clock;
    diagnostics = board.diagnostics();
    codePage = new CodePage(project.number("country", 1), project.number("codePage", 19));
    assets = new Assets(board, project, codePage);
  }

  /** Draws a picture by its number, if there is one, leaving out the colour {@code key}. */
  void draw(Canvas canvas, int number, int x, int y, int key) {
    Bitmap picture = assets.picture(number);
    if (picture != null && key == Node.NONE) {
      Blits.copy(canvas, picture, 0, 0, picture.width(), picture.height(), x, y);
    } else if (picture != null) {
      keyed.copy(canvas, picture, 0, 0, picture.width(), picture.height(), x, y, (short) key);
    }
  }
}
