package io.paneltwin.protocol.c3;

import io.paneltwin.pages.PageEngine;
import io.paneltwin.pages.Stage;
import io.paneltwin.pages.format.Node;
import io.paneltwin.protocol.Args;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typesetter;
import java.util.Arrays;
import java.util.List;

/** Draws text in the twenty fonts and the five modes. */
final class Lettering {
  private static final int[] HEIGHTS = {
    8, 12, 14, 16, 18, 20, 22, 24, 28, 32, 36, 40, 44, 48, 56, 64, 72, 80, 96, 128
  };

  private final Stage stage;
  private final String[] names = new String[HEIGHTS.length];
  private final char[] characters = new char[0xFF];

  Lettering(PageEngine engine) {
    stage = engine.stage();
    Arrays.setAll(names, font -> "mono-" + HEIGHTS[font]);
    for (Node font : engine.project().list("numberedFonts")) {
      names[font.number("id", 0)] = font.text("font", "");
    }
  }

  List<String> names() {
    return List.of(names);
  }

  Typeface face(Ink ink) {
    return stage.face(names[ink.font]);
  }

  int width(Ink ink, char[] text) {
    return stage.typesetter.width(face(ink), text, 0, text.length);
  }

  /** Draws bytes up to any NUL, and with {@code advance} moves the ink's place to their end. */
  void print(Canvas canvas, Ink ink, Args in, boolean advance) {
    int length =
        stage.codePage.decode(
            in.bytes(), in.position(), in.position() + in.textLength(), characters);
    int x = ink.x;
    int y = ink.y;
    int from = 0;
    for (int at = 0; at <= length; at++) {
      if (at == length || characters[at] == '\n' || characters[at] == '\r') {
        x += draw(canvas, ink, x, y, characters, from, at);
        x = at == length ? x : ink.x;
        y += at < length && characters[at] == '\n' ? face(ink).height() : 0;
        from = at + 1;
      }
    }
    if (advance) {
      ink.x = Math.min(x, 0xFFFF);
      ink.y = Math.min(y, 0xFFFF);
    }
  }

  /** Draws one line, and returns its width. */
  int draw(Canvas canvas, Ink ink, int x, int y, char[] text, int from, int to) {
    Typeface face = face(ink);
    Typesetter typesetter = stage.typesetter;
    int width = typesetter.width(face, text, from, to);
    boolean reverse = ink.mode == Ink.REVERSE || ink.mode == Ink.TRANSPARENT_REVERSE;
    if (ink.mode <= Ink.REVERSE) {
      Rectangles.fill(
          canvas, x, y, width, face.height(), reverse ? ink.foreground : ink.background);
    }
    if (ink.mode == Ink.XOR) {
      typesetter.xor(canvas, face, x, y, text, from, to, ink.foreground);
    } else {
      typesetter.draw(
          canvas, face, x, y, text, from, to, reverse ? ink.background : ink.foreground);
    }
    return width;
  }
}
