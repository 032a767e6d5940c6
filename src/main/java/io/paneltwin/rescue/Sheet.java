package io.paneltwin.rescue;

import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.raster.Area;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One screenful of a stand-in for a dialect with pages: a title, a tile for each variable, and
 * buttons along the bottom. A page whose variables do not fit goes on over further sheets.
 */
final class Sheet {
  /** Where a variable shows: the whole tile, and the places of its name and its value. */
  record Tile(Variable variable, Area box, Area name, Area value) {}

  /** A key that only leads to another sheet. */
  record Link(Area at, boolean forwards) {
    String caption() {
      return forwards ? "next >" : "< back";
    }
  }

  final Page page;

  /** The page's id, or a spare one on a further sheet. */
  final int id;

  final String title;
  final Area titleArea;
  final List<Tile> tiles = new ArrayList<>();
  final Map<Button, Area> buttons = new LinkedHashMap<>();
  final List<Link> links = new ArrayList<>();

  Sheet(Page page, int id, String title, Area titleArea) {
    this.page = page;
    this.id = id;
    this.title = title;
    this.titleArea = titleArea;
  }

  boolean isFirst() {
    return id == page.id;
  }
}
