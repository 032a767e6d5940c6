package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.smooth.Blends;
import java.util.Objects;
import org.apiguardian.api.API;

/**
 * The translucent pixels of a mask or picture, by their offsets on a canvas of one width. The list
 * never changes, so one check of its greatest offset covers them all.
 */
@API(status = INTERNAL)
public final class Edges {
  private final int[] list;
  private final int extent;

  /** Takes what {@link #edge} returned for each pixel. */
  public Edges(int[] edges) {
    list = edges.clone();
    int most = -1;
    for (int edge : list) {
      most = Math.max(most, offset(edge));
    }
    extent = most + 1;
  }

  /** Takes a pixel's offset, and how much of the canvas it lets through, from 0 to 255 256ths. */
  public static int edge(int offset, int rest) {
    return (offset << Byte.SIZE) | rest;
  }

  private static int offset(int edge) {
    return edge >>> Byte.SIZE;
  }

  public int count() {
    return list.length;
  }

  public int offsetAt(int index) {
    return offset(list[index]);
  }

  /** Blends one colour into them, with the offsets counted from {@code corner}. */
  public void paint(short[] out, int corner, short color) {
    Objects.checkFromIndexSize(corner, extent, out.length);
    long ink = Blends.spread(color);
    long base = Words.offset(corner);
    for (int edge : list) {
      long at = base + 2L * offset(edge);
      Words.set(out, at, Blends.keep(Words.get(out, at), ink, edge & 0xFF));
    }
  }

  /** Blends a colour of its own into each, given as by {@link Blends#scaled}. */
  public void draw(short[] out, int corner, long[] inks) {
    Objects.checkFromIndexSize(corner, extent, out.length);
    int[] all = list;
    long base = Words.offset(corner);
    for (int i = 0; i < all.length; i++) {
      long at = base + 2L * offset(all[i]);
      Words.set(out, at, Blends.over(Words.get(out, at), inks[i], all[i] & 0xFF));
    }
  }
}
