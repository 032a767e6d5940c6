package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Timers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A rectangle of a page that paints itself from variables. */
abstract class Element {
  static final int WHITE = 0xFFFF;

  /**
   * Where an element is put.
   *
   * @param page the page that declares it
   * @param owner the pop-up that it comes and goes with
   * @param inside whether its coordinates are the pop-up's, which then also cuts it off
   */
  record Place(Stage stage, Node node, int page, int id, @Nullable Popup owner, boolean inside) {}

  final Stage stage;
  final int page;
  final int id;
  final int x;
  final int y;
  final int width;
  final int height;
  final @Nullable Popup owner;

  // The part that can show; right and bottom are exclusive.
  final int left;
  final int top;
  final int right;
  final int bottom;

  boolean dirty;

  private final int enable;
  private final int colorVariable;
  private final int backgroundVariable;
  private int color;
  private int background;
  private int[] watched = {};

  Element(Place place) {
    Node node = place.node;
    Popup frame = place.inside ? place.owner : null;
    stage = place.stage;
    page = place.page;
    id = place.id;
    owner = place.owner;
    x = node.numberAt("at", 0, 0) + (frame == null ? 0 : frame.x);
    y = node.numberAt("at", 1, 0) + (frame == null ? 0 : frame.y);
    width = node.numberAt("at", 2, 0);
    height = node.numberAt("at", 3, 0);
    left = frame == null ? x : Math.max(x, frame.left);
    top = frame == null ? y : Math.max(y, frame.top);
    right = frame == null ? x + width : Math.min(x + width, frame.right);
    bottom = frame == null ? y + height : Math.min(y + height, frame.bottom);
    color = node.color("color", WHITE);
    background = node.color("background", Node.NONE);
    enable = preload(node.address("enable"), 1);
    colorVariable = preload(node.address("colorVariable"), color);
    backgroundVariable = preload(node.address("backgroundVariable"), Math.max(background, 0));
  }

  /** Paints it. The canvas is clipped to a part of it, and holds what lies below. */
  abstract void paint(Canvas canvas);

  /** Lets time pass, perhaps making it dirty, and returns when to call again. */
  long advance(long now) {
    return Timers.NEVER;
  }

  /** Its page has been shown, or the clock set. */
  void restart() {}

  boolean isShown() {
    return (enable == Node.NONE || control(enable) != 0) && (owner == null || owner.isShown());
  }

  final boolean contains(int px, int py) {
    return px >= left && px < right && py >= top && py < bottom;
  }

  final void watch(int address, int length) {
    if (address != Node.NONE) {
      watched = Arrays.copyOf(watched, watched.length + 2);
      watched[watched.length - 2] = address;
      watched[watched.length - 1] = address + length;
    }
  }

  final Binding watch(Binding value) {
    watch(value.address(), value.size());
    return value;
  }

  final boolean watches(AddressSet changed) {
    for (int i = 0; i < watched.length; i += 2) {
      if (changed.hasAny(watched[i], watched[i + 1])) {
        return true;
      }
    }
    return owner != null && owner.watches(changed);
  }

  final short color() {
    return (short) (colorVariable == Node.NONE ? color : control(colorVariable));
  }

  /** Returns RGB565, or {@link Node#NONE}. */
  final int background() {
    return backgroundVariable == Node.NONE ? background : (int) control(backgroundVariable) & WHITE;
  }

  final void recolor(boolean behind, int newColor) {
    background = behind ? newColor : background;
    color = behind ? color : newColor;
    int variable = behind ? backgroundVariable : colorVariable;
    if (variable != Node.NONE && newColor != Node.NONE) {
      stage.variables.set(variable, controlSize(variable), newColor);
    }
    dirty = true;
  }

  final void paintBackground(Canvas canvas, int radius) {
    if (background() != Node.NONE) {
      Shapes.rounded(canvas, x, y, width, height, radius, (short) background());
    }
  }

  /** Reads a variable that has no size of its own. */
  final long control(int address) {
    return stage.variables.get(address, controlSize(address), false);
  }

  static int controlSize(int address) {
    return Math.max(Variables.sizeAt(address), 1);
  }

  private int preload(int address, int value) {
    watch(address, controlSize(address));
    if (address != Node.NONE) {
      stage.variables.set(address, controlSize(address), value);
    }
    return address;
  }
}
