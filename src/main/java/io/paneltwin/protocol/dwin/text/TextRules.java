package io.paneltwin.protocol.dwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.raster.Canvas;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;
import org.apiguardian.api.API;

/**
 * How command 98's library, mode and size are read. A relative overrides what it reads otherwise.
 */
@API(status = INTERNAL)
public class TextRules {
  // The mode's bits.
  public static final int FOREGROUND = 0x80;
  public static final int BACKGROUND = 0x40;
  public static final int VERTICAL = 0x20;
  public static final int PROPORTIONAL = 0x10;

  private static final int ENCODING = 0x0F;

  private final int ignoredBits;

  /**
   * Takes the mode's bits that mean nothing. If that includes bit 7, characters are always drawn.
   */
  public TextRules(int ignoredBits) {
    this.ignoredBits = ignoredBits;
  }

  /** Starts the style, or refuses the size. */
  protected TextStyle style(
      Lettering lettering, int library, Encoding encoding, int size, boolean proportional) {
    if (encoding.mixesWidths() && size > Lettering.MAX_MIXED_SIZE) {
      throw new Refusal("size " + Hex.of(size) + " is undefined in encodings 1 to 4; use 00 to 0F");
    }
    return lettering.style(library, encoding, size, proportional);
  }

  /** Whether the picture under the text is restored, in place of a background. */
  protected boolean restores(Host host, int mode) {
    return !host.module.registers.para2(Registers.KEEP_BACKGROUND);
  }

  /** Draws the rest of the frame with the style started last. */
  protected void paint(Host host, Encoding encoding, int x, int y, Args text) {
    int end = text.end();
    if (encoding == Encoding.UNICODE && text.remaining() % 2 == 1) {
      end--;
      host.diagnostics.warn(
          "98: the text ends in a lone byte, but encoding 5 has two for each character; a host that sends this may be meant for --dialect stone");
    }
    host.module.lettering.draw(host.canvas(), x, y, text.bytes(), text.position(), end);
  }

  /** Runs command 98. */
  public final void run(Host host, Args in) {
    int x = in.u16();
    int y = in.u16();
    int library = in.u8();
    int sent = in.u8();
    int mode = (sent & ~ignoredBits) | (ignoredBits & FOREGROUND);
    int size = in.u8();
    short foreground = in.color();
    short background = in.color();
    Encoding encoding = host.module.lettering.encoding(mode & ENCODING);
    boolean proportional = (mode & PROPORTIONAL) != 0 && encoding == Encoding.EIGHT_BIT;
    TextStyle style =
        style(host.module.lettering, library, encoding, size, proportional)
            .flow((mode & VERTICAL) != 0, proportional);
    if ((mode & FOREGROUND) == 0) {
      host.diagnostics.warn(
          "98: bit 7 of the mode is clear, so no characters are drawn; a host that expects them may be meant for --dialect ta or v3se, which ignore that bit");
    }
    setColors(
        host,
        style,
        sent,
        (mode & FOREGROUND) != 0 ? foreground : TextStyle.NONE,
        (mode & BACKGROUND) != 0 ? background : TextStyle.NONE);
    draw(host, encoding, x, y, in);
  }

  /** Runs a command that has a font of its own, and takes its colours from the palette. */
  final void runStandard(Host host, Args in, int library, int encodingCode, int size) {
    Lettering lettering = host.module.lettering;
    Encoding encoding = lettering.encoding(encodingCode);
    setColors(
        host,
        lettering.style(library, encoding, size, false),
        0,
        host.pen.foreground,
        host.pen.background);
    draw(host, encoding, in.u16(), in.u16(), in);
  }

  private void setColors(Host host, TextStyle style, int mode, int ink, int paper) {
    boolean restoring = restores(host, mode);
    style
        .colors(ink, restoring ? TextStyle.NONE : paper)
        .backdrop(restoring ? host.display.background() : null)
        .gaps(host.pen.gapX, host.pen.gapY);
  }

  private void draw(Host host, Encoding encoding, int x, int y, Args text) {
    Canvas canvas = host.canvas();
    if (host.pen.textBox.contains(x, y)) {
      canvas.clip(host.pen.textBox);
    }
    try {
      paint(host, encoding, x, y, text);
    } finally {
      canvas.unclip();
    }
  }
}
