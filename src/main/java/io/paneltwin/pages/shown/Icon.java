package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURES;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of some pictures: always the first, or chosen by a value. */
class Icon extends Element {
  final int[] pictures;

  private final int key;
  private final @Nullable Binding index;

  Icon(Place place) {
    super(place);
    Node node = place.node();
    pictures =
        (PICTURE.isIn(node) ? List.of(PICTURE.of(node)) : PICTURES.of(node))
            .stream().mapToInt(context.assets::number).toArray();
    key = KEY_COLOR.of(node);
    index = VARIABLE.isIn(node) ? watch(Binding.scaled(node, context.variables)) : null;
  }

  long chosen() {
    return index == null ? 0 : index.get() - index.min();
  }

  @Override
  protected final void paint(Canvas canvas) {
    long chosen = chosen();
    if (chosen >= 0 && chosen < pictures.length) {
      paintImage(canvas, pictures[(int) chosen], key, color());
    }
  }
}
