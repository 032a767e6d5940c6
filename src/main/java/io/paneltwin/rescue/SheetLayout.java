package io.paneltwin.rescue;

import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Size;
import io.paneltwin.rescue.Sheet.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Lays out the {@link Sheet}s. A page shows the variables that were written while it showed, and
 * then as many others as fit, since hosts often fill a page in before they turn to it.
 */
final class SheetLayout {
  /** The least sizes of a button and of a tile, from the most comfortable on. */
  private static final List<Size> BUTTONS =
      List.of(new Size(150, 56), new Size(110, 40), new Size(84, 30), new Size(56, 22));

  private static final List<Size> TILES =
      List.of(new Size(190, 68), new Size(150, 52), new Size(112, 40), new Size(88, 32));

  private final Draft draft;
  private final Needs needs;
  private final Size screen;
  private final int gap;
  private final int top;
  private final int lastId;
  private final List<Sheet> sheets = new ArrayList<>();
  private boolean linked;
  private int spareId;

  /** Further sheets get ids from {@code lastId} down. If that is 0, there are none. */
  SheetLayout(Draft draft, int lastId) {
    this.draft = draft;
    this.lastId = lastId;
    needs = draft.needs;
    screen = draft.screen;
    gap = draft.isSmall() ? 4 : 8;
    top = draft.isSmall() ? 24 : 40;
  }

  /** The sheets have links only if the host alone would not bring the user to all of them. */
  List<Sheet> layOut() {
    linked = needs.navigates && lastId > 0;
    layOutAll();
    if (!linked && sheets.size() > needs.pages.size()) {
      linked = true;
      layOutAll();
    }
    for (Sheet sheet : sheets) {
      sheet.buttons.forEach((button, at) -> draft.placed(sheet.page, button, at));
      if (sheet.isFirst()) {
        draft.noRoomFor(sheet.page, sheet.page.buttons.size() - sheet.buttons.size());
      }
    }
    return sheets;
  }

  /** Returns the id of the sheet that a link leads to. */
  int target(Sheet from, Sheet.Link link) {
    int index = sheets.indexOf(from) + (link.forwards() ? 1 : -1);
    return sheets.get(Math.floorMod(index, sheets.size())).id;
  }

  private void layOutAll() {
    sheets.clear();
    spareId = lastId;
    for (Page page : needs.pages.values()) {
      List<Variable> left = fill(add(page, page.id, ""), sorted(page.variables));
      for (int part = 2; !left.isEmpty(); part++) {
        while (needs.pages.containsKey(spareId)) {
          spareId--;
        }
        int before = left.size();
        if (spareId > 0) {
          left = fill(add(page, spareId--, ", part " + part), left);
        }
        if (left.size() == before && (part > 2 || spareId <= 0)) {
          needs.doubt(
              "There is no room for " + before + " variables of " + draft.title(page.id) + ".");
          break;
        }
      }
    }
  }

  /** Those of a kind go together, which also leaves fewer holes. */
  private static List<Variable> sorted(Set<Variable> variables) {
    return variables.stream()
        .sorted(Comparator.comparing(Variable::kind).thenComparingInt(Variable::address))
        .toList();
  }

  private Sheet add(Page page, int id, String part) {
    Area title = new Area().set(2 * gap, 0, Math.max(screen.width() - 4 * gap, 1), top);
    Sheet sheet = new Sheet(page, id, draft.title(page.id) + part, title);
    sheets.add(sheet);
    return sheet;
  }

  /** Returns those of the variables that do not fit. */
  private List<Variable> fill(Sheet sheet, List<Variable> own) {
    int bottom = placeButtons(sheet);
    Set<Variable> wanted = new LinkedHashSet<>(own);
    if (sheet.isFirst()) {
      sorted(needs.variables).stream().filter(each -> !each.isObject()).forEach(wanted::add);
    }
    List<Variable> all = List.copyOf(wanted);
    List<Tile> tiles = List.of();
    for (Size size : TILES.subList(draft.isSmall() ? 1 : 0, TILES.size())) {
      tiles = tiles(all, size, bottom);
      if (tiles.size() == all.size()) {
        break;
      }
    }
    sheet.tiles.addAll(tiles);
    return own.subList(Math.min(tiles.size(), own.size()), own.size());
  }

