package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.SavedText;
import io.paneltwin.text.Typeface;
import java.util.List;

/** Text on a background. This one is fixed; its subclasses compose theirs. */
class Label extends Element {
  private final String text;
  private final Typeface face;
  private final int radius;
  private final boolean middle;
  private final boolean wrap;

  /** How many halves of the spare width go to the left. */
  private final int align;

  Label(Place place) {
    super(place);
    Node node = place.node();
    boolean key = node.text("type", "").matches("key|button");
    text = SavedText.composed(node.text("text", ""));
    face = stage.assets.face(node.text("font", "sans-24"));
    radius = node.number("radius", 0);
    middle = node.flag("middle", key);
    wrap = node.flag("wrap", false);
    align = List.of("left", "center", "right").indexOf(node.text("align", key ? "center" : "left"));
  }

  /** Puts the text into the array, and returns its length. */
  int compose(char[] out) {
    text.getChars(0, text.length(), out, 0);
    return text.length();
  }

  /** Returns before which of the characters just composed a cursor stands, or -1. */
  int cursor() {
    return -1;
  }

  @Override
  void paint(Canvas canvas) {
    paintBackground(canvas, radius);
    char[] characters = stage.characters;
    int length = compose(characters);
    int lines = 1;
    for (int at = lineEnd(characters, 0, length);
        at < length;
        at = lineEnd(characters, nextLine(characters, at), length)) {
      lines++;
    }
    int lineY = middle ? y + (height - lines * face.height()) / 2 : y;
    for (int from = 0; lines > 0; lines--, lineY += face.height()) {
      int to = lineEnd(characters, from, length);
      paintLine(canvas, characters, from, to, lineY);
      from = nextLine(characters, to);
    }
  }

  private void paintLine(Canvas canvas, char[] characters, int from, int to, int lineY) {
    int start = x + (width - stage.typesetter.width(face, characters, from, to)) * align / 2;
    if (cursor() >= from && cursor() <= to) {
      int before = stage.typesetter.width(face, characters, from, cursor());
      start = Math.min(start, x + width - 2 - before);
      Rectangles.fill(canvas, start + before, lineY, 2, face.height(), color());
    }
    stage.typesetter.draw(canvas, face, start, lineY, characters, from, to, color());
  }

  private int lineEnd(char[] characters, int from, int length) {
    return wrap ? stage.typesetter.lineEnd(face, characters, from, length, width) : length;
  }

  private static int nextLine(char[] characters, int end) {
    return characters[end] == '\n' || characters[end] == ' ' ? end + 1 : end;
  }
}
