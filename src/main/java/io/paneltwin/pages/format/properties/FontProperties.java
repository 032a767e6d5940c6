package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static io.paneltwin.pages.format.properties.Types.FONT;
import static io.paneltwin.pages.format.properties.Types.TEXT;
import static io.paneltwin.pages.format.properties.Types.choice;
import static io.paneltwin.pages.format.properties.Types.many;
import static io.paneltwin.pages.format.properties.Types.matching;
import static io.paneltwin.pages.format.properties.Types.shape;
import static io.paneltwin.pages.format.properties.Types.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.Choices.FontOrder;
import java.util.List;
import org.apiguardian.api.API;

/** The properties of a font that a project brings. */
@API(status = INTERNAL)
public final class FontProperties {
  public static final Property<String> NAME =
      required(
          "name",
          matching(".{1,40}", "a name of up to 40 characters"),
          "The name that an element's `font` gives. For a TTF or OTF font it adds a height, as in `inter-24`");
  public static final Property<String> FILE =
      required(
          "file",
          Types.FILE,
          "A [TTF or OTF font](#your-own-fonts), which needs format 2 and none of the properties below; or a file of equal cells, one for each character, with no header. A pixel is one bit, the top bit is leftmost, and rows are padded to whole bytes");
  public static final Property<List<Integer>> CELL =
      optional(
          "cell",
          many(whole(1, 255), 2, 2),
          "The `[width, height]` of a cell, in pixels. A file of cells must have it");
  public static final Property<FontOrder> ORDER =
      optional(
              "order",
              choice(FontOrder.values()),
              "How the cells are sorted: `bytes` by one-byte code; `gb2312` and `gbk` by two-byte code; `banks` as codes 00 to 7F for each of Topway's 11 countries in turn. Default {}")
          .byDefault(FontOrder.BYTES);
  public static final Property<String> UPPER =
      optional(
          "upper",
          Types.FILE,
          "With `banks`, a second file that holds codes 80 to FF for each of the code pages 1 to 18 in turn");
  public static final Property<Integer> FIRST =
      optional("first", whole(0, 255), "With `bytes`, the code of the first cell; default {}")
          .byDefault(0);
  public static final Property<String> THIN =
      optional(
          "thin",
          TEXT,
          "Characters that are narrower than the cell, such as `.:`. Their rows are stored `thinWidth` wide, packed at the start of their cells");
  public static final Property<Integer> THIN_WIDTH =
      optional("thinWidth", whole(1, 255), "The width of the `thin` characters, in pixels")
          .byDefault(1);
  public static final Property<Integer> SCALE =
      optional("scale", whole(1, 4), "A factor from 1 to 4 by which the font is enlarged")
          .byDefault(1);
  public static final Property<String> NARROW =
      optional(
          "narrow",
          FONT,
          "The name of an earlier font of the same height, which supplies the characters that this one lacks, such as the ASCII of a Chinese font");

  public static final Rule.Shape SHAPE =
      shape("this font", NAME, FILE, CELL, ORDER, UPPER, FIRST, THIN, THIN_WIDTH, SCALE, NARROW);

  private FontProperties() {}
}
