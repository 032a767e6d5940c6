package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.TextProperties.ALIGN;
import static io.paneltwin.pages.format.properties.TextProperties.FONT;
import static io.paneltwin.pages.format.properties.TextProperties.FONT_VARIABLE;
import static io.paneltwin.pages.format.properties.TextProperties.ICON;
import static io.paneltwin.pages.format.properties.TextProperties.MIDDLE;
import static io.paneltwin.pages.format.properties.TextProperties.PADDING;
import static io.paneltwin.pages.format.properties.TextProperties.TEXT;
import static io.paneltwin.pages.format.properties.TextProperties.WRAP;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.scene.Assets;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.SavedText;
import io.paneltwin.text.Typeface;
import org.apiguardian.api.API;

/** Text on a background. This one is fixed; its subclasses compose theirs. */
@API(status = INTERNAL)
public class Label extends Element {
  private final String text;
  private final Typeface ownFace;
  private final int fontVariable;
  protected final Frame frame;
  protected final int padding;
  private final int icon;
  private final boolean middle;
  private final boolean wrap;

  /** How many halves of the spare width go to the left. */
  private final int align;

  protected Label(Place place) {
    super(place);
    Node node = place.node();

    text = SavedText.composed(TEXT.of(node));
    ownFace = context.assets.face(FONT.of(node));
    fontVariable = preload(FONT_VARIABLE.of(node), Node.NONE);
    frame = Frame.of(node);
    padding = PADDING.of(node);
    icon = context.assets.number(ICON.of(node));
    middle = MIDDLE.of(node);
    wrap = WRAP.of(node);
    align =
        switch (ALIGN.of(node)) {
          case LEFT -> 0;
          case CENTER -> 1;
          case RIGHT -> 2;
        };
  }

  /** Puts the text into the array, and returns its length. */
  protected int compose(char[] out) {
    text.getChars(0, text.length(), out, 0);
    return text.length();
  }

  /** Returns before which of the characters just composed a cursor stands, or -1. */
  int cursor() {
    return -1;
  }

  /** Returns how many pixels at the right are not for the text, besides the padding. */
  protected int reserved() {
    return 0;
  }

  @Override
  protected void paint(Canvas canvas) {
    paint(canvas, background(), color());
  }

  /** Paints it in other colours. The background may be {@link Node#NONE}. */
  protected final void paint(Canvas canvas, int paper, short ink) {
    frame.paint(canvas, context.shapes, x, y, width, height, paper, ink);
    Typeface face = face();
    char[] characters = context.characters;
    int length = compose(characters);
    Pixels picture = context.assets.picture(icon);
    int iconWidth = picture != null ? picture.width() : Assets.isIcon(icon) ? face.height() : 0;
    int indent = iconWidth == 0 || length == 0 ? iconWidth : iconWidth + face.height() / 3;
    int textX = x + padding + indent;
    int room = width - 2 * padding - indent - reserved();
    int lines = 1;
    for (int at = lineEnd(characters, 0, length, room);
        at < length;
        at = lineEnd(characters, nextLine(characters, at), length, room)) {
      lines++;
    }
    int top = middle ? y + (height - lines * face.height()) / 2 : y;
    int leftmost = textX + room;
    for (int line = 0, from = 0; line < lines; line++) {
      int to = lineEnd(characters, from, length, room);
      int start = textX + (room - context.typesetter.width(face, characters, from, to)) * align / 2;
      paintLine(canvas, from, to, start, top + line * face.height(), ink);
      leftmost = Math.min(leftmost, start);
      from = nextLine(characters, to);
    }
    if (picture != null) {
      context.assets.draw(
          canvas,
          icon,
          leftmost - indent,
          top + (lines * face.height() - picture.height()) / 2,
          Node.NONE);
    } else if (iconWidth > 0) {
      context.assets.drawIcon(
          canvas, icon, leftmost - indent, top, iconWidth, lines * face.height(), ink);
    }
  }

  private void paintLine(Canvas canvas, int from, int to, int aligned, int lineY, short ink) {
    Typeface face = face();
    int start = aligned;
    if (cursor() >= from && cursor() <= to) {
      int before = context.typesetter.width(face, context.characters, from, cursor());
      start = Math.min(start, x + width - padding - 2 - before);
      Rectangles.fill(canvas, start + before, lineY, 2, face.height(), ink);
    }
    context.typesetter.draw(canvas, face, start, lineY, context.characters, from, to, ink);
  }

  protected final Typeface face() {
    return fontVariable == Node.NONE
        ? ownFace
        : context.assets.numberedFace(unsigned(fontVariable), ownFace);
  }

  private int lineEnd(char[] characters, int from, int length, int room) {
    return wrap ? context.typesetter.lineEnd(face(), characters, from, length, room) : length;
  }

  private static int nextLine(char[] characters, int end) {
    return characters[end] == '\n' || characters[end] == ' ' ? end + 1 : end;
  }
}
