package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ElementProperties.AT;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.scene.ElementContext;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.RoundedBoxes;
import io.paneltwin.text.Typeface;
import java.util.List;
import java.util.stream.Stream;

/**
 * The open list of a drop-down. It takes every touch on the screen: a tap on a row chooses that, a
 * drag scrolls a list that is too long, and a tap beside it closes it.
 */
final class OptionList extends Element implements Control {
  /** What the list takes over from its drop-down. */
  record Looks(Typeface face, short ink, short paper, int radius, int padding) {}

  /**
   * The pixels that it keeps from its drop-down and the screen's edges, and its rows from its own.
   */
  private static final int GAP = 4;

  /** A finger that moves further than this, in pixels, scrolls. */
  private static final int SLOP = 8;

  private static final int LINE_ALPHA = 72;

  private final DropDown field;
  private final Looks looks;
  private final int rowHeight;
  private final Area box;

  /** Where the rows show. */
  private final Area view;

  private final int maxScroll;
  private int scroll;

  // The finger: whether its first place is still to come, that place, and the row it would choose.
  private boolean landing;
  private int startY;
  private int startScroll;
  private boolean inside;
  private boolean scrolled;
  private int held = -1;

  /** It opens below the drop-down, else above it, else over it. */
  OptionList(ElementContext context, DropDown field, Area at) {
    super(wholeScreen(context));
    this.field = field;
    looks = field.looks();
    rowHeight = Math.max(Math.min(at.height(), 2 * looks.face.height()), looks.face.height());
    int all = field.options.length * rowHeight;
    int tall = Math.max(Math.min(all + 2 * GAP, height - 2 * GAP), 2 * GAP);
    int widest =
        Stream.of(field.options)
            .mapToInt(text -> context.typesetter.width(looks.face, text, 0, text.length))
            .max()
            .orElse(0);
    int wide = Math.min(Math.max(at.width(), widest + 2 * indent()), width);
    int below = at.y() + at.height() + GAP;
    int above = at.y() - GAP - tall;
    int boxTop =
        below + tall <= height ? below : above >= 0 ? above : Math.min(below, height - GAP - tall);
    box = new Area().set(Math.max(Math.min(at.x(), width - wide), 0), boxTop, wide, tall);
    view = new Area().set(box.x() + GAP, boxTop + GAP, wide - 2 * GAP, tall - 2 * GAP);
    maxScroll = all - view.height();
    scrollTo(field.chosen() * rowHeight - (view.height() - rowHeight) / 2);
  }

  private static Place wholeScreen(ElementContext context) {
    Node node =
        new NodeBuilder()
            .set(ElementType.TYPE, ElementType.DROPDOWN)
            .set(AT, List.of(0, 0, context.screen.width(), context.screen.height()))
            .build();
    return new Place(context, node, Node.NONE, 0, null, false);
  }

  @Override
  public Report report() {
    return Report.SILENT;
  }

  @Override
  public boolean drags() {
    return true;
  }

  @Override
  public void setPressed(boolean pressed) {
    landing = pressed;
    dirty = true;
  }

  @Override
  public void drag(int px, int py) {
    if (landing) {
      landing = false;
      startY = py;
      startScroll = scroll;
      inside = box.contains(px, py);
      scrolled = false;
    }
    scrolled |= inside && maxScroll > 0 && Math.abs(py - startY) > SLOP;
    if (scrolled) {
      scrollTo(startScroll + startY - py);
    }
    held = inside && !scrolled && view.contains(px, py) ? (py - view.y() + scroll) / rowHeight : -1;
    dirty = true;
  }

  @Override
  public void release(ActionRunner actions) {
    if (held >= 0) {
      field.choose(held, actions);
    }
    if (held >= 0 || !inside) {
      actions.closeList();
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    int corners = Math.min(looks.radius, rowHeight / 2);
    short line = Blends.mix(looks.paper, looks.ink, LINE_ALPHA);
    RoundedBoxes.fill(
        canvas, box.x(), box.y(), box.width(), box.height(), corners, looks.paper, Blends.OPAQUE);
    RoundedBoxes.outline(canvas, box.x(), box.y(), box.width(), box.height(), corners, 1, line);
    int clipLeft = Math.max(view.x(), canvas.clipLeft());
    int clipTop = Math.max(view.y(), canvas.clipTop());
    canvas.clip(
        clipLeft,
        clipTop,
        Math.min(view.x() + view.width(), canvas.clipRight()) - clipLeft,
        Math.min(view.y() + view.height(), canvas.clipBottom()) - clipTop);
    for (int row = scroll / rowHeight; row * rowHeight < scroll + view.height(); row++) {
      int rowY = view.y() + row * rowHeight - scroll;
      if (row == (held >= 0 ? held : field.chosen())) {
        RoundedBoxes.fill(
            canvas,
            view.x(),
            rowY,
            view.width(),
            rowHeight,
            Math.max(corners - GAP, 0),
            looks.ink,
            Key.TINT);
      }
      char[] text = field.options[row];
      context.typesetter.draw(
          canvas,
          looks.face,
          box.x() + indent(),
          rowY + (rowHeight - looks.face.height()) / 2,
          text,
          0,
          text.length,
          looks.ink);
    }
    if (maxScroll > 0) {
      int thumb = Math.max(view.height() * view.height() / (view.height() + maxScroll), 4 * GAP);
      RoundedBoxes.fill(
          canvas,
          view.x() + view.width() - GAP,
          view.y() + (view.height() - thumb) * scroll / maxScroll,
          GAP,
          thumb,
          GAP,
          line,
          Blends.OPAQUE);
    }
  }

  private int indent() {
    return Math.max(looks.padding, 2 * GAP);
  }

  private void scrollTo(int pixels) {
    scroll = Math.max(0, Math.min(pixels, maxScroll));
  }
}
