package io.paneltwin.controls.format;

import static io.paneltwin.controls.format.Slot.u16;
import static io.paneltwin.controls.format.Slot.u8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Slot.Box;
import io.paneltwin.controls.format.Slot.Place;
import io.paneltwin.text.Encoding;
import java.util.List;
import org.apiguardian.api.API;

/** Where the fields lie in the 32 bytes of each kind of display control. */
@API(status = INTERNAL)
public final class ShowLayouts {
  public static final int SIZE = 32;
  public static final byte MARK = 0x5A;

  /** The editor starts some numbers, texts and icons with this, and they show like the others. */
  public static final byte OTHER_MARK = 0x5F;

  public static final int NO_SP = 0xFFFF;
  public static final int MAX_WORDS = 13;

  public static final Slot KIND = u8(0x01);

  /** The description pointer: the VP at which a host finds the record, from {@link #VP} on. */
  public static final Slot SP = u16(0x02);

  /** How many words the description has. */
  public static final Slot WORDS = u16(0x04);

  public static final Slot VP = u16(0x06);

  /** The top left corner, in the kinds that have no {@code AT} of their own. */
  public static final Place AT = new Place(0x08);

  /** The area, in the kinds that have no corner. */
  public static final Box BOX = new Box(0x08);

  /** The colour of all that is written in a font, apart from a data window. */
  public static final Slot COLOR = u16(0x0C);

  /**
   * How a kind draws its icons.
   *
   * @param layer the layer mode, the icon's brightness and the background's; no bytes if it has
   *     none
   * @param filter how far a colour may be from the transparent one
   */
  public record IconStyle(Slot library, Slot opaque, Slot layer, Slot filter) {
    private static IconStyle at(int library, int opaque, int layer, int filter) {
      return new IconStyle(
          u8(library), u8(opaque), new Slot(layer, layer == 0 ? 0 : 3), u8(filter));
    }
  }

  /** Kind 00. */
  public interface IconFields {
    Slot MIN = u16(0x0C);
    Slot MAX = u16(0x0E);
    Slot FIRST = u16(0x10);
    Slot LAST = u16(0x12);
    IconStyle STYLE = IconStyle.at(0x14, 0x15, 0x16, 0x19);
  }

  /** Kind 01. */
  public interface AnimatedIconFields {
    Slot RESTARTS = u16(0x0C);
    Slot STOP = u16(0x0E);
    Slot RUN = u16(0x10);
    Slot STILL = u16(0x12);
    Slot FIRST = u16(0x14);
    Slot LAST = u16(0x16);
    Slot CYCLES = u8(0x1D);
    Slot ONCE = u8(0x1E);
    IconStyle STYLE = IconStyle.at(0x18, 0x19, 0x1A, 0x1F);
  }

  /** Kind 02. */
  public interface SliderFields {
    Slot MIN = u16(0x08);
    Slot MAX = u16(0x0A);
    Slot FROM = u16(0x0C);
    Slot TO = u16(0x0E);
    Slot ICON = u16(0x10);
    Slot ACROSS = u16(0x12);
    Slot SHIFT = u8(0x14);
    Slot VERTICAL = u8(0x15);
    Slot PART = u8(0x18);
    IconStyle STYLE = IconStyle.at(0x16, 0x17, 0x19, 0x1C);
  }

  /** Kind 03. */
  public interface IconDigitsFields {
    Slot ZERO = u16(0x0C);
    Slot WHOLE = u8(0x10);
    Slot DECIMALS = u8(0x11);
    Slot TYPE = u8(0x12);
    Slot ALIGN = u8(0x13);

    /** A bit of the alignment. */
    int ZEROS = 0x80;

    IconStyle STYLE = IconStyle.at(0x0E, 0x0F, 0x14, 0x17);
  }

  /** Kind 04. */
  public interface PageAnimationFields {
    Slot FIRST = u16(0x08);
    Slot LAST = u16(0x0A);
    Slot TIME = u8(0x0C);
    Slot LIBRARY = u8(0x0D);
    Slot END = u16(0x0E);
  }

  /** Kind 05. */
  public interface NeedleFields {
    Slot ICON = u16(0x08);
    Place PIVOT = new Place(0x0A);
    Place AT = new Place(0x0E);
    Slot MIN = u16(0x12);
    Slot MAX = u16(0x14);
    Slot FROM = u16(0x16);
    Slot TO = u16(0x18);
    Slot PART = u8(0x1A);
    IconStyle STYLE = IconStyle.at(0x1B, 0x1C, 0, 0x1D);
  }

