package io.paneltwin.remote.mqtt;

import io.paneltwin.pages.format.Json;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.RoundedBoxes;
import io.paneltwin.raster.smooth.Sprite;
import io.paneltwin.text.Typeface;
import java.io.IOException;
import java.util.List;

/**
 * A message that floats over the screen.
 *
 * @param icon the character of the icon before its text, or 0
 */
record Notice(String text, int seconds, short color, short background, char icon, boolean smooth) {
  private static final int MAX_SECONDS = 3600;
  private static final int MAX_LENGTH = 500;

  /** How much of the text's colour a smooth card's border has, out of 255. */
  private static final int BORDER_ALPHA = 80;

  /** Takes plain text, or an object with it. */
  static Notice parse(String payload) throws IOException {
    JsonMembers members =
        new JsonMembers(
            payload.matches("(?s)\\s*\\{\\s*\".*")
                ? Json.parse(payload)
                : Json.node(Json.object("text", payload)));
    Notice notice =
        new Notice(
            members.text("text", null).strip(),
            members.number("seconds", 5, 1, MAX_SECONDS),
            members.color("color", "white"),
            members.color("background", "#20507A"),
            members.has("icon") ? members.icon("icon") : 0,
            members.flag("smooth", false));
    members.finish();
    if (notice.text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a message can have at most " + MAX_LENGTH + " characters");
    }
    return notice;
  }

  /** Returns it on a card that fits the screen, as far as its lines do. */
  Pixels card(Size screen, Lettering lettering) {
    Typeface face =
        lettering.face(
            screen.height() >= 480 ? "sans-32" : screen.height() >= 240 ? "sans-24" : "sans-16",
            smooth);
    int margin = face.height() * 2 / 3;
    int side = face.height() * 5 / 4;
    int indent = icon == 0 ? 0 : side + margin / 2;
    List<String> lines = lettering.wrap(text, face, screen.width() - 3 * margin - indent);
    int widest = lines.stream().mapToInt(line -> lettering.width(face, line)).max().orElse(0);
    int width = Math.min(indent + widest + 2 * margin, screen.width());
    int height = Math.min(lines.size() * face.height() + 2 * margin, screen.height());
    Canvas card = new Canvas(new Size(width, height));
    short border = smooth ? Blends.mix(background, color, BORDER_ALPHA) : color;
    int radius = smooth ? face.height() / 2 : 0;
    Rectangles.fill(card, 0, 0, width, height, border);
    RoundedBoxes.fill(
        card, 1, 1, width - 2, height - 2, Math.max(radius - 1, 0), background, Blends.OPAQUE);
    if (icon != 0) {
      lettering.icon(card, icon, margin, (height - side) / 2, side, color);
    }
    for (int i = 0; i < lines.size(); i++) {
      int x = indent + (width - indent - lettering.width(face, lines.get(i))) / 2;
      lettering.print(card, face, x, margin + i * face.height(), lines.get(i), color);
    }
    Canvas shape = new Canvas(Size.of(card));
    RoundedBoxes.fill(shape, 0, 0, width, height, radius, ShapeRenderer.WHITE, Blends.OPAQUE);
    return new Sprite(card, ShapeRenderer.alphaOf(shape, new byte[width * height]));
  }
}
