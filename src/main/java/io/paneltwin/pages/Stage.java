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
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typesetter;
import java.util.Arrays;

/** What all of a project's elements draw with. */
public final class Stage {
  final Variables variables;
  final ModuleClock clock;
  final Diagnostics diagnostics;
  public final CodePage codePage;
  final Assets assets;
  final FrameObjects objects;
  public final Typesetter typesetter = new Typesetter();
  final RotatedBlitter turner = new RotatedBlitter();

  /** Scratch space for whichever element is being painted. */
  final char[] characters = new char[1024];

  final byte[] bytes = new byte[Variables.STRING_SIZE];

  /** Where in the buffer a keyboard's cursor is, in bytes from its end; -1 without a keyboard. */
  int cursor = -1;

  private final KeyedBlitter keyed = new KeyedBlitter();

  /**
   * In order: each numbered picture's id, its number among the assets, and one more than its key.
   */
  private final long[] numbered;

  Stage(Board board, Node project, Variables variables, ModuleClock clock) {
    this.variables = variables;
    this.clock = clock;
    diagnostics = board.diagnostics();
    codePage = new CodePage(project.number("country", 1), project.number("codePage", 19));
    assets = new Assets(board, project, codePage);
    objects = new FrameObjects(project);
    numbered =
        project.list("numberedPictures").stream()
            .mapToLong(
                picture ->
                    (picture.whole("id", 0) << 40)
                        | ((long) assets.number(picture.get("picture")) << 20)
                        | (picture.color("key", Node.NONE) + 1))
            .sorted()
            .toArray();
  }

  public Typeface face(String name) {
    return assets.face(name);
  }

  /** Draws one of the project's numbered pictures, and says whether there is one of that id. */
  public boolean drawNumbered(Canvas canvas, int id, int x, int y) {
    int at = -Arrays.binarySearch(numbered, ((long) id << 40) - 1) - 1;
    boolean found = at < numbered.length && numbered[at] >> 40 == id;
    if (found) {
      draw(canvas, (int) (numbered[at] >> 20) & 0xFFFFF, x, y, ((int) numbered[at] & 0xFFFFF) - 1);
    }
    return found;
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
