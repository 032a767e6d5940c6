package io.paneltwin.protocol.dwin.relatives.ta;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.protocol.dwin.text.TextRules;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;
import org.apiguardian.api.API;

/** Command 98 on a TA module: characters are always drawn, and the sizes go further. */
@API(status = INTERNAL)
public class TaText extends TextRules {
  /** The last size in encodings 1 to 4, which is the last of the others too. */
  private static final int MAX_MIXED_SIZE = 0x15;

  public TaText() {
    super(FOREGROUND | VERTICAL | PROPORTIONAL);
  }

  @Override
  protected TextStyle style(
      Lettering lettering, int library, Encoding encoding, int size, boolean proportional) {
    int last = encoding.mixesWidths() ? MAX_MIXED_SIZE : Lettering.MAX_SIZE;
    if (size > last) {
      throw new Refusal("size " + Hex.of(size) + " is undefined in encodings 1 to 4; use 00 to 15");
    }
    TextStyle style = lettering.style(library, encoding, size, false);
    return size == last ? style.cell(encoding, 48, 64) : style;
  }
}
