package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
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
        (node.has("picture") ? List.of(node.get("picture")) : node.list("pictures"))
            .stream().mapToInt(stage.assets::number).toArray();
    key = node.color("key", Node.NONE);
    index = node.has("variable") ? watch(Binding.scaled(node, stage.variables)) : null;
  }

  long chosen() {
    return index == null ? 0 : index.get() - index.min();
  }

  @Override
  final void paint(Canvas canvas) {
    long chosen = chosen();
    if (chosen >= 0 && chosen < pictures.length) {
      stage.draw(canvas, pictures[(int) chosen], x, y, key);
    }
  }
}
