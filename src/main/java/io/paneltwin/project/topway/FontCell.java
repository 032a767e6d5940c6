package io.paneltwin.project.topway;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.text.FontLayouts;
import io.paneltwin.text.Glyph;
import org.apiguardian.api.API;

/** The size of a Topway font's characters, and which of them its file holds. */
@API(status = INTERNAL)
public record FontCell(int width, int height, Kind kind) {
  /** How a font's file is laid out. */
  public enum Kind {
    /** 128 or 256 cells, by one-byte code. */
    ASCII,
    /** 21 cells, from the apostrophe to the semicolon. */
    DIGITS,
    /** Two files, with 128 cells for each country and for each code page. */
    BANKS,
    GB2312,
    GBK,
    /** Two-byte codes in an order that is not known. */
    OTHER_WIDE
  }

  /** Whether it has two-byte codes, and takes its ASCII from a font of half its width. */
  boolean isWide() {
    return kind == Kind.GB2312 || kind == Kind.GBK || kind == Kind.OTHER_WIDE;
  }

  public boolean isDrawable() {
    return Math.min(width, height) >= 1 && Math.max(width, height) <= Glyph.MAX_SIDE;
  }

  /** Returns the bytes of one character. */
  public int bytes() {
    return FontLayouts.length(width, height);
  }

  /** A font may have fewer characters than usual, but one that ends within a block was cut. */
  public boolean isCut(long fileLength) {
    long cells = fileLength / bytes();
    boolean wholeBlocks = cells > 0 && fileLength % (128L * bytes()) == 0;
    return switch (kind) {
      case ASCII -> cells < 256 && !wholeBlocks;
      case BANKS -> cells < 18 * 128 && !wholeBlocks;
      case DIGITS -> cells < 21 && (cells == 0 || fileLength % bytes() != 0);
      case GB2312 -> cells < 87 * 94;
      case GBK, OTHER_WIDE -> cells < 126 * 190;
    };
  }

  /** Words the fault that {@link #isCut} finds. */
  public String cutAt(long fileLength) {
    return "the font is cut short, after " + fileLength / bytes() + " characters";
  }

  /** Names our built-in font of the same cell. */
  public String standIn() {
    int narrow = isWide() ? Math.max(width / 2, 1) : width;
    return (kind == Kind.DIGITS ? "digits-" : "mono-") + narrow + "x" + height;
  }
}
