package io.paneltwin.controls.format;

import static io.paneltwin.controls.format.Slot.u16;
import static io.paneltwin.controls.format.Slot.u8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Slot.Box;
import io.paneltwin.controls.format.Slot.Place;
import io.paneltwin.text.Encoding;
import org.apiguardian.api.API;

/** Where the fields lie in the one to four blocks of each kind of touch control. */
@API(status = INTERNAL)
public final class TouchLayouts {
  public static final int BLOCK = 16;
  public static final int MAX_SIZE = 4 * BLOCK;

  /** Starts each block but the first. */
  public static final byte MORE = (byte) 0xFE;

  // The values of MODE in a record with a function.
  public static final int UPLOADS = 0xFE;
  public static final int SILENT = 0xFD;

  /** The page in the low ten bits, and a sound above them. */
  public static final Slot PAGE = u16(0x00);

  public static final Box BOX = new Box(0x02);
  public static final Slot NEXT = u16(0x0A);
  public static final Slot PRESSED = u16(0x0C);

  /** For a plain key, its character under caps lock. */
  public static final Slot MODE = u8(0x0E);

  /** For a plain key, its code. */
  public static final Slot FUNCTION = u8(0x0F);

  public static final Slot VP = u16(0x11);

  /** 0 for the word, 1 and 2 for its high and low byte, 10 to 1F for one bit. */
  public static final Slot TARGET = u8(0x13);

  private static final Slot LEFT = u16(0x02);
  private static final Slot KEY_CODE = u8(0x04);
  private static final int PAGE_BITS = 10;
  public static final int MAX_PAGE = (1 << PAGE_BITS) - 1;

  /**
   * Where a keypad, keyboard or pop-up has its keys.
   *
   * @param elsewhere if set, {@code box} of {@code page} is pasted at x and y
   */
  public record KeysPlace(Slot elsewhere, Slot page, Box box, Slot x, Slot y, Slot transparency) {
    private static KeysPlace at(
        Slot elsewhere, int page, int box, int x, int y, Slot transparency) {
      return new KeysPlace(elsewhere, u16(page), new Box(box), u16(x), u16(y), transparency);
    }
  }

  /** How a keypad shows what has been typed. {@code at} is the top right corner. */
  public record EchoStyle(Place at, Slot color, Slot font, Slot width, Slot whiteCursor) {
    private static EchoStyle from(int at) {
      return new EchoStyle(new Place(at), u16(at + 4), u8(at + 6), u8(at + 7), u8(at + 8));
    }
  }

  /** Function 00. */
  public interface KeypadFields {
    Slot TYPE = u8(0x13);
    int FLOAT = 5;
    Slot WHOLE = u8(0x14);
    Slot DECIMALS = u8(0x15);
    EchoStyle ECHO = EchoStyle.from(0x16);
    Slot READABLE = u8(0x1F);
    KeysPlace KEYS = KeysPlace.at(u8(0x21), 0x22, 0x24, 0x2C, 0x2E, u8(0x3F));
    Slot LIMITED = u8(0x31);
    int IS_LIMITED = 0xFF;
    Slot MIN = new Slot(0x32, 4);
    Slot MAX = new Slot(0x36, 4);
    Slot MARKS = u8(0x3A);
    Slot MARK_VP = u16(0x3B);
    Slot MARK_VALUE = u16(0x3D);
  }

  /** Function 01. Its keys are always elsewhere, so the mode stands in for that field. */
  public interface PopUpFields {
    KeysPlace KEYS = KeysPlace.at(MODE, 0x14, 0x16, 0x1E, 0x21, u8(0x23));
  }

  /** Function 02. */
  public interface StepFields {
    Slot UP = u8(0x14);
    Slot WRAPS = u8(0x15);
    Slot STEP = u16(0x16);
    Slot MIN = u16(0x18);
    Slot MAX = u16(0x1A);
    Slot ONCE = u8(0x1C);
  }

  /** Function 03. */
  public interface DragFields {
    /** The target in the high four bits; the low ones are set if it is vertical. */
    Slot STYLE = u8(0x13);

    Box BOX = new Box(0x14);
    Slot START = u16(0x1C);
    Slot END = u16(0x1E);
  }

  /** Function 04. */
  public interface SetClockFields {
    EchoStyle ECHO = EchoStyle.from(0x14);
    KeysPlace KEYS = KeysPlace.at(u8(0x1D), 0x1E, 0x21, 0x29, 0x2B, new Slot(0, 0));
  }

  /** Function 05. */
  public interface KeyValueFields {
    Slot VALUE = u16(0x14);
    Slot HOLD_TENTHS = u8(0x16);
  }

  /** Function 06. */
  public interface KeyboardFields {
    Slot MOST_WORDS = u8(0x13);
    Slot EDITS = u8(0x14);
    Slot FONT = u8(0x15);
    Slot WIDTH = u8(0x16);
    Slot HEIGHT = u8(0x17);
    Slot WHITE_CURSOR = u8(0x18);
    Slot COLOR = u16(0x19);
    Place TOP_LEFT = new Place(0x1B);
    Slot STATUS = u8(0x1F);
    int HAS_STATUS = 0x55;
    Place BOTTOM_RIGHT = new Place(0x21);
    KeysPlace KEYS = KeysPlace.at(u8(0x25), 0x26, 0x28, 0x31, 0x33, u8(0x36));
    Slot HIDDEN = u8(0x35);
  }

