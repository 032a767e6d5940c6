package io.paneltwin.remote.mqtt;

import io.paneltwin.raster.Canvas;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typefaces;
import io.paneltwin.text.Typesetter;
import java.util.ArrayList;
import java.util.List;

/** The built-in fonts and icons, for the thread that draws what MQTT asks for. */
final class Lettering {
  private final Typefaces faces = new Typefaces();
  private final Typesetter typesetter = new Typesetter();

  Typeface face(String name, boolean smooth) {
    return smooth ? faces.smooth(name) : faces.named(name);
  }

  int width(Typeface face, String line) {
    return typesetter.width(face, line.toCharArray(), 0, line.length());
  }

  void print(Canvas canvas, Typeface face, int x, int y, String line, short color) {
    typesetter.draw(canvas, face, x, y, line.toCharArray(), 0, line.length(), color);
  }

  void icon(Canvas canvas, char icon, int x, int y, int side, short color) {
    print(canvas, faces.icons(side), x, y, String.valueOf(icon), color);
  }

  List<String> wrap(String text, Typeface face, int width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      char[] characters = paragraph.toCharArray();
      int from = 0;
      do {
        int to = typesetter.lineEnd(face, characters, from, characters.length, width);
        lines.add(paragraph.substring(from, to));
        from = to < characters.length && characters[to] == ' ' ? to + 1 : to;
      } while (from < characters.length);
    }
    return lines;
  }
}