  /** Kind 06. */
  public interface BitIconFields {
    Slot MASK = u16(0x0A);
    Slot SHOW = u8(0x0C);
    Slot LAYOUT = u8(0x0D);
    Slot CLEAR_FIRST = u16(0x10);
    Slot CLEAR_LAST = u16(0x12);
    Slot SET_FIRST = u16(0x14);
    Slot SET_LAST = u16(0x16);
    Place AT = new Place(0x18);
    Slot PITCH = u16(0x1C);
    IconStyle STYLE = IconStyle.at(0x0F, 0x0E, 0, 0x1E);
  }

  /** Kind 07. Its words are the window's x and y on the icon, and a distance to move it by. */
  public interface IconWindowFields {
    int DISTANCE_WORD = 2;
    IconStyle STYLE = IconStyle.at(0x08, 0x09, 0, 0x0A);
    Slot VERTICAL = u8(0x0B);
    Slot ICON = u16(0x0C);
    Box BOX = new Box(0x0E);
  }

  /** Kind 08. Its words are 5AA5, the most words that follow, and a JPEG. */
  public interface SentPictureFields {
    Slot WIDTH = u16(0x0C);
    Slot HEIGHT = u16(0x0E);
    Slot OPAQUE = u8(0x11);
    Slot FILTER = u8(0x12);
  }

  /** Kind 10. */
  public interface NumberFields {
    Slot FONT = u8(0x0E);
    Slot WIDTH = u8(0x0F);
    Slot ALIGN = u8(0x10);

    /** A bit of the alignment. */
    int ZEROS = 0x40;

    Slot WHOLE = u8(0x11);
    Slot DECIMALS = u8(0x12);
    Slot TYPE = u8(0x13);
    Slot UNIT_LENGTH = u8(0x14);
    int UNIT = 0x15;
  }

  /** How a kind writes text. The low four bits of {@code flags} are the encoding. */
  public record TextFonts(Slot ascii, Slot other, Slot width, Slot height, Slot flags, Slot gap) {
    private static TextFonts at(int at) {
      return new TextFonts(u8(at), u8(at + 1), u8(at + 2), u8(at + 3), u8(at + 4), u8(at + 5));
    }

    public Encoding encoding(byte[] record) {
      return switch (flags.of(record) & 0x0F) {
        case 1 -> Encoding.GB2312;
        case 2 -> Encoding.GBK;
        case 3 -> Encoding.BIG5;
        case 4 -> Encoding.SJIS;
        case 5 -> Encoding.UNICODE;
        default -> Encoding.EIGHT_BIT;
      };
    }
  }

  /** Kind 11. */
  public interface TextFields {
    Box BOX = new Box(0x0E);
    Slot MOST_BYTES = u16(0x16);
    TextFonts FONTS = TextFonts.at(0x18);
    Slot LINE_GAP = u8(0x1E);
  }

  /** Kind 12, unless its VP is {@link HandsFields#MARK}. */
  public interface ClockFields {
    Slot FONT = u8(0x0E);
    Slot WIDTH = u8(0x0F);
    int FORMAT = 0x10;
  }

  /** Kind 12 as an analogue clock. */
  public interface HandsFields {
    int MARK = 1;

    /** Those of the hour, the minute and the second. */
    List<Slot> ICONS = List.of(u16(0x0C), u16(0x12), u16(0x18));

    List<Place> PIVOTS = List.of(new Place(0x0E), new Place(0x14), new Place(0x1A));
    IconStyle STYLE = new IconStyle(u8(0x1E), new Slot(0, 0), new Slot(0, 0), u8(0x1F));
  }

  /** Kind 13. */
  public interface HexFields {
    Slot COUNT = u8(0x0E);
    Slot FONT = u8(0x0F);
    Slot WIDTH = u8(0x10);
    int SEPARATORS = 0x11;
  }

  /** Kind 14. */
  public interface RollingTextFields {
    /** The text starts this many words after the VP. */
    int SKIPPED_WORDS = 3;

    Slot DIRECTION = u8(0x08);
    Slot SPEED = u8(0x09);
    Slot ALIGN = u8(0x0A);
    Slot STATE = u8(0x0B);
    Box BOX = new Box(0x0E);
    TextFonts FONTS = TextFonts.at(0x16);

    /** The cycles that it rests between two steps. */
    Slot SLOWER = u8(0x1C);
  }

