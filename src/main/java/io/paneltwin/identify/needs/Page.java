package io.paneltwin.identify.needs;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Rgb565;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** What happened while one page or picture showed, and what was cut from it. */
@API(status = INTERNAL)
public final class Page {
  private static final int MOST_BUTTONS = 250;
  private static final int MOST_CUTS = 500;

  /** What the host draws on is noted in square cells of this side. */
  private static final int CELL = 8;

  private static final int COLUMNS = 256;

  /** An area that the host copies from the picture. */
  public record Cut(int x, int y, int width, int height) {}

  /** A string or a number element, by the id under which a Topway host colours it. */
  public record Element(boolean number, int id) {}

  public final int id;
  public final Set<Variable> variables = new LinkedHashSet<>();
  public final List<Button> buttons = new ArrayList<>();
  public final Set<Cut> cuts = new LinkedHashSet<>();
  public final Set<Element> colored = new LinkedHashSet<>();

  /** Whether the host shows it. If not, the module went there by itself, or it is only cut from. */
  public boolean shownByHost;

  /** Whether the host clears the screen on it, which hides the picture. */
  public boolean cleared;

  private final Needs needs;
  private final BitSet drawn = new BitSet();

  /** How many more texts without a background are dark than light. */
  private long darkTexts;

  Page(int id, Needs needs) {
    this.id = id;
    this.needs = needs;
  }

  /** Adds a button, unless there is one that does the same. Returns the one that is kept. */
  public Button add(Button button) {
    Button twin = buttons.stream().filter(button::actsLike).findFirst().orElse(null);
    if (twin == null && needs.hasRoom(buttons.size(), MOST_BUTTONS, "buttons of a page")) {
      buttons.add(button);
    }
    return twin == null ? button : twin;
  }

  public void cut(Area area) {
    Cut cut = new Cut(area.x(), area.y(), area.width(), area.height());
    if (!cuts.contains(cut) && needs.hasRoom(cuts.size(), MOST_CUTS, "parts of a picture")) {
      cuts.add(cut);
    }
  }

  public void drawnOn(int x, int y, int width, int height) {
    int end = Math.min((x + width - 1) / CELL + 1, COLUMNS);
    for (int row = y / CELL; row <= Math.min((y + height - 1) / CELL, COLUMNS - 1); row++) {
      drawn.set(row * COLUMNS + Math.min(x / CELL, end), row * COLUMNS + end);
    }
  }

  /** Returns how many cells of an area the host draws on. */
  public int crowding(Area area) {
    int count = 0;
    for (int row = area.y() / CELL; row <= (area.y() + area.height() - 1) / CELL; row++) {
      int from = row * COLUMNS + area.x() / CELL;
      count += drawn.get(from, from + (area.width() + CELL - 1) / CELL).cardinality();
    }
    return count;
  }

  /** Takes the RGB565 colour of text through which the picture shows. */
  public void inked(int color) {
    int rgb = Rgb565.toRgb((short) color);
    int brightness = (3 * (rgb >> 16 & 0xFF) + 6 * (rgb >> 8 & 0xFF) + (rgb & 0xFF)) / 10;
    darkTexts += brightness < 0x50 ? 1 : -1;
  }

  /** Whether the host's text can be read best on a light picture. */
  public boolean isLight() {
    return darkTexts > 0;
  }
}
