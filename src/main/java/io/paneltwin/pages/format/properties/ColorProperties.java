package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Types.FLAG;
import static io.paneltwin.pages.format.properties.Types.PIXELS;
import static io.paneltwin.pages.format.properties.Types.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The properties of an element's colours, background and border. A colour is RGB565. */
@API(status = INTERNAL)
public final class ColorProperties {
  public static final Property<Integer> COLOR =
      optional("color", Types.COLOR, "The colour of the text, bar, line or hand; default white")
          .byDefault(0xFFFF);
  public static final Property<Integer> BACKGROUND =
      optional(
          "background", Types.COLOR, "The colour behind it. Without one, the page shows through");
  public static final Property<Integer> COLOR_VARIABLE =
      optional(
          "colorVariable",
          Types.VARIABLE,
          "A variable that holds the colour as RGB565, so that the host can change it. It starts as `color`");
  public static final Property<Integer> BACKGROUND_VARIABLE =
      optional(
          "backgroundVariable",
          Types.VARIABLE,
          "A variable that holds the background as RGB565. It starts as `background`, or as black");

  public static final Property<Boolean> TRANSPARENT =
      optional(
          "transparent", FLAG, "If true, the background is not drawn until the host turns it on");
  public static final Property<Integer> TRANSPARENT_VARIABLE =
      optional(
          "transparentVariable",
          Types.VARIABLE,
          "A variable that hides the background while it is not 0. It starts as 1 if `transparent` is true, and otherwise as 0");
  public static final Property<Integer> END_COLOR =
      optional(
          "endColor",
          Types.COLOR,
          "The colour at `max`. As the value rises, the ring or hand changes from `color` to this");

  public static final Property<Integer> RADIUS =
      optional("radius", PIXELS, "The radius of the background's corners, in pixels").byDefault(0);
  public static final Property<Integer> OPACITY =
      optional(
              "opacity",
              Types.PERCENT,
              "How far the background hides what lies behind it, in percent; default {}")
          .byDefault(100)
          .sinceSmooth();
  public static final Property<Integer> BORDER =
      optional(
              "border",
              whole(0, 255),
              "The width of a line along the inside of its edge, in pixels; default {}")
          .byDefault(0)
          .sinceSmooth();
  public static final Property<Integer> BORDER_COLOR =
      optional("borderColor", Types.COLOR, "The colour of that line; default `color`")
          .sinceSmooth();
  public static final Property<Integer> OFF_COLOR =
      optional(
              "offColor",
              Types.COLOR,
              "The colour of a built-in icon while it is off; default `color`")
          .sinceSmooth();
  public static final Property<Integer> HIGHLIGHT =
      optional(
              "highlight",
              Types.COLOR,
              "The background for the look `highlight`; by default it is tinted with `color`")
          .sinceSmooth();
  public static final Property<Integer> KNOB =
      optional(
              "knob",
              Types.COLOR,
              "The colour of a round knob. With one, the bar is a third as thick as the element")
          .sinceSmooth();

  private ColorProperties() {}
}