  /** Returns tiles for the first so many variables as fit. */
  private List<Tile> tiles(List<Variable> variables, Size least, int bottom) {
    int columns = columns(least);
    int pitch = (screen.width() - gap) / columns;
    int nameHeight = Math.max(least.height() * 3 / 10, 11);
    int valueHeight = least.height() - nameHeight - 2 * (least.height() / 12);
    List<Tile> tiles = new ArrayList<>();
    int cell = 0;
    for (Variable variable : variables) {
      int span = Math.min(span(variable, valueHeight, pitch), columns);
      cell += cell % columns + span > columns ? columns - cell % columns : 0;
      int x = gap + cell % columns * pitch;
      int y = top + cell / columns * (least.height() + gap);
      int width = span * pitch - gap;
      if (y + least.height() > bottom || width <= 2 * gap) {
        break;
      }
      int nameY = y + least.height() / 12;
      tiles.add(
          new Tile(
              variable,
              new Area().set(x, y, width, least.height()),
              new Area().set(x + gap, nameY, width - 2 * gap, nameHeight),
              new Area().set(x + gap, nameY + nameHeight, width - 2 * gap, valueHeight)));
      cell += span;
    }
    return tiles;
  }

  /** Returns the columns that a variable's value needs. */
  private int span(Variable variable, int valueHeight, int pitch) {
    int characters =
        switch (variable.kind()) {
          case TEXT ->
              Math.min(
                  draft.dialect.equals("dgus")
                      ? variable.length()
                      : Math.max(needs.longestString, 20),
                  48);
          case GRAPH, BITMAP -> 20;
          case NUMBER -> variable.length() == Long.BYTES ? 20 : variable.length() == 4 ? 11 : 6;
          case FLOAT, COUNTER -> 10;
          case ROTATION, SYMBOL -> 1;
        };
    return (characters * fontHeight(valueHeight) / 2 + 3 * gap + pitch - 1) / pitch;
  }

  /** Returns the even height of the font for a value in a place of some height. */
  static int fontHeight(int room) {
    return Math.min(room, 28) & ~1;
  }

  /** Returns how far down the tiles may reach. */
  private int placeButtons(Sheet sheet) {
    List<Button> buttons = sheet.isFirst() ? sheet.page.buttons : List.of();
    int links = linked ? 2 : 0;
    int count = buttons.size() + links;
    int room = screen.height() - top;
    Size size =
        BUTTONS.stream()
            .skip(draft.isSmall() ? 1 : 0)
            .filter(each -> 2 * rows(count, each) * (each.height() + gap) <= room)
            .findFirst()
            .orElse(BUTTONS.get(BUTTONS.size() - 1));
    int columns = columns(size);
    int rows = Math.max(Math.min(rows(count, size), room / (size.height() + gap)), 0);
    int first = screen.height() - rows * (size.height() + gap);
    int pitch = (screen.width() - gap) / columns;
    IntFunction<Area> slot =
        i ->
            new Area()
                .set(
                    gap + i % columns * pitch,
                    first + i / columns * (size.height() + gap),
                    Math.max(pitch - gap, 1),
                    size.height());
    int slots = rows * columns;
    List<Button> kept = fairShare(buttons, Math.max(slots - links, 0));
    for (int i = 0; i < kept.size(); i++) {
      sheet.buttons.put(kept.get(i), slot.apply(i));
    }
    for (int i = Math.min(links, slots); i > 0; i--) {
      sheet.links.add(new Sheet.Link(slot.apply(slots - i), i == 1));
    }
    return first - gap;
  }

  /** A slider sends a value for each step, and must not crowd out the other variables' buttons. */
  private static List<Button> fairShare(List<Button> buttons, int most) {
    Map<Integer, Integer> seen = new HashMap<>();
    Map<Button, Integer> ranks = new HashMap<>();
    for (Button button : buttons) {
      boolean sets = button.code == Button.NONE;
      ranks.put(button, sets ? seen.merge(button.address, 1, Integer::sum) : 0);
    }
    List<Button> kept =
        buttons.stream().sorted(Comparator.comparing(ranks::get)).limit(most).toList();
    return buttons.stream().filter(kept::contains).toList();
  }

  private int rows(int count, Size size) {
    return (count + columns(size) - 1) / columns(size);
  }

  private int columns(Size size) {
    return Math.max((screen.width() - gap) / (size.width() + gap), 1);
  }
}
