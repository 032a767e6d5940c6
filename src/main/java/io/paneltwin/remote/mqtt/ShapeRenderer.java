package io.paneltwin.remote.mqtt;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.Sprite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a user's shapes away from the module's canvas, as a picture to blend with it. */
final class ShapeRenderer {
  static final short WHITE = -1;

  private static final int MAX_SHAPES = 1000;
  private static final int GREEN_LEVELS = 63;

  private final ShapeReader reader;
  private Canvas canvas = new Canvas(new Size(1, 1));
  private byte[] alpha = new byte[1];

  ShapeRenderer(Lettering lettering) {
    reader = new ShapeReader(lettering);
  }

  /**
   * Draws one shape, a list, or an object with such a list; nothing if any has a mistake. Returns a
   * screen's worth of pixels, which is valid until the next drawing.
   */
  Sprite draw(Node payload, Size size) {
    List<ShapeReader.Layer> layers = read(payload);
    if (!Size.of(canvas).equals(size)) {
      canvas = new Canvas(size);
      alpha = new byte[size.area()];
    }
    // In white on black the shapes give their alpha, and in their colours the colours times that.
    Arrays.fill(canvas.pixels(), (short) 0);
    layers.forEach(layer -> layer.shape().draw(canvas, WHITE));
    alphaOf(canvas, alpha);
    short[] pixels = canvas.pixels();
    Arrays.fill(pixels, (short) 0);
    layers.forEach(layer -> layer.shape().draw(canvas, layer.color()));
    for (int i = 0; i < pixels.length; i++) {
      int level = alpha[i] & 0xFF;
      if (level != 0 && level != Blends.OPAQUE) {
        pixels[i] =
            (short)
                (divide(pixels[i], 0xF800, level)
                    | divide(pixels[i], 0x07E0, level)
                    | divide(pixels[i], 0x001F, level));
      }
    }
    return new Sprite(canvas, alpha);
  }

  static boolean isOpaque(Sprite picture) {
    for (byte level : picture.alpha()) {
      if (level != (byte) Blends.OPAQUE) {
        return false;
      }
    }
    return true;
  }

  /** Fills an array with the alpha of what has been drawn in white on black, and returns it. */
  static byte[] alphaOf(Canvas drawn, byte[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = (byte) (((drawn.pixels()[i] >> 5) & GREEN_LEVELS) * Blends.OPAQUE / GREEN_LEVELS);
    }
    return into;
  }

  private static int divide(short pixel, int channel, int level) {
    int unit = Integer.lowestOneBit(channel);
    return Math.min(((pixel & channel) / unit * Blends.OPAQUE + level / 2) / level * unit, channel);
  }

  private List<ShapeReader.Layer> read(Node payload) {
    Node shapes = payload;
    boolean smooth = false;
    if (payload.has("shapes")) {
      JsonMembers all = new JsonMembers(payload);
      shapes = all.node("shapes");
      smooth = all.flag("smooth", false);
      all.finish();
    }
    List<Node> items = shapes.kind() == Node.Kind.LIST ? shapes.items() : List.of(shapes);
    if (items.size() > MAX_SHAPES) {
      throw new IllegalArgumentException("a list can have at most " + MAX_SHAPES + " shapes");
    }
    List<ShapeReader.Layer> layers = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      try {
        JsonMembers shape = new JsonMembers(items.get(i));
        layers.addAll(reader.read(shape, smooth));
        shape.finish();
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("shape " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return layers;
  }
}
