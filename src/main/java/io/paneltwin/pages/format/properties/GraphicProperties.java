package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.Types.FLAG;
import static io.paneltwin.pages.format.properties.Types.PIXELS;
import static io.paneltwin.pages.format.properties.Types.choice;
import static io.paneltwin.pages.format.properties.Types.many;
import static io.paneltwin.pages.format.properties.Types.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.Choices.Direction;
import io.paneltwin.pages.format.properties.Choices.Style;
import java.util.List;
import org.apiguardian.api.API;

/** The properties of pictures, bars, meters, graphs and QR codes. */
@API(status = INTERNAL)
public final class GraphicProperties {
  // Pictures.
  public static final Property<String> PICTURE =
      optional("picture", Types.PICTURE, "The picture's file");
  public static final Property<String> IMAGE =
      required("picture", Types.IMAGE, "The picture's file, or an [icon](icons.md)");
  public static final Property<List<String>> PICTURES =
      required(
          "pictures",
          many(Types.IMAGE, 1, 1000),
          "The pictures' files or [icons](icons.md), in order");
  public static final Property<String> ON =
      optional("on", Types.IMAGE, "The picture or [icon](icons.md) to show while it is on");
  public static final Property<String> OFF =
      optional("off", Types.IMAGE, "The picture or icon to show while it is off");
  public static final Property<Integer> KEY_COLOR =
      optional(
          "key",
          Types.COLOR,
          "A colour that is left out when its pictures are drawn, unless they are blended");
  public static final Property<Integer> MILLIS =
      optional(
              "millis",
              whole(10, 0xFFFF),
              "How long each picture shows, in milliseconds; default {}")
          .byDefault(100);
  public static final Property<Boolean> LOOP =
      optional("loop", FLAG, "Whether it starts again after the last picture; default {}")
          .byDefault(true);

  // Bars, meters, graphs and QR codes.
  public static final Property<Direction> DIRECTION =
      optional(
              "direction", choice(Direction.values()), "The way in which the bar grows; default {}")
          .byDefault(Direction.RIGHT);
  public static final Property<Style> STYLE =
      optional("style", choice(Style.values()), "What shows the value; default {}")
          .byDefault(Style.HAND);
  public static final Property<Integer> START =
      optional(
              "start",
              whole(-360, 360),
              "Where `min` lies, in degrees clockwise from twelve o'clock; default {}")
          .byDefault(-135);
  public static final Property<Integer> SWEEP =
      optional(
              "sweep",
              whole(-360, 360),
              "The degrees from `min` to `max`, negative for anticlockwise; default {}")
          .byDefault(270);
  public static final Property<Integer> THICKNESS =
      optional("thickness", whole(1, 4096), "The width of the ring or hand, in pixels; default {}")
          .byDefault(8);
  public static final Property<Boolean> ROUNDED =
      optional("rounded", FLAG, "If true, the ring has round ends").sinceSmooth();
  public static final Property<List<Integer>> PIVOT =
      optional(
          "pivot",
          many(PIXELS, 2, 2),
          "The point `[x, y]` of `picture` about which it turns; default its centre");
  public static final Property<Integer> COUNT =
      optional(
          "count",
          whole(2, 4096),
          "The number of values, from `variable` on; default one for each column of pixels");
  public static final Property<Integer> LINE_WIDTH =
      optional("thickness", whole(1, 16), "The width of the line, in pixels; default {}")
          .byDefault(1);
  public static final Property<Integer> SHADE =
      optional(
              "shade",
              Types.PERCENT,
              "How strongly the area below the line is tinted with its colour, in percent; default {}")
          .byDefault(0)
          .sinceSmooth();
  public static final Property<Integer> QR_VERSION =
      optional("version", whole(1, 40), "The smallest QR version to use, from 1 to 40")
          .byDefault(1);
  public static final Property<Integer> QR_SCALE =
      optional(
          "scale",
          whole(1, 255),
          "The side of one of the code's squares, in pixels; default the largest that fits");

  private GraphicProperties() {}
}
