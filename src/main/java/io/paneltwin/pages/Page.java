package io.paneltwin.pages;

import static java.util.Objects.requireNonNull;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A page's elements from the bottom up, with those of its pop-ups on top. */
final class Page {
  final Node node;
  final int id;
  final Element[] elements;

  private final Stage stage;
  private final short color;
  private final int picture;

  /** {@code all} has the pages that its pop-ups show. Their own pop-ups are left out. */
  Page(Stage stage, Node node, Map<Integer, Node> all) {
    this.stage = stage;
    this.node = node;
    id = node.number("id", 0);
    color = (short) node.color("color", 0);
    picture = stage.assets.number(node.get("picture"));
    List<Element> list = new ArrayList<>();
    List<Element.Place> places = places(node, null);
    places.stream()
        .filter(place -> !isPopup(place) && !place.node().has("over"))
        .forEach(place -> list.add(make(place)));
    for (Element.Place place : places.stream().filter(Page::isPopup).toList()) {
      Node shown = requireNonNull(all.get(place.node().number("page", 0)));
      Popup popup = new Popup(place, shown);
      list.add(popup);
      places(shown, popup).stream()
          .filter(inner -> !isPopup(inner) && !inner.node().has("over"))
          .forEach(inner -> list.add(make(inner)));
      places.stream()
          .filter(over -> !isPopup(over) && over.node().number("over", Node.NONE) == popup.id)
          .forEach(
              over ->
                  list.add(
                      make(new Element.Place(stage, over.node(), id, over.id(), popup, false))));
    }
    elements = list.toArray(new Element[0]);
  }

  void paintBackground(Canvas canvas) {
    Bitmap background = stage.assets.picture(picture);
    if (background == null
        || background.width() < canvas.width()
        || background.height() < canvas.height()) {
      Rectangles.fill(canvas, 0, 0, canvas.width(), canvas.height(), color);
    }
    stage.draw(canvas, picture, 0, 0, Node.NONE);
  }

  private List<Element.Place> places(Node page, @Nullable Popup frame) {
    Map<String, Integer> counts = new HashMap<>();
    List<Element.Place> places = new ArrayList<>();
    for (Node element : page.list("elements")) {
      // Reports do not say what sort of control they come from, so those are counted together.
      String sort = element.text("type", "").replaceFirst("switch|slider|virtual", "key");
      int counted = counts.merge(sort, 1, Integer::sum) - 1;
      places.add(
          new Element.Place(
              stage,
              stage.objects.complete(element, page.number("id", 0)),
              page.number("id", 0),
              element.number("id", counted),
              frame,
              frame != null));
    }
    return places;
  }

  private static boolean isPopup(Element.Place place) {
    return place.node().text("type", "").equals("popup");
  }

  private static Element make(Element.Place place) {
    return switch (place.node().text("type", "")) {
      case "string" -> new StringLabel(place);
      case "number", "counter" -> new NumberLabel(place);
      case "clock" -> new ClockLabel(place);
      case "icon", "indexed" -> new Icon(place);
      case "bit" -> new BitIcon(place);
      case "animation" -> new Animation(place);
      case "progress" -> new Bar(place);
      case "symbol" -> new Lamp(place);
      case "button" -> new Button(place);
      case "meter", "rotation" -> new Meter(place);
      case "graph" -> new Graph(place);
      case "bitmap" -> new BitImage(place);
      case "qr" -> new QrCode(place);
      case "key" -> new Key(place);
      case "switch" -> new Switch(place);
      case "slider" -> new Slider(place);
      case "virtual" -> new VirtualKey(place);
      default -> new Label(place);
    };
  }
}
