package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.ProjectProperties.NumberedPicture;
import io.paneltwin.pages.scene.Assets;
import io.paneltwin.pages.scene.ElementContext;
import io.paneltwin.raster.Canvas;
import io.paneltwin.text.CodePage;
import io.paneltwin.text.Typeface;
import io.paneltwin.text.Typesetter;
import java.util.Arrays;

/**
 * A running project's fonts and numbered pictures, for a dialect whose host draws with them
 * directly, as C3's does. Use it on the module's thread.
 */
public final class Stage {
  /** Turns the host's bytes into characters; it follows the code page and country registers. */
  public final CodePage codePage;

  /** Measures and draws text. The pages use the same one, and so the same cache of glyphs. */
  public final Typesetter typesetter;

  private final Assets assets;

  /**
   * In order: each numbered picture's id, its number among the assets, and one more than its key.
   */
  private final long[] numbered;

  Stage(ElementContext context, Node project) {
    codePage = context.codePage;
    typesetter = context.typesetter;
    assets = context.assets;
    numbered =
        ProjectProperties.NUMBERED_PICTURES.of(project).stream()
            .mapToLong(
                picture ->
                    (NumberedPicture.ID.of(picture).longValue() << 40)
                        | ((long) assets.number(NumberedPicture.PICTURE.of(picture)) << 20)
                        | (NumberedPicture.KEY_COLOR.of(picture) + 1))
            .sorted()
            .toArray();
  }

  /** Returns one of the project's fonts, or a built-in one such as "sans-24". */
  public Typeface face(String name) {
    return assets.plainFace(name);
  }

  /** Draws one of the project's numbered pictures, and says whether there is one of that id. */
  public boolean drawNumbered(Canvas canvas, int id, int x, int y) {
    int at = -Arrays.binarySearch(numbered, ((long) id << 40) - 1) - 1;
    boolean found = at < numbered.length && numbered[at] >> 40 == id;
    if (found) {
      assets.draw(
          canvas, (int) (numbered[at] >> 20) & 0xFFFFF, x, y, ((int) numbered[at] & 0xFFFFF) - 1);
    }
    return found;
  }
}
