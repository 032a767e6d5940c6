package io.paneltwin.pages.touched;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.shown.ShownElements;
import org.apiguardian.api.API;

/** Makes the elements that act, and leaves the others to {@link ShownElements}. */
@API(status = INTERNAL)
public final class Controls {
  private Controls() {}

  public static Element create(Element.Place place) {
    return switch (place.type()) {
      case KEY -> new Key(place);
      case BUTTON -> new Button(place);
      case SWITCH -> new Switch(place);
      case SLIDER -> new Slider(place);
      case DROPDOWN -> new DropDown(place);
      case RING_SLIDER -> new RingSlider(place);
      case VIRTUAL -> new VirtualKey(place);
      default -> ShownElements.create(place);
    };
  }

  /** Whether a finger can work it. */
  public static boolean isControl(Element element) {
    return element instanceof Control;
  }
}
