package io.paneltwin.protocol.dwin.relatives.stone;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.protocol.dwin.text.TextRules;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;

/** Command 98 on a STONE module: built-in fonts, one-byte Unicode, and a bit that restores. */
final class StoneText extends TextRules {
  private static final int FIRST_BUILT_IN = 0x20;

  /** The widths of the built-in fonts, each twice as high. */
  private static final int[] WIDTHS = {6, 8, 12, 16, 24, 32, 48, 64};

  /** The bit that makes classic text proportional. */
  private static final int RESTORES = PROPORTIONAL;

  StoneText() {
    super(RESTORES);
  }

  @Override
  protected TextStyle style(
      Lettering lettering, int library, Encoding encoding, int size, boolean proportional) {
    int font = library - FIRST_BUILT_IN;
    if (font >= 0 && font < WIDTHS.length) {
      int height = 2 * WIDTHS[font];
      return lettering.style(
          lettering.builtIn(), encoding, encoding.mixesWidths() ? height : WIDTHS[font], height);
    }
    if (size > Lettering.MAX_SIZE) {
      throw new Refusal(
          "size " + Hex.of(size) + " is undefined; use 00 to " + Hex.of(Lettering.MAX_SIZE));
    }
    return super.style(lettering, library, encoding, size, false);
  }

  @Override
  protected boolean restores(Host host, int mode) {
    return (mode & RESTORES) != 0 || super.restores(host, mode);
  }

  @Override
  protected void paint(Host host, Encoding encoding, int x, int y, Args text) {
    int length = text.remaining();
    if (encoding != Encoding.UNICODE || length % 2 == 0) {
      super.paint(host, encoding, x, y, text);
      return;
    }
    StoneModule module = StoneModule.of(host);
    if (module.widened.length <= length) {
      module.widened = new byte[length + 1];
    }
    byte[] widened = module.widened;
    System.arraycopy(text.bytes(), text.position(), widened, 0, length);
    widened[length] = widened[length - 1];
    widened[length - 1] = 0;
    module.lettering.draw(host.canvas(), x, y, widened, 0, length + 1);
  }
}
