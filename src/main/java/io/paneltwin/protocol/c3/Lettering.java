package io.paneltwin.protocol.c3;

import io.paneltwin.pages.PageEngine;
import io.paneltwin.pages.Stage;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.ProjectProperties.NumberedFont;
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
    for (Node font : ProjectProperties.NUMBERED_FONTS.of(engine.project())) {
      names[NumberedFont.ID.of(font)] = NumberedFont.FONT.of(font);
    }
  }

  List<String> names() {
    return List.of(names);
  }

  Typeface face(TextSettings textSettings) {
    return stage.face(names[textSettings.font]);
  }

  int width(TextSettings textSettings, char[] text) {
    return stage.typesetter.width(face(textSettings), text, 0, text.length);
  }

  /** Draws bytes up to any NUL, and with {@code advance} moves the ink's place to their end. */
  void print(Canvas canvas, TextSettings textSettings, Args in, boolean advance) {
    int length =
        stage.codePage.decode(
            in.bytes(), in.position(), in.position() + in.textLength(), characters);
    int x = textSettings.x;
    int y = textSettings.y;
    int from = 0;
    for (int at = 0; at <= length; at++) {
      if (at == length || characters[at] == '\n' || characters[at] == '\r') {
        x += draw(canvas, textSettings, x, y, characters, from, at);
        x = at == length ? x : textSettings.x;
        y += at < length && characters[at] == '\n' ? face(textSettings).height() : 0;
        from = at + 1;
      }
    }
    if (advance) {
      textSettings.x = Math.min(x, 0xFFFF);
      textSettings.y = Math.min(y, 0xFFFF);
    }
  }

  /** Draws one line, and returns its width. */
  int draw(Canvas canvas, TextSettings textSettings, int x, int y, char[] text, int from, int to) {
    Typeface face = face(textSettings);
    Typesetter typesetter = stage.typesetter;
    int width = typesetter.width(face, text, from, to);
    boolean reverse =
        textSettings.mode == TextSettings.REVERSE
            || textSettings.mode == TextSettings.TRANSPARENT_REVERSE;
    if (textSettings.mode <= TextSettings.REVERSE) {
      Rectangles.fill(
          canvas,
          x,
          y,
          width,
          face.height(),
          reverse ? textSettings.foreground : textSettings.background);
    }
    if (textSettings.mode == TextSettings.XOR) {
      typesetter.xor(canvas, face, x, y, text, from, to, textSettings.foreground);
    } else {
      typesetter.draw(
          canvas,
          face,
          x,
          y,
          text,
          from,
          to,
          reverse ? textSettings.background : textSettings.foreground);
    }
    return width;
  }
}
