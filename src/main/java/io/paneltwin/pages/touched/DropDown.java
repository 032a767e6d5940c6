package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.TextProperties.OPTIONS;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.shown.Label;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.text.SavedText;

/** Shows the option that its variable chooses, and opens a list of them all when it is released. */
final class DropDown extends Label implements Control {
  /** The list's background for light text, if the element has none. */
  private static final short DARK = Rgb565.fromRgb(0x283444);

  /** The bit that tells light colours from dark ones. */
  private static final int HALF_GREEN = 0x0400;

  final char[][] options;

  private final Report report;
  private final Binding value;
  private final int arrow;

  DropDown(Place place) {
    super(place);
    report = Report.of(place);
    value = watch(Binding.scaled(place.node(), context.variables));
    options =
        OPTIONS.of(place.node()).stream()
            .map(text -> SavedText.composed(text).toCharArray())
            .toArray(char[][]::new);
    arrow = context.assets.number("mdi:chevron-down");
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public void release(ActionRunner actions) {
    actions.openList(new OptionList(context, this, new Area().set(x, y, width, height)));
  }

  /** Returns the index of the option that shows, or -1 if the value is none of theirs. */
  int chosen() {
    long index = value.get() - value.min();
    return index >= 0 && index < options.length ? (int) index : -1;
  }

  void choose(int index, ActionRunner actions) {
    if (isShown()) {
      value.set(value.min() + index);
      actions.reportValue(report, value);
    }
  }

  /** Returns how its list is to look. */
  OptionList.Looks looks() {
    short paper =
        background() != Node.NONE
            ? (short) background()
            : (color() & HALF_GREEN) != 0 ? DARK : (short) WHITE;
    return new OptionList.Looks(face(), color(), paper, frame.radius(), padding);
  }

  @Override
  protected int compose(char[] out) {
    int index = chosen();
    if (index < 0) {
      return 0;
    }
    System.arraycopy(options[index], 0, out, 0, options[index].length);
    return options[index].length;
  }

  @Override
  protected int reserved() {
    return face().height();
  }

  @Override
  protected void paint(Canvas canvas) {
    super.paint(canvas);
    context.assets.drawIcon(
        canvas, arrow, x + width - padding / 2 - reserved(), y, reserved(), height, color());
  }
}
