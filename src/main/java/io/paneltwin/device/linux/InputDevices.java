package io.paneltwin.device.linux;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import io.paneltwin.device.InputListener;
import io.paneltwin.device.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads touch screens and keypads, each on a thread of its own, as they come and go. */
public final class InputDevices {
  /** Makes sense of one device's events. */
  interface Decoder {
    void event(int type, int code, int value);

    /** The device has gone; release whatever was held. */
    void gone();
  }

  private static final long RESCAN_MILLIS = 1000;
  private static final int EVENTS = 64;

  private final Predicate<Path> touchFrom;
  private final boolean keypads;
  private final InputListener listener;
  private final Consumer<String> log;

  /** Nodes that are being read, or are of no use, and when each was made. */
  private final Map<Path, Object> known = new ConcurrentHashMap<>();

  /** Takes touches from the nodes that {@code touchFrom} accepts. */
  public InputDevices(
      Predicate<Path> touchFrom, boolean keypads, InputListener listener, Consumer<String> log) {
    this.touchFrom = touchFrom;
    this.keypads = keypads;
    this.listener = listener;
    this.log = log;
  }

  public void start(Machine machine) {
    Threads.start(
        "input finder",
        () -> {
          while (true) {
            machine.list("/dev/input", "event").forEach(this::consider);
            Thread.sleep(RESCAN_MILLIS);
          }
        });
  }

  private void consider(Path node) {
    Object identity = identity(node);
    // A node that udev has not yet opened to us is tried again next time.
    int fd = identity.equals(known.get(node)) ? -1 : Libc.open(node.toString(), Libc.O_CLOEXEC, 0);
    if (fd < 0) {
      return;
    }
    known.put(node, identity);
    Decoder touch = touchFrom.test(node) ? Evdev.touchDecoder(fd, listener) : null;
    Decoder decoder =
        touch == null && keypads && Evdev.isKeypad(fd) ? new KeypadDecoder(listener) : touch;
    if (decoder == null) {
      Libc.close(fd);
      return;
    }
    String name = (touch == null ? "keypad " : "touch screen ") + node;
    log.accept("using the " + name);
    Threads.start(
        name,
        () -> {
          read(fd, decoder);
          log.accept("the " + name + " has gone");
          known.remove(node, identity);
        });
  }

  private static void read(int fd, Decoder decoder) {
    int size = Evdev.eventSize(Native.LONG_SIZE);
    Memory events = new Memory((long) EVENTS * size);
    int length = 0;
    while (length >= 0 || Native.getLastError() == Libc.EINTR) {
      for (int at = Evdev.typeOffset(Native.LONG_SIZE); at < length; at += size) {
        decoder.event(events.getShort(at), events.getShort(at + 2L), events.getInt(at + 4L));
      }
      length = Libc.read(fd, events, EVENTS * size);
    }
    Libc.close(fd);
    decoder.gone();
  }

  /** A device that is plugged in again has the same name but a new inode. */
  private static Object identity(Path node) {
    try {
      return Files.getAttribute(node, "unix:ino");
    } catch (IOException e) {
      return node;
    }
  }
}
