package io.paneltwin.device.linux;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.Platform;
import org.apiguardian.api.API;

/**
 * Loads JNA and the C library on a thread of its own. That takes a third of a start, and the
 * settings and the store can be read meanwhile.
 */
@API(status = INTERNAL)
public final class NativeStart implements Runnable {
  private NativeStart() {}

  /** Returns at once. The first call into the C library waits for what is left. */
  public static void begin() {
    // Not a lambda, as setting up the first one takes milliseconds.
    Thread thread = new Thread(new NativeStart(), "native");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      if (Platform.isLinux()) {
        Libc.strerror(0);
      }
    } catch (LinkageError ignored) {
      // Whoever needs the library gets this again, as the cause of an error of its own.
    }
  }
}
