package io.paneltwin.device.linux;

import java.io.IOException;

/** Keeps the kernel's text console, and its cursor, off the framebuffer. */
public final class VirtualConsole {
  static final int KDSETMODE = 0x4B3A;
  static final int KD_TEXT = 0;
  static final int KD_GRAPHICS = 1;

  private VirtualConsole() {}

  /** Whether a console draws on the framebuffer. The service's unit unbinds it before we start. */
  public static boolean isBound(Machine machine) {
    return machine.list("/sys/class/vtconsole", "vtcon").stream()
        .anyMatch(
            console ->
                Machine.text(console.resolve("name")).contains("frame buffer")
                    && Machine.text(console.resolve("bind")).equals("1"));
  }

  /** Stops it drawing, and returns what undoes that. */
  public static Runnable hide() throws IOException {
    String doing = "the text console may show through, as it cannot be switched off";
    int fd =
        Libc.check(Libc.open("/dev/tty0", Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_CLOEXEC, 0), doing);
    Libc.check(Libc.control(fd, KDSETMODE, KD_GRAPHICS), doing);
    return () -> Libc.control(fd, KDSETMODE, KD_TEXT);
  }
}
