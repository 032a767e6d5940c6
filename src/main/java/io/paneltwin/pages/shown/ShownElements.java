package io.paneltwin.pages.shown;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.scene.Element;
import org.apiguardian.api.API;

/** Makes the elements that only show something. */
@API(status = INTERNAL)
public final class ShownElements {
  private ShownElements() {}

  public static Element create(Element.Place place) {
    return switch (place.type()) {
      case BOX, TEXT -> new Label(place);
      case STRING -> new StringLabel(place);
      case NUMBER, COUNTER -> new NumberLabel(place);
      case CLOCK -> new ClockLabel(place);
      case ICON, INDEXED -> new Icon(place);
      case BIT -> new BitIcon(place);
      case ANIMATION -> new Animation(place);
      case PROGRESS -> new ProgressBar(place);
      case SYMBOL -> new Lamp(place);
      case METER, ROTATION -> new Meter(place);
      case GRAPH -> new Graph(place);
      case BITMAP -> new VariableBitmap(place);
      case QR -> new QrCode(place);
      case KEY, BUTTON, SWITCH, SLIDER, DROPDOWN, RING_SLIDER, VIRTUAL, POPUP ->
          throw new IllegalArgumentException(place.type() + " does more than show something");
    };
  }
}