  /** What differs between the two layouts of function 06. */
  public record KeyboardStyle(
      Encoding encoding,
      Slot width,
      Slot height,
      Slot whiteCursor,
      Slot color,
      Place topLeft,
      Place bottomRight,
      int hasStatus,
      Slot hidden,
      KeysPlace keys) {
    public static final KeyboardStyle LATIN =
        new KeyboardStyle(
            Encoding.EIGHT_BIT,
            KeyboardFields.WIDTH,
            KeyboardFields.HEIGHT,
            KeyboardFields.WHITE_CURSOR,
            KeyboardFields.COLOR,
            KeyboardFields.TOP_LEFT,
            KeyboardFields.BOTTOM_RIGHT,
            KeyboardFields.HAS_STATUS,
            KeyboardFields.HIDDEN,
            KeyboardFields.KEYS);
    public static final KeyboardStyle CHINESE =
        new KeyboardStyle(
            Encoding.GBK,
            u8(0x17),
            u8(0x17),
            u8(0x19),
            u16(0x1A),
            new Place(0x21),
            new Place(0x25),
            0xAA,
            new Slot(0, 0),
            KeysPlace.at(u8(0x2F), 0x31, 0x33, 0x3B, 0x3D, new Slot(0, 0)));

    /** The Chinese input names its method, 2 or 3, or has a status mark of its own. */
    public static KeyboardStyle of(byte[] record) {
      int status = KeyboardFields.STATUS.of(record);
      return status == CHINESE.hasStatus || status == 0xFF || u8(0x3F).of(record) >> 1 == 1
          ? CHINESE
          : LATIN;
    }
  }

  /** Function 07. */
  public interface RegisterCopyFields {
    Slot ACTION = u8(0x11);
    int TO_VARIABLES = 0;
    int TO_REGISTERS = 1;

    /** The first of the 256 words whose low bytes stand for the registers. */
    int FIRST_VP = 0x6F00;
  }

  /** What function 08 does at one moment. */
  public record Transfer(Slot mode, Slot source, Slot destination, Slot bytes) {
    private static Transfer at(int at) {
      return new Transfer(u8(at), u16(at + 1), u16(at + 3), u8(at + 6));
    }
  }

  /** Function 08. */
  public interface PressAndReleaseFields {
    Transfer PRESS = Transfer.at(0x11);
    Transfer HOLD = Transfer.at(0x19);
    Transfer RELEASE = Transfer.at(0x21);
  }

  /** Function 09. */
  public interface DialFields {
    Place CENTER = new Place(0x14);
    Slot INNER = u16(0x18);
    Slot OUTER = u16(0x1A);
    Slot START_ANGLE = u16(0x1C);
    Slot START = u16(0x1E);
    Slot END_ANGLE = u16(0x21);
    Slot END = u16(0x23);
  }

  /** Function 0A. */
  public interface GestureFields {
    Slot VERTICAL = u8(0x13);
    Slot PIXELS = u8(0x14);
  }

  /** Function 0B. */
  public interface SwipeFields {
    Slot PREVIOUS = u16(0x11);
    Slot NEXT = u16(0x13);
    Slot MOST_TIME = u8(0x19);
    Slot LEAST_DISTANCE = u16(0x1A);
    Slot UPLOADS = u8(0x1C);

    /** The bit of that field which turns it upright; any other asks for the upload. */
    int VERTICAL = 0x80;
  }

  /** Function 0C. */
  public interface IconDragFields {
    Slot VERTICAL = u8(0x13);

    /** The page whose touch controls lie on the icon; 0 for none. */
    Slot KEYS_PAGE = u16(0x14);
  }

  /** Function 0D. */
  public interface BitFields {
    Slot BIT = u8(0x13);
    Slot ACTION = u8(0x14);
  }

  private TouchLayouts() {}

  public static int page(byte[] record) {
    return PAGE.of(record) & MAX_PAGE;
  }

  /** Leaves the sound as it is. */
  public static void putPage(byte[] record, int page) {
    PAGE.put(record, (PAGE.of(record) & ~MAX_PAGE) | page);
  }

  /** Returns the type of a keypad's number. Its codes go on differently from those of displays. */
  public static NumberType keypadType(byte[] record) {
    int code = KeypadFields.TYPE.of(record);
    return code == KeypadFields.FLOAT ? NumberType.FLOAT : NumberType.of(code);
  }

  public static int sound(byte[] record) {
    return PAGE.of(record) >> PAGE_BITS;
  }

  /** Returns the page or picture that a field names, or -1 for none. */
  public static int picture(Slot field, byte[] record) {
    return field.of(record) >> 8 == 0xFF ? -1 : field.of(record);
  }

  /** Returns the code of a control that a host presses in place of a finger; else -1. */
  public static int keyCode(byte[] record) {
    return LEFT.of(record) == 0xFFFF ? KEY_CODE.of(record) : -1;
  }
}
