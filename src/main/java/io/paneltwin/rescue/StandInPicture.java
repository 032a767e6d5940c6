package io.paneltwin.rescue;

import io.paneltwin.identify.Labels;
import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Point;
import io.paneltwin.raster.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Paints a drawing dialect's picture: its number, its buttons, and a numbered box wherever the host
 * cuts from it. The host draws over it, so these go where that leaves the most room.
 */
final class StandInPicture {
  private static final int LIGHT_GROUND = 0xD8E0E8;
  private static final int GAP = 4;

  /** The sizes of a button, from the most comfortable on. */
  private static final List<Size> BUTTONS =
      List.of(new Size(112, 56), new Size(72, 40), new Size(52, 28), new Size(36, 20));

  final Canvas canvas;

  /** Where each button lies. */
  final Map<Button, Area> areas = new LinkedHashMap<>();

  private final Draft draft;
  private final Page page;

  StandInPicture(Draft draft, Page page) {
    this.draft = draft;
    this.page = page;
    // What is only cut from is black, which T5UIC1 leaves out.
    int ground = !page.shownByHost ? 0 : page.isLight() ? LIGHT_GROUND : Painter.GROUND;
    canvas = Painter.ground(draft.screen, ground);
    paintCuts();
    placeButtons();
    areas.forEach(
        (button, at) -> {
          draft.painter.button(canvas, at, Labels.of(draft.dialect, button), Painter.BUTTON);
          draft.placed(page, button, at);
          taken(at);
        });
    paintTitle();
  }

  /** Small ones lie over large ones. The corner keeps the colour that a keyed paste leaves out. */
  private void paintCuts() {
    List<Page.Cut> cuts = List.copyOf(page.cuts);
    cuts.stream()
        .sorted(Comparator.comparingLong(cut -> -cut.width() * (long) cut.height()))
        .filter(cut -> cut.x() < canvas.width() && cut.y() < canvas.height())
        .forEach(
            cut -> {
              int inset = Math.min(cut.width(), cut.height()) > 8 ? 1 : 0;
              int width = Math.min(cut.width(), canvas.width() - cut.x()) - 2 * inset;
              int height = Math.min(cut.height(), canvas.height() - cut.y()) - 2 * inset;
              Area at = new Area().set(cut.x() + inset, cut.y() + inset, width, height);
              // A cut of much of the picture is a background, and should look like one.
              if (width > 0 && height > 0 && 4 * width * height < draft.screen.area()) {
                String label = page.id + "." + (cuts.indexOf(cut) + 1);
                draft.painter.button(canvas, at, label, Painter.ICON);
                taken(at);
              }
            });
  }

  private void placeButtons() {
    Size size =
        BUTTONS.stream()
            .skip(draft.isSmall() ? 1 : 0)
            .filter(each -> slots(each).size() >= 2 * page.buttons.size())
            .findFirst()
            .orElse(BUTTONS.get(BUTTONS.size() - 1));
    List<Button> unplaced = new ArrayList<>();
    for (Button button : page.buttons) {
      Point touched = button.touched;
      Area around = touched == null ? null : around(touched, size, button.kind);
      if (around != null && (button.kind == Button.Kind.PLACE || isFree(around))) {
        areas.put(button, around);
      } else {
        unplaced.add(button);
      }
    }
    List<Area> best =
        slots(size).stream()
            .filter(this::isFree)
            .sorted(Comparator.comparingInt(page::crowding))
            .limit(unplaced.size())
            .sorted(Comparator.comparingInt(Area::y).thenComparingInt(Area::x))
            .toList();
    for (int i = 0; i < best.size(); i++) {
      areas.put(unplaced.get(i), best.get(i));
    }
    draft.noRoomFor(page, unplaced.size() - best.size());
    if (areas.values().stream().anyMatch(area -> page.cleared || page.crowding(area) > 0)) {
      draft.needs.doubt(
          "The host may draw over buttons on "
              + draft.title(page.id)
              + ". They work all the same, and the console outlines them.");
    }
  }

  /** A mere place has its middle on the touch, even if the screen's edge then cuts it off. */
  private Area around(Point touched, Size size, Button.Kind kind) {
    int width = kind == Button.Kind.PLACE ? 52 : size.width();
    int height = kind == Button.Kind.PLACE ? 24 : size.height();
    int x = touched.x() - width / 2;
    int y = touched.y() - height / 2;
    return kind == Button.Kind.PLACE
        ? new Area().set(x, y, width, height)
        : new Area()
            .set(
                Math.max(Math.min(x, canvas.width() - width), 0),
                Math.max(Math.min(y, canvas.height() - height), 0),
                width,
                height);
  }

  private void paintTitle() {
    String title = draft.title(page.id);
    int height = draft.isSmall() ? 16 : 24;
    slots(new Size(draft.painter.width(title, height), height)).stream()
        .min(Comparator.comparingInt(page::crowding))
        .ifPresent(
            at ->
                draft.painter.text(
                    canvas,
                    at,
                    title,
                    height,
                    page.isLight() ? Painter.ICON : Painter.QUIET,
                    true));
  }

  /** Returns a grid of places, from the bottom right on. */
  private List<Area> slots(Size size) {
    List<Area> slots = new ArrayList<>();
    for (int y = canvas.height() - GAP - size.height(); y >= 0; y -= size.height() + GAP) {
      for (int x = canvas.width() - GAP - size.width(); x >= 0; x -= size.width() + GAP) {
        slots.add(new Area().set(x, y, size.width(), size.height()));
      }
    }
    return slots;
  }

  private boolean isFree(Area area) {
    return areas.values().stream()
        .noneMatch(
            other ->
                other.x() < area.x() + area.width()
                    && area.x() < other.x() + other.width()
                    && other.y() < area.y() + area.height()
                    && area.y() < other.y() + other.height());
  }

  private void taken(Area at) {
    page.drawnOn(Math.max(at.x(), 0), Math.max(at.y(), 0), at.width(), at.height());
  }
}
