package io.paneltwin.device.linux;

import io.paneltwin.device.Absent;
import io.paneltwin.device.InputListener;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The kernel's input interface: its constants, and what a device can do. */
public final class Evdev {
  static final int EV_SYN = 0;
  static final int EV_KEY = 1;
  static final int EV_ABS = 3;
  static final int SYN_REPORT = 0;
  static final int SYN_MT_REPORT = 2;
  static final int SYN_DROPPED = 3;
  static final int BTN_LEFT = 0x110;
  static final int BTN_TOOL_FINGER = 0x145;
  static final int BTN_TOUCH = 0x14A;
  static final int KEY_KP0 = 82;
  static final int ABS_X = 0;
  static final int ABS_Y = 1;
  static final int ABS_MT_SLOT = 0x2F;
  static final int ABS_MT_POSITION_X = 0x35;
  static final int ABS_MT_POSITION_Y = 0x36;
  static final int ABS_MT_TRACKING_ID = 0x39;

  /** EVIOCGABS(0); add the axis. */
  static final int EVIOCGABS = 0x80184540;

  /** EVIOCGBIT(0, BITS_SIZE); add the event type. */
  static final int EVIOCGBIT = 0x80604520;

  static final int EVIOCGPROP = 0x80604509;
  static final int INPUT_PROP_POINTER = 0;
  static final int BITS_SIZE = 96;

  // struct input_absinfo
  static final int ABSINFO_SIZE = 24;
  static final int ABSINFO_VALUE = 0;
  static final int ABSINFO_MINIMUM = 4;
  static final int ABSINFO_MAXIMUM = 8;

  /** An axis's last value and its range. */
  record Axis(int value, int min, int max) {
    double share(int position) {
      return max == min ? 0 : (position - (double) min) / ((double) max - min);
    }
  }

  private Evdev() {}

  /** Returns where struct input_event's type lies, behind a time of two C longs. */
  static int typeOffset(int longSize) {
    return 2 * longSize;
  }

  static int eventSize(int longSize) {
    return typeOffset(longSize) + 8;
  }

  /** Whether a device node is a touch screen; false if it cannot be opened. */
  public static boolean isTouchScreen(Path node) {
    int fd = Libc.open(node.toString(), Libc.O_CLOEXEC, 0);
    boolean touch = fd >= 0 && touchDecoder(fd, Absent.INPUT) != null;
    Libc.close(fd);
    return touch;
  }

  /** Returns a decoder for a touch screen or tablet; null for anything else, touchpads included. */
  static @Nullable TouchDecoder touchDecoder(int fd, InputListener listener) {
    BitSet axes = bits(fd, EVIOCGBIT + EV_ABS);
    BitSet keys = bits(fd, EVIOCGBIT + EV_KEY);
    if (bits(fd, EVIOCGPROP).get(INPUT_PROP_POINTER) && keys.get(BTN_TOOL_FINGER)) {
      return null;
    }
    // Most multi-touch drivers also report their oldest finger on the plain axes.
    if (axes.get(ABS_X) && axes.get(ABS_Y) && (keys.get(BTN_TOUCH) || keys.get(BTN_LEFT))) {
      return new TouchDecoder(
          TouchDecoder.Protocol.SINGLE, axis(fd, ABS_X), axis(fd, ABS_Y), 0, listener);
    }
    if (axes.get(ABS_MT_POSITION_X) && axes.get(ABS_MT_POSITION_Y)) {
      TouchDecoder.Protocol protocol =
          axes.get(ABS_MT_SLOT) ? TouchDecoder.Protocol.SLOTS : TouchDecoder.Protocol.LISTS;
      return new TouchDecoder(
          protocol,
          axis(fd, ABS_MT_POSITION_X),
          axis(fd, ABS_MT_POSITION_Y),
          axis(fd, ABS_MT_SLOT).value,
          listener);
    }
    return null;
  }

  static boolean isKeypad(int fd) {
    return bits(fd, EVIOCGBIT + EV_KEY).get(KEY_KP0);
  }

  private static BitSet bits(int fd, int request) {
    ByteBuffer bits = Libc.struct(BITS_SIZE);
    return Libc.control(fd, request, bits) ? BitSet.valueOf(bits) : new BitSet();
  }

  private static Axis axis(int fd, int code) {
    ByteBuffer info = Libc.struct(ABSINFO_SIZE);
    Libc.control(fd, EVIOCGABS + code, info);
    return new Axis(
        info.getInt(ABSINFO_VALUE), info.getInt(ABSINFO_MINIMUM), info.getInt(ABSINFO_MAXIMUM));
  }
}
