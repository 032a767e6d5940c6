package io.paneltwin.text;

/** The light box-drawing characters, drawn for each cell size so that they always join up. */
final class BoxGlyphs {
  /** What the modules show for codes 01 to 06. */
  private static final String CONTROL_CODES = "┌┐└┘│─";

  // The characters that have an arm in each direction.
  private static final String UP = "│└┘├┤┴┼";
  private static final String DOWN = "│┌┐├┤┬┼";
  private static final String LEFT = "─┐┘┤┬┴┼";
  private static final String RIGHT = "─┌└├┬┴┼";

  private BoxGlyphs() {}

  static boolean has(char character) {
    return (UP + DOWN + LEFT + RIGHT).indexOf(character) >= 0;
  }

  /** Draws the character if it is one of these, and says whether it was. */
  static boolean draw(char character, Glyph glyph) {
    int pen = pen(glyph);
    int x = (glyph.width() - pen) / 2;
    int y = (glyph.height() - pen) / 2;
    boolean up = arm(UP, character, glyph, x, 0, pen, y + pen);
    boolean down = arm(DOWN, character, glyph, x, y, pen, glyph.height() - y);
    boolean left = arm(LEFT, character, glyph, 0, y, x + pen, pen);
    boolean right = arm(RIGHT, character, glyph, x, y, glyph.width() - x, pen);
    return up || down || left || right;
  }

  /** Draws the hollow box that stands for a character no font has. */
  static void drawMissing(Glyph glyph) {
    int pen = pen(glyph);
    int x = glyph.width() / 6;
    int y = glyph.height() / 6;
    int width = glyph.width() - 2 * x;
    int height = glyph.height() - 2 * y;
    glyph.fill(x, y, width, pen);
    glyph.fill(x, y + height - pen, width, pen);
    glyph.fill(x, y, pen, height);
    glyph.fill(x + width - pen, y, pen, height);
  }

  private static int pen(Glyph glyph) {
    return Math.max(1, Math.min(glyph.height() / 16, glyph.width() / 4));
  }

  private static boolean arm(
      String owners, char character, Glyph glyph, int x, int y, int w, int h) {
    boolean owned = owners.indexOf(character) >= 0;
    if (owned) {
      glyph.fill(x, y, w, h);
    }
    return owned;
  }

  /** Returns the piece of a frame that a code from 01 to 06 stands for; any other as it is. */
  static char forControlCode(char code) {
    return code >= 1 && code <= CONTROL_CODES.length() ? CONTROL_CODES.charAt(code - 1) : code;
  }
}
