package io.paneltwin.project.topway;

import static io.paneltwin.pages.format.properties.ActionProperties.LOOK;
import static io.paneltwin.pages.format.properties.ActionProperties.PAGE;
import static io.paneltwin.pages.format.properties.ActionProperties.REPORT;
import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.properties.ElementProperties.ENABLE;
import static io.paneltwin.pages.format.properties.ElementProperties.FROM;
import static io.paneltwin.pages.format.properties.ElementProperties.ID;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.LOOP;
import static io.paneltwin.pages.format.properties.GraphicProperties.MILLIS;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURES;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_SCALE;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_VERSION;
import static io.paneltwin.pages.format.properties.TextProperties.ALIGN;
import static io.paneltwin.pages.format.properties.TextProperties.CAPITALS;
import static io.paneltwin.pages.format.properties.TextProperties.DIGITS;
import static io.paneltwin.pages.format.properties.TextProperties.LENGTH;
import static io.paneltwin.pages.format.properties.TextProperties.MIDDLE;
import static io.paneltwin.pages.format.properties.TextProperties.TEXT;
import static io.paneltwin.pages.format.properties.TextProperties.TIME_FORMAT;
import static io.paneltwin.pages.format.properties.TextProperties.WRAP;
import static io.paneltwin.project.topway.ModuleSettings.within;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Align;
import io.paneltwin.pages.format.properties.Choices.Look;
import io.paneltwin.pages.format.properties.Choices.Reporting;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.raster.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One element of a Topway page, with a method for each kind that both readers know. A variable,
 * colour, page or picture that is {@link Node#NONE} stands for none.
 */
@API(status = INTERNAL)
public final class ElementDraft {
  public static final String TIME = "HH:mm:ss";
  public static final String DATE_AND_TIME = "W YYYY-MM-dd HH:mm:ss";

  private static final int MAX_ICONS = 1000;

  private final ProjectDraft project;
  private final int page;
  private final int id;
  private final String label;
  private final List<Integer> area;

  ElementDraft(ProjectDraft project, int page, int id, String label, List<Integer> area) {
    this.project = project;
    this.page = page;
    this.id = id;
    this.label = label;
    this.area = area;
  }

  /** Returns a rectangle within what our format takes. */
  public static List<Integer> area(long x, long y, long width, long height) {
    int most = Size.MAX_SIDE;
    return List.of(
        within(x, -most, most),
        within(y, -most, most),
        within(width, 0, most),
        within(height, 0, most));
  }

  public static @Nullable Integer optional(int value) {
    return value == Node.NONE ? null : value;
  }

  /** Address 0 is the keyboards' buffer, so as a control variable it is only an unset field. */
  public static @Nullable Integer control(int variable) {
    return variable <= 0 ? null : variable;
  }

  public void note(String text) {
    project.note(page, label + ": " + text);
  }

  public String font(int font) {
    return project.fonts.name(font, project::note);
  }

  /** Returns the file of a picture such as DI0003; null, with a note, if it is missing. */
  public @Nullable String picture(String name) {
    return project.picture(page, name);
  }

  /** Puts it on its page, and returns it for more properties to be set. */
  public NodeBuilder add(ElementType type) {
    NodeBuilder element = new NodeBuilder().set(ElementType.TYPE, type).set(ID, id).set(AT, area);
    project.add(page, type, element);
    return element;
  }

  /** Adds an element that needs a variable. Without one, what is returned goes nowhere. */
  public NodeBuilder bound(ElementType type, int variable) {
    if (variable == Node.NONE) {
      note("it has no variable, so it is left out");
      return new NodeBuilder();
    }
    return add(type).set(VARIABLE, variable);
  }

  /**
   * Adds a touch key.
   *
   * @param look 0 none, 1 inverted, 2 an icon, 3 a crop of a background
   * @param picture the id of that icon or background
   * @param report 0 never, 1 on release, 2 on press, 3 on both
   */
  public NodeBuilder key(int look, int picture, int report, int target, int enable, KeyCall call) {
    String file =
        look < 2 || picture == Node.NONE
            ? null
            : picture(look == 2 ? PictureSet.icon(picture) : PictureSet.background(picture));
    Look pressed =
        look == 1 ? Look.INVERT : file == null ? null : look == 2 ? Look.ICON : Look.CROP;
    Reporting reporting =
        switch (report) {
          case 1 -> Reporting.RELEASE;
          case 2 -> Reporting.PRESS;
          case 3 -> Reporting.BOTH;
          default -> null;
        };
    NodeBuilder key =
        add(ElementType.KEY)
            .set(LOOK, pressed)
            .set(PICTURE, file)
            .set(REPORT, reporting)
            .set(PAGE, target(target))
            .set(ENABLE, control(enable));
    call.fill(key, this::note);
    return key;
  }

  /** Adds a window onto another page from a point of it on, and says whether that page exists. */
  public boolean popup(int shown, int fromX, int fromY) {
    if (target(shown) == null) {
      return false;
    }
    add(ElementType.POPUP)
        .set(PAGE, shown)
        .set(FROM, List.of(within(fromX, 0, Size.MAX_SIDE), within(fromY, 0, Size.MAX_SIDE)));
    return true;
  }

  /** Adds a string of at most so many bytes, where 0 means all. */
  public NodeBuilder string(int variable, int length, TextLook look) {
    return text(bound(ElementType.STRING, variable), look)
        .set(LENGTH, length < 1 ? null : Math.min(length, LENGTH.whenLeftOut()));
  }

  public void fixedText(String text, TextLook look) {
    text(add(ElementType.TEXT), look).set(TEXT, text);
  }

  /** Any number of bits but 8, 16, 32 and 64 leaves the width to the address. */
  public void number(int variable, int bits, int digits, int decimals, TextLook look) {
    text(bound(ElementType.NUMBER, variable), look)
        .set(DIGITS, within(digits, 0, 20))
        .set(DECIMALS, within(decimals, 0, 18))
        .set(BITS, Set.of(8, 16, 32, 64).contains(bits) ? bits : null);
  }

  /** A clock is centred, whatever its look says. */
  public void clock(String format, TextLook look) {
    text(add(ElementType.CLOCK), look)
        .set(ALIGN, Align.CENTER)
        .set(MIDDLE, true)
        .set(WRAP, false)
        .set(TIME_FORMAT, format)
        .set(CAPITALS, true);
  }

  public void animation(int animation, int millis, boolean loops, int keyColor, int enable) {
    List<String> frames =
        animation == Node.NONE ? List.of() : project.frames(page, PictureSet.animation(animation));
    if (!frames.isEmpty()) {
      add(ElementType.ANIMATION)
          .set(PICTURES, frames)
          .set(MILLIS, millis < 10 ? null : Math.min(millis, 0xFFFF))
          .set(LOOP, loops)
          .set(KEY_COLOR, optional(keyColor))
          .set(ENABLE, control(enable));
    }
  }

  /**
   * Adds an icon for each value between two limits, from the icon {@code first} on. Where icons are
   * missing in between, each run of them becomes an element of its own.
   */
  public void indexedIcon(
      int variable, int first, int limit, int otherLimit, int keyColor, int enable) {
    if (first == Node.NONE) {
      return;
    }
    long count = Math.min(Math.abs((long) limit - otherLimit) + 1, MAX_ICONS);
    List<String> run = new ArrayList<>();
    for (int i = 0; i <= count; i++) {
      String name = PictureSet.icon(first + i);
      String icon = i < count && (i == 0 || project.pictures.has(name)) ? picture(name) : null;
      if (icon != null) {
        run.add(icon);
      } else if (!run.isEmpty()) {
        bound(ElementType.INDEXED, variable)
            .set(MIN, (long) Math.min(limit, otherLimit) + i - run.size())
            .set(PICTURES, List.copyOf(run))
            .set(KEY_COLOR, optional(keyColor))
            .set(ENABLE, control(enable));
        run.clear();
      }
    }
  }

  public void qrCode(int variable, int scale, int version, int enable) {
    bound(ElementType.QR, variable)
        .set(QR_SCALE, scale < 1 || scale > 255 ? null : scale)
        .set(QR_VERSION, version < 1 || version > 40 ? null : version)
        .set(ENABLE, control(enable));
  }

  private @Nullable Integer target(int target) {
    if (target != Node.NONE && !project.hasPage(target)) {
      note("it leads to page " + target + ", which is missing");
    }
    return project.hasPage(target) ? target : null;
  }

  private NodeBuilder text(NodeBuilder element, TextLook look) {
    Integer fontVariable = control(look.variables().font());
    if (fontVariable != null) {
      project.presetFont(fontVariable, look.fontId());
    }
    return look.fill(element);
  }
}
