package io.paneltwin.controls.shown.labels;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Paragraph;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.text.Encoding;

/** A control that writes a paragraph in one colour. */
abstract class Label extends Shown {
  /** The most bytes of text that a control shows. */
  static final int MAX_BYTES = 4096;

  final Paragraph paragraph = new Paragraph();

  Label(Stage stage, byte[] record) {
    super(stage, record);
  }

  abstract Pen pen();

  /** Watches a text in memory, and makes it the paragraph's. */
  final void readText(int vp, int mostBytes) {
    Encoding encoding = pen().encoding();
    paragraph
        .text
        .clear()
        .addText(memory, vp, watchText(vp, Math.min(mostBytes, MAX_BYTES), encoding), encoding);
  }

  /** Lays the paragraph out from the control's corner, with no box to hold it. */
  final void layFreely() {
    paragraph.box.set(x(), y(), Short.MAX_VALUE, Short.MAX_VALUE);
    paragraph.lay(pen(), x(), y(), 0, 0, 0, bounds);
  }

  /** Returns the pen for a record's fonts, in which the top bit of the flags fixes the pitch. */
  final Pen pen(ShowLayouts.TextFonts fonts) {
    return stage.lettering.text(fonts, record, fonts.flags().of(record) < 0x80);
  }

  @Override
  protected void paint(Canvas canvas) {
    paragraph.draw(canvas, pen(), color());
  }
}
