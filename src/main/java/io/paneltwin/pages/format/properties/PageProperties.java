package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.Types.ELEMENT;
import static io.paneltwin.pages.format.properties.Types.many;
import static io.paneltwin.pages.format.properties.Types.object;
import static io.paneltwin.pages.format.properties.Types.shape;
import static io.paneltwin.pages.format.properties.Types.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import java.util.List;
import org.apiguardian.api.API;

/** The properties of a page. */
@API(status = INTERNAL)
public final class PageProperties {
  /** The members of {@link #TIMEOUT}. */
  public static final class Timeout {
    public static final Property<Integer> SECONDS =
        required("seconds", whole(1, 0xFFFF), "The seconds without a touch");
    public static final Property<Integer> PAGE =
        required("page", Types.PAGE, "The page to show then");

    private Timeout() {}
  }

  /** The members of {@link #SWIPE}: the page that each direction leads to. */
  public static final class Swipe {
    public static final Property<Integer> LEFT =
        optional("left", Types.PAGE, "The page after a swipe to the left");
    public static final Property<Integer> RIGHT =
        optional("right", Types.PAGE, "The page after a swipe to the right");
    public static final Property<Integer> UP =
        optional("up", Types.PAGE, "The page after a swipe upwards");
    public static final Property<Integer> DOWN =
        optional("down", Types.PAGE, "The page after a swipe downwards");

    private Swipe() {}
  }

  public static final Property<Integer> ID =
      required(
          "id", Types.ID, "The number by which keys and the host ask for it, up to 999 for Topway");
  public static final Property<Integer> COLOR =
      optional(
              "color",
              Types.COLOR,
              "The colour of the page where no picture covers it; default black")
          .byDefault(0);
  public static final Property<String> PICTURE =
      optional("picture", Types.PICTURE, "A picture to draw as the background, from the top left");
  public static final Property<Node> TIMEOUT =
      optional(
          "timeout",
          object(shape("this page's \"timeout\"", Timeout.SECONDS, Timeout.PAGE)),
          "Leaves the page when nobody touches it. For example, `{\"seconds\": 60, \"page\": 0}` shows page 0 after a minute");
  public static final Property<Node> SWIPE =
      optional(
          "swipe",
          object(shape("this page's \"swipe\"", Swipe.LEFT, Swipe.RIGHT, Swipe.UP, Swipe.DOWN)),
          "The pages that a swipe leads to, as `left`, `right`, `up` and `down`");
  public static final Property<Operation> ENTRY_OPERATION =
      required(
          "do",
          Types.choice(Operation.UNATTENDED, Operation.NONE),
          "The [operation](#operations) to carry out");
  public static final Property<List<Node>> ON_ENTER =
      optional(
          "onEnter",
          many(
              object(
                  shape(
                      "this entry of \"onEnter\"",
                      ENTRY_OPERATION,
                      ElementProperties.VARIABLE,
                      ElementProperties.BITS,
                      ElementProperties.SIGNED,
                      ElementProperties.MIN,
                      ElementProperties.MAX,
                      ActionProperties.VALUE,
                      ActionProperties.CHARACTERS,
                      ActionProperties.ENTRY_LENGTH,
                      ActionProperties.ENTRY_DECIMALS)),
              0,
              256),
          "[Operations to carry out](#on-entering-a-page) each time the page is entered");
  public static final Property<List<Node>> ELEMENTS =
      optional(
          "elements",
          many(ELEMENT, 0, 2000),
          "What is on the page. Later elements lie over earlier ones");

  static final Rule.Shape SHAPE =
      shape("this page", ID, COLOR, PICTURE, TIMEOUT, SWIPE, ON_ENTER, ELEMENTS);

  private PageProperties() {}
}