  /** Kind 15. */
  public interface DataWindowFields {
    Slot MIN = u16(0x08);
    Slot MAX = u16(0x0A);
    Slot WHOLE = u8(0x0C);
    Slot DECIMALS = u8(0x0D);
    Slot ROWS = u8(0x0E);
    Slot FLAGS = u8(0x0F);
    Place AT = new Place(0x10);
    Slot STEP = u16(0x14);
    Slot WIDTH = u8(0x16);
    Slot HEIGHT = u8(0x17);
    Slot COLOR = u16(0x18);
    Slot MIDDLE_WIDTH = u8(0x1A);
    Slot MIDDLE_HEIGHT = u8(0x1B);
    Slot MIDDLE_COLOR = u16(0x1C);
    Slot FONT = u8(0x1E);
  }

  /** Kind 16. */
  public interface GreyTextFields {
    Box BOX = new Box(0x10);
    Slot MOST_BYTES = u16(0x18);
    Slot FONT = u16(0x1A);
    Slot SCALE = u8(0x1C);
    Slot GAP = u8(0x1D);
    Slot LINE_GAP = u8(0x1E);
    Slot ALIGN = u8(0x1F);
  }

  /** Kind 20. */
  public interface CurveFields {
    Slot FROM_LEFT = u8(0x06);
    Slot FLAGS = u8(0x07);

    /** The flag that makes the colour a VP. */
    int COLOR_IS_VP = 0x40;

    Slot AXIS = u16(0x10);
    Slot AXIS_VALUE = u16(0x12);
    Slot COLOR = u16(0x14);
    Slot GAIN = u16(0x16);
    Slot CHANNEL = u8(0x18);
    Slot STEP = u8(0x19);
    Slot THICKER = u8(0x1A);
  }

  /** Kind 21. */
  public interface DrawingFields {
    Slot DASHED = u8(0x10);
    Slot DASHES = new Slot(0x11, 4);
    Slot THICKER = u8(0x15);
  }

  /** Kind 22. */
  public interface TableFields {
    Slot COLUMNS = u8(0x08);
    Slot ROWS = u8(0x09);
    Slot FIRST_COLUMN = u8(0x0A);
    Slot FIRST_ROW = u8(0x0B);

    /** If 0, the cells come after a byte for each column, which gives its words. */
    Slot CELL_WORDS = u8(0x0C);

    Box BOX = new Box(0x0E);
    Slot LINE_COLOR = u16(0x16);
    Slot TEXT_COLOR = u16(0x18);
    TextFonts FONTS =
        new TextFonts(u8(0x1A), u8(0x1B), u8(0x1C), u8(0x1D), u8(0x0D), new Slot(0, 0));
    Slot KEEPS_COLUMN_0 = u8(0x1E);
    Slot KEEPS_ROW_0 = u8(0x1F);
  }

  /** Kind 23. */
  public interface BarFields {
    Slot BORDER = u16(0x10);
    Slot BAR = u16(0x12);
    Slot GROUND = u16(0x14);
    Slot MAX = u16(0x16);
    Slot MIN = u16(0x18);
    Slot STYLE = u8(0x1A);
    Slot DIRECTION = u8(0x1B);
    Slot PART = u8(0x1C);
    Slot PERCENT_VP = u16(0x1E);
  }

  /** Kind 24. */
  public interface ScrollingAreaFields {
    Slot SPEED = u16(0x10);
    Slot DIRECTION = u8(0x12);
  }

  /** Kind 25. */
  public interface QrCodeFields {
    int MOST_BYTES = 458;
    Slot SCALE = u16(0x0C);
    Slot ALWAYS_LARGE = u8(0x0E);
    Slot FLAGS = u8(0x0F);
    int COLORED = 0x80;
    Slot GROUND = u16(0x10);
    Slot INK = u16(0x12);
  }

  private ShowLayouts() {}

  /** Returns how many of a record's words lie at its description pointer. */
  public static int describedWords(byte[] record) {
    return SP.of(record) == NO_SP ? 0 : Math.min(WORDS.of(record), MAX_WORDS);
  }

  /** Returns the length of a number's unit, which ends at the first byte that is not ASCII. */
  public static int unitLength(byte[] record) {
    int most = Math.min(NumberFields.UNIT_LENGTH.of(record), SIZE - NumberFields.UNIT);
    int length = 0;
    while (length < most && record[NumberFields.UNIT + length] > 0) {
      length++;
    }
    return length;
  }
}
