package io.paneltwin.protocol.dwin.relatives.v3se;

import static java.util.Objects.requireNonNull;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Stroke;
import io.paneltwin.raster.StrokedLines;
import org.jspecify.annotations.Nullable;

/**
 * Curves that take each other's place. Each pixel of a curve remembers what it hides, so that a
 * grid and the other channels come back when the curve moves on.
 */
final class Charts {
  /** As many as {@link #owners} has bits. */
  static final int CHANNELS = Character.SIZE;

  private static final short INK = 1;

  private static final class Channel {
    private final Area area = new Area();
    private final Stroke pen = new Stroke();
    private short color;
    private int step;
    private int zero;
    private int scale;
  }

  private final @Nullable Channel[] channels = new Channel[CHANNELS];

  /** Where the new curve is drawn first. */
  private Canvas shape = new Canvas(new Size(1, 1));

  /** For each pixel of the screen, a bit for each channel whose curve lies on it. */
  private char[] owners = {};

  /** For each pixel that has an owner, what lay there before. */
  private short[] hidden = {};

  /** Takes a channel's place and look. Its last curve goes. */
  void setUp(Canvas canvas, Args in) {
    int index = in.u16() >> 8;
    if (owners.length == 0) {
      shape = new Canvas(Size.of(canvas));
      owners = new char[canvas.pixels().length];
      hidden = new short[owners.length];
    }
    Channel channel = channels[index];
    if (channel == null) {
      channel = new Channel();
      channels[index] = channel;
    }
    clearShape(channel.area);
    replace(canvas, index, channel);
    channel.area.set(in.corners());
    channel.color = Rgb565.fromRgb(in.u24());
    channel.pen.set(Math.max(in.u8(), 1), Stroke.Style.SOLID);
    channel.step = in.u8();
    channel.zero = in.u16();
    channel.scale = in.u16();
  }

  /** Takes a channel's whole series. */
  void draw(Canvas canvas, Args in) {
    int index = in.u16() >> 8;
    Channel channel = channels[index];
    if (channel == null) {
      throw new Refusal("channel " + index + " has not been set up");
    }
    clearShape(channel.area);
    int x = channel.area.x();
    int lastX = x;
    int lastY = 0;
    for (boolean first = true;
        in.more() && lastX < shape.width();
        first = false, x += channel.step) {
      int y =
          (int)
              Math.max(
                  channel.zero - (long) in.u16() * channel.scale / 256,
                  -Canvas.COORDINATE_LIMIT / 2);
      StrokedLines.line(shape, lastX, first ? y : lastY, x, y, channel.pen, INK);
      lastX = x;
      lastY = y;
    }
    replace(canvas, index, channel);
  }

  private void clearShape(Area area) {
    shape.clip(area);
    Rectangles.fill(shape, area.x(), area.y(), area.width(), area.height(), (short) 0);
  }

  /** Puts the shape on the screen in place of the channel's last curve. */
  private void replace(Canvas canvas, int index, Channel channel) {
    short[] screen = canvas.pixels();
    short[] wanted = shape.pixels();
    for (int y = shape.clipTop(); y < shape.clipBottom(); y++) {
      int row = y * shape.width();
      for (int at = row + shape.clipLeft(); at < row + shape.clipRight(); at++) {
        if (wanted[at] != INK && (owners[at] & (1 << index)) == 0) {
          continue;
        }
        // What the host has drawn over a curve is the new background.
        if (owners[at] == 0 || screen[at] != topColor(at)) {
          owners[at] = 0;
          hidden[at] = screen[at];
        }
        owners[at] =
            (char) (wanted[at] == INK ? owners[at] | (1 << index) : owners[at] & ~(1 << index));
        screen[at] = owners[at] == 0 ? hidden[at] : topColor(at);
      }
    }
    canvas.markDamaged(channel.area);
  }

  /** Where curves cross, the lowest channel's shows. */
  private short topColor(int at) {
    return requireNonNull(channels[Integer.numberOfTrailingZeros(owners[at])]).color;
  }
}
