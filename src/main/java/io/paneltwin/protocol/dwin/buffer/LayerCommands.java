package io.paneltwin.protocol.dwin.buffer;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.dwin.CommonFields.ADDRESS;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Canvas;
import java.util.Arrays;
import org.apiguardian.api.API;

/** Layers: bitmaps in the temporary buffer, with one bit for each pixel. */
@API(status = INTERNAL)
public final class LayerCommands {
  private static final int SET_PIXEL = 0x01;
  private static final int ON_SCREEN_TOO = 0x10;
  private static final Field WIDTH = u16("width");
  private static final Field HEIGHT = u16("height");

  /** A layer of one bit a pixel, and where and how it is painted. Reused from frame to frame. */
  public static final class Layer {
    private int address;
    private int width;
    private int height;
    private int left;
    private int top;
    private short color;

    private Layer read(Args in) {
      address = in.u16();
      width = in.u16();
      height = in.u16();
      left = in.u16();
      top = in.u16();
      color = in.color();
      layerWords(address, width, height);
      return this;
    }
  }

  private LayerCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(
            0xC1,
            "clear-layer",
            "Clears a *layer*: a bitmap in the temporary buffer, with one bit for each pixel.")
        .takes(selector(0x07), selector(0x00), ADDRESS, WIDTH, HEIGHT)
        .runs(LayerCommands::clearLayer);
    table
        .command(
            0xC1,
            "plot-layer",
            "Clears (mode 00) or sets (01) pixels of a layer; 10 and 11 also paint them at (xs, ys).")
        .takes(
            selector(0x07),
            selector(0x01),
            ADDRESS,
            WIDTH,
            HEIGHT,
            XS,
            YS,
            color("color"),
            code("mode", 1))
        .thenEach(X, Y)
        .unconfirmed("a layer's rows are not padded, and the top bit comes first.")
        .runs(LayerCommands::plotLayer);
    table
        .command(0xC1, "show-layer", "Paints a layer's set pixels at (xs, ys).")
        .takes(selector(0x07), selector(0x02), ADDRESS, WIDTH, HEIGHT, XS, YS, color("color"))
        .runs(LayerCommands::showLayer);
    table
        .command(0xC1, "clear-layer-short", "Clears a layer too. This form leaves out the `00`.")
        .takes(selector(0x07), ADDRESS, WIDTH, HEIGHT)
        .runs(LayerCommands::clearLayer);
  }

  private static void clearLayer(Host host, Args in) {
    int address = in.u16();
    int words = layerWords(address, in.u16(), in.u16());
    Arrays.fill(host.pen.buffer.bytes, 2 * address, 2 * (address + words), (byte) 0);
  }

  private static void plotLayer(Host host, Args in) {
    Layer layer = host.module.layer.read(in);
    int mode = in.u8();
    if ((mode & ~(SET_PIXEL | ON_SCREEN_TOO)) != 0) {
      throw new Refusal("mode is " + Hex.of(mode) + ", but must be 00, 01, 10 or 11");
    }
    while (in.more()) {
      int x = in.u16();
      int y = in.u16();
      if (x < layer.width && y < layer.height) {
        host.pen.buffer.setBit(layer.address, y * layer.width + x, (mode & SET_PIXEL) != 0);
        if ((mode & ON_SCREEN_TOO) != 0) {
          host.canvas().plot(layer.left + x, layer.top + y, layer.color);
        }
      }
    }
  }

  private static void showLayer(Host host, Args in) {
    Layer layer = host.module.layer.read(in);
    Canvas canvas = host.canvas();
    for (int y = 0; y < Math.min(layer.height, canvas.height() - layer.top); y++) {
      for (int x = 0; x < Math.min(layer.width, canvas.width() - layer.left); x++) {
        if (host.pen.buffer.bit(layer.address, y * layer.width + x)) {
          canvas.plot(layer.left + x, layer.top + y, layer.color);
        }
      }
    }
  }

  /** Returns a layer's length, refusing one that does not fit the buffer. */
  private static int layerWords(int address, int width, int height) {
    long words = ((long) width * height + 15) / 16;
    TempBuffer.require(address, words);
    return (int) words;
  }
}
