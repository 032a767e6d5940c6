package io.paneltwin.rescue;

import static io.paneltwin.device.Uart.USUAL_BAUD;

import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Labels;
import io.paneltwin.identify.Summary;
import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** A stand-in project while it is being made. Nothing is written until it is whole. */
final class Draft {
  final Identification found;
  final Needs needs;
  final String dialect;

  /** The screen as the host and the user see it. */
  final Size screen;

  final Painter painter = new Painter();

  /** By their paths in the new folder. */
  final SortedMap<String, byte[]> files = new TreeMap<>();

  /** A line for the user on each button. */
  final List<String> buttons = new ArrayList<>();

  Draft(Identification found) {
    this.found = found;
    needs = found.needs();
    dialect = found.dialect();
    screen = found.viewed();
  }

  int baud() {
    Integer baud = found.baud();
    return baud == null ? USUAL_BAUD : baud;
  }

  /** Whether the screen has so little room that everything must be drawn smaller. */
  boolean isSmall() {
    return Math.min(screen.width(), screen.height()) < 400;
  }

  String title(int page) {
    return Labels.pageWord(dialect) + " " + page;
  }

  void placed(Page page, Button button, Area at) {
    buttons.add(
        Summary.row(
            button.kind == Button.Kind.PLACE ? "place" : "button",
            String.format(
                Locale.ROOT,
                "%s on %s: tap %d %d",
                Labels.of(dialect, button),
                title(page.id),
                at.x() + at.width() / 2,
                at.y() + at.height() / 2)));
  }

  void noRoomFor(Page page, int count) {
    if (count > 0) {
      needs.doubt("There is no room for " + count + " more buttons on " + title(page.id) + ".");
    }
  }

  void addToSet(String name, byte[] content) {
    files.put("DWIN_SET/" + name, content);
  }
}
