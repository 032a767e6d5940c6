package io.paneltwin.controls.art;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.text.Encoding;
import org.apiguardian.api.API;

/** One font at one size, as a control writes with it. */
@API(status = INTERNAL)
public interface Pen {
  Encoding encoding();

  int height();

  /** Returns how wide a character is, without any gap. */
  int advance(int code);

  void draw(Canvas canvas, int code, int x, int y, short color);
}
