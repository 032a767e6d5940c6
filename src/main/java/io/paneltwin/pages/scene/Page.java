package io.paneltwin.pages.scene;

import static io.paneltwin.pages.format.properties.ActionProperties.PAGE;
import static io.paneltwin.pages.format.properties.ElementProperties.ID;
import static io.paneltwin.pages.format.properties.ElementProperties.OVER;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A page's elements from the bottom up, with those of its pop-ups on top. */
@API(status = INTERNAL)
public final class Page {
  public final Node node;
  public final int id;
  public final Element[] elements;

  private final ElementContext context;
  private final short color;
  private final int picture;

  /**
   * Makes the elements of a page.
   *
   * @param all has the pages that its pop-ups show. Their own pop-ups are left out.
   * @param factory makes every element but a pop-up
   */
  public Page(
      ElementContext context,
      Node node,
      Map<Integer, Node> all,
      Function<Element.Place, Element> factory) {
    this.context = context;
    this.node = node;
    id = PageProperties.ID.of(node);
    color = PageProperties.COLOR.of(node).shortValue();
    picture = context.assets.number(PageProperties.PICTURE.of(node));
    List<Element> list = new ArrayList<>();
    List<Element.Place> places = places(node, null);
    places.stream()
        .filter(place -> !isPopup(place) && !OVER.isIn(place.node()))
        .forEach(place -> list.add(factory.apply(place)));
    for (Element.Place place : places.stream().filter(Page::isPopup).toList()) {
      Node shown = requireNonNull(all.get(PAGE.of(place.node())));
      Popup popup = new Popup(place, shown);
      list.add(popup);
      places(shown, popup).stream()
          .filter(inner -> !isPopup(inner) && !OVER.isIn(inner.node()))
          .forEach(inner -> list.add(factory.apply(inner)));
      places.stream()
          .filter(over -> !isPopup(over) && OVER.of(over.node()) == popup.id)
          .forEach(
              over ->
                  list.add(
                      factory.apply(
                          new Element.Place(context, over.node(), id, over.id(), popup, false))));
    }
    elements = list.toArray(new Element[0]);
  }

  void paintBackground(Canvas canvas) {
    if (!(context.assets.picture(picture) instanceof Bitmap background)
        || background.width() < canvas.width()
        || background.height() < canvas.height()) {
      Rectangles.fill(canvas, 0, 0, canvas.width(), canvas.height(), color);
    }
    context.assets.draw(canvas, picture, 0, 0, Node.NONE);
  }

  private List<Element.Place> places(Node page, @Nullable Popup frame) {
    int pageId = PageProperties.ID.of(page);
    Map<ElementType, Integer> counts = new HashMap<>();
    List<Element.Place> places = new ArrayList<>();
    for (Node element : PageProperties.ELEMENTS.of(page)) {
      // Reports do not say what sort of control they come from, so those are counted together.
      ElementType sort =
          switch (ElementType.TYPE.of(element)) {
            case SWITCH, SLIDER, DROPDOWN, RING_SLIDER, VIRTUAL -> ElementType.KEY;
            default -> ElementType.TYPE.of(element);
          };
      int counted = counts.merge(sort, 1, Integer::sum) - 1;
      places.add(
          new Element.Place(
              context,
              context.objects.complete(element, pageId),
              pageId,
              ID.orElse(element, counted),
              frame,
              frame != null));
    }
    return places;
  }

  private static boolean isPopup(Element.Place place) {
    return place.type() == ElementType.POPUP;
  }
}
