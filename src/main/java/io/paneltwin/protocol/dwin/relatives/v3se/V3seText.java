package io.paneltwin.protocol.dwin.relatives.v3se;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.relatives.ta.TaText;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;

/** Command 98 on the V3 SE: the fonts are built in, none is below 8x16, and text does not wrap. */
final class V3seText extends TaText {
  @Override
  protected TextStyle style(
      Lettering lettering, int library, Encoding encoding, int size, boolean proportional) {
    // The size code of the cell that is 16 high.
    int least = encoding.mixesWidths() ? 1 : 2;
    return super.style(lettering, library, encoding, Math.max(size, least), proportional)
        .fonts(lettering.builtIn(), lettering.builtIn());
  }

  @Override
  protected void paint(Host host, Encoding encoding, int x, int y, Args text) {
    host.module.lettering.drawLine(host.canvas(), x, y, text.bytes(), text.position(), text.end());
  }
}
