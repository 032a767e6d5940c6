package io.paneltwin.controls.art;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.pages.scene.Digits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.TextMarks;
import io.paneltwin.text.Characters;
import io.paneltwin.text.Encoding;
import java.util.Arrays;
import org.apiguardian.api.API;

/** Characters that are written in one row: a number with its unit, a time, or part of a text. */
@API(status = INTERNAL)
public final class Line {
  private char[] codes = new char[32];
  private int length;

  public Line clear() {
    length = 0;
    return this;
  }

  public int length() {
    return length;
  }

  public int at(int index) {
    return codes[index];
  }

  public Line add(int code) {
    reserve(1);
    codes[length++] = (char) code;
    return this;
  }

  public Line addTwoDigits(int number) {
    return add('0' + number / 10 % 10).add('0' + number % 10);
  }

  /**
   * Adds a number that has so many of its digits after the point. Whole digits that do not fit are
   * dropped from the left.
   *
   * @param padded whether it has leading zeros
   */
  public Line addNumber(long number, int whole, int decimals, boolean padded) {
    int places = Math.min(decimals, NumberType.MAX_DIGITS);
    long kept =
        whole + places > NumberType.MAX_DIGITS
            ? number
            : number % NumberType.powerOfTen(whole + places);
    reserve(3 * NumberType.MAX_DIGITS);
    int start = length;
    length =
        Digits.format(
            kept, true, padded ? Math.min(whole, NumberType.MAX_DIGITS) : 1, places, codes, start);
    if (whole == 0) {
      // There is no cell for the zero before the point.
      int zero = start + (kept < 0 ? 1 : 0);
      System.arraycopy(codes, zero + 1, codes, zero, --length - zero);
    }
    return this;
  }

  /** Adds the characters of some bytes in memory. One that is cut short is left out. */
  public Line addText(Memory memory, int vp, int bytes, Encoding encoding) {
    int end = 2 * vp + bytes;
    for (int at = 2 * vp, size; at < end; at += size) {
      size = encoding.length(memory.u8(at));
      if (at + size <= end) {
        add((int) memory.unsigned(at, Math.min(size, 2)));
      }
    }
    return this;
  }

  /** Returns the width of a part, with a gap after each character. */
  public int width(Pen pen, int gap, int from, int to) {
    int width = 0;
    for (int i = from; i < to; i++) {
      width += pen.advance(codes[i]) + gap;
    }
    return width;
  }

  public void draw(Canvas canvas, Pen pen, int gap, int from, int to, int x, int y, short color) {
    TextMarks marks = canvas.marks();
    if (marks != null) {
      marks.flow(false, gap);
    }
    for (int i = from, left = x; i < to && left < canvas.clipRight(); i++) {
      pen.draw(canvas, codes[i], left, y, color);
      if (marks != null) {
        marks.drawn(
            canvas,
            Characters.of(pen.encoding(), codes[i]),
            left,
            y,
            pen.advance(codes[i]),
            pen.height(),
            color);
      }
      left += pen.advance(codes[i]) + gap;
    }
  }

  private void reserve(int more) {
    if (length + more > codes.length) {
      codes = Arrays.copyOf(codes, 2 * (length + more));
    }
  }
}
