package io.paneltwin.pages.scene;

import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND;
import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND_VARIABLE;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR_VARIABLE;
import static io.paneltwin.pages.format.properties.ColorProperties.TRANSPARENT;
import static io.paneltwin.pages.format.properties.ColorProperties.TRANSPARENT_VARIABLE;
import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.ENABLE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.AddressSet;
import io.paneltwin.pages.Binding;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Timers;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A rectangle of a page that paints itself from variables. */
@API(status = INTERNAL)
public abstract class Element {
  protected static final int WHITE = 0xFFFF;

  /**
   * Where an element is put.
   *
   * @param page the page that declares it
   * @param owner the pop-up that it comes and goes with
   * @param inside whether it is on the page that the pop-up shows, and so is moved and cut off by
   *     it
   */
  public record Place(
      ElementContext context, Node node, int page, int id, @Nullable Popup owner, boolean inside) {
    public ElementType type() {
      return ElementType.TYPE.of(node);
    }
  }

  protected final ElementContext context;
  public final ElementType type;
  public final int page;
  public final int id;
  protected final int x;
  protected final int y;
  protected final int width;
  protected final int height;
  public final @Nullable Popup owner;

  // The part that can show; right and bottom are exclusive.
  public final int left;
  public final int top;
  public final int right;
  public final int bottom;

  protected boolean dirty;

  private final int enable;
  private final int colorVariable;
  private final int backgroundVariable;
  private final int transparentVariable;
  private boolean transparent;
  private int color;
  private int background;
  private int[] watched = {};

  protected Element(Place place) {
    Node node = place.node;
    List<Integer> at = AT.of(node);
    Popup frame = place.inside ? place.owner : null;
    context = place.context;
    type = place.type();
    page = place.page;
    id = place.id;
    owner = place.owner;
    x = at.get(0) + (frame == null ? 0 : frame.pageX);
    y = at.get(1) + (frame == null ? 0 : frame.pageY);
    width = at.get(2);
    height = at.get(3);
    left = frame == null ? x : Math.max(x, frame.left);
    top = frame == null ? y : Math.max(y, frame.top);
    right = frame == null ? x + width : Math.min(x + width, frame.right);
    bottom = frame == null ? y + height : Math.min(y + height, frame.bottom);
    color = COLOR.of(node);
    background = BACKGROUND.of(node);
    enable = preload(ENABLE.of(node), 1);
    colorVariable = preload(COLOR_VARIABLE.of(node), color);
    backgroundVariable = preload(BACKGROUND_VARIABLE.of(node), Math.max(background, 0));
    transparent = TRANSPARENT.of(node);
    transparentVariable = preload(TRANSPARENT_VARIABLE.of(node), transparent ? 1 : 0);
  }

  /** Paints it. The canvas is clipped to a part of it, and holds what lies below. */
  protected abstract void paint(Canvas canvas);

  /** Lets time pass, perhaps making it dirty, and returns when to call again. */
  protected long advance(long now) {
    return Timers.NEVER;
  }

  /** Whether it shows a variable that has had no value yet. */
  protected boolean isPlaceholder() {
    return false;
  }

  /** Its page has been shown, or the clock set. */
  protected void restart() {}

  public boolean isShown() {
    return (enable == Node.NONE || unsigned(enable) != 0) && (owner == null || owner.isShown());
  }

  public final boolean contains(int px, int py) {
    return px >= left && px < right && py >= top && py < bottom;
  }

  protected final void watch(int address, int length) {
    if (address != Node.NONE) {
      watched = Arrays.copyOf(watched, watched.length + 2);
      watched[watched.length - 2] = address;
      watched[watched.length - 1] = address + length;
    }
  }

  protected final Binding watch(Binding value) {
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

  protected final short color() {
    return (short) (colorVariable == Node.NONE ? color : unsigned(colorVariable));
  }

  /** Returns RGB565, or {@link Node#NONE}. */
  protected final int background() {
    if (transparentVariable == Node.NONE ? transparent : unsigned(transparentVariable) != 0) {
      return Node.NONE;
    }
    return backgroundVariable == Node.NONE
        ? background
        : (int) unsigned(backgroundVariable) & WHITE;
  }

  /** Takes RGB565, or {@link Node#NONE} for a transparent background. Its variables follow. */
  public final void recolor(boolean behind, int newColor) {
    if (behind) {
      transparent = newColor == Node.NONE;
      store(transparentVariable, transparent ? 1 : 0);
      if (!transparent) {
        background = newColor;
        store(backgroundVariable, newColor);
      }
    } else {
      color = newColor;
      store(colorVariable, newColor);
    }
    dirty = true;
  }

  protected final void paintBackground(Canvas canvas, int radius) {
    if (background() != Node.NONE) {
      context.shapes.rounded(canvas, x, y, width, height, radius, (short) background());
    }
  }

  /**
   * Draws a picture from its top left without the colour {@code key}, or an icon in its middle in
   * {@code tint}.
   */
  protected final void paintImage(Canvas canvas, int number, int key, short tint) {
    if (Assets.isIcon(number)) {
      context.assets.drawIcon(canvas, number, x, y, width, height, tint);
    } else {
      context.assets.draw(canvas, number, x, y, key);
    }
  }

  /** Reads a variable for which no property gives a size or sign. */
  protected final long unsigned(int address) {
    return context.variables.get(address, sizeAt(address), false);
  }

  /** Returns the bytes of a number at an address; in a string, one byte. */
  public static int sizeAt(int address) {
    return Math.max(Variables.sizeAt(address), 1);
  }

  /** Watches a variable that controls how it looks, if it has one, and gives it its first value. */
  protected final int preload(int address, int value) {
    watch(address, sizeAt(address));
    store(address, value);
    return address;
  }

  private void store(int address, int value) {
    if (address != Node.NONE) {
      context.variables.set(address, sizeAt(address), value);
    }
  }
}
