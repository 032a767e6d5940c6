package io.paneltwin.device.linux;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.sun.jna.Memory;
import io.paneltwin.device.Link;
import io.paneltwin.device.Outbox;
import io.paneltwin.device.Receiver;
import io.paneltwin.device.Uart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** A tty as the link to the host: a UART, a USB adapter or a pty. */
public final class SerialPort implements Uart, Outbox.Wire {
  private static final int FLAGS = Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_NONBLOCK | Libc.O_CLOEXEC;
  private static final int BUFFER = 4096;
  private static final long RETRY_MILLIS = 500;

  /** A UART bears a rate that is off by about this much. */
  private static final double RATE_TOLERANCE = 0.025;

  private final String path;
  private final int fd;
  private final Consumer<String> warnings;
  private final Outbox outbox;
  private final Memory out = new Memory(BUFFER);
  private final Memory writable = new Memory(Libc.POLLFD_SIZE);
  private final InputSignal input;
  private volatile int baud = USUAL_BAUD;
  private boolean everSet;

  private SerialPort(String path, int fd, Consumer<String> warnings) throws IOException {
    this.path = path;
    this.fd = fd;
    this.warnings = warnings;
    input = new InputSignal(path);
    input.watch(fd, path);
    writable.setInt(0, fd);
    writable.setShort(Libc.POLLFD_EVENTS, Libc.POLLOUT);
    String dropped = "dropped a reply: the host is not reading " + path;
    outbox = new Outbox("serial", this, () -> warnings.accept(dropped));
  }

  public static SerialPort open(Path device, Consumer<String> warnings) throws IOException {
    return open(device, USUAL_BAUD, warnings);
  }

  @API(status = INTERNAL)
  public static SerialPort open(Path device, int baud, Consumer<String> warnings)
      throws IOException {
    SerialPort port = new SerialPort(device.toString(), openRaw(device.toString(), baud), warnings);
    port.baud = baud;
    return port;
  }

  /** Makes a new pty, whose {@link #path} a host program opens like a serial port. */
  public static SerialPort newPty(Consumer<String> warnings) throws IOException {
    int master = Libc.check(Libc.open("/dev/ptmx", FLAGS, 0), "cannot make a pty");
    Libc.check(Libc.unlockpt(master), "cannot make a pty");
    String path = Libc.ptsname(master);
    // Left open for good, so that the pty stays raw and alive while host programs come and go.
    openRaw(path, USUAL_BAUD);
    return new SerialPort(path, master, warnings);
  }

  public String path() {
    return path;
  }

  public Link link() {
    return outbox;
  }

  /** Starts the threads that read the host's bytes. */
  public void readInto(Receiver receiver) {
    LineErrors errors =
        new LineErrors(path, counts -> Libc.control(fd, LineErrors.TIOCGICOUNT, counts), warnings);
    new SerialReaders(fd, input, errors, this::awaitReturn, receiver).start();
  }

  /** Corrects the rate before anything is read. What came in at the wrong one is dropped. */
  @API(status = INTERNAL)
  public void retune(int rate) {
    if (rate != baud) {
      applyBaud(rate, Termios.TCSETSF2);
    }
  }

  @Override
  public void setBaud(int rate) {
    if (everSet) {
      outbox.afterSent(() -> applyBaud(rate, Termios.TCSETSW2));
    } else {
      everSet = true;
      applyBaud(rate, Termios.TCSETS2);
    }
  }

  /** The outbox never lets two threads in here at once. */
  @Override
  public int write(byte[] bytes, int offset, int length, boolean wait) throws IOException {
    if (wait) {
      Libc.poll(writable, 1, -1);
    }
    int count = Math.min(length, BUFFER);
    out.write(0, bytes, offset, count);
    int written = Libc.write(fd, out, count);
    return written < 0 && Libc.mayRetry() ? 0 : Libc.check(written, path);
  }

  @Override
  public void close() {
    input.close();
    Libc.close(fd);
  }

  private void applyBaud(int rate, int request) {
    baud = rate;
    try {
      int actual = Termios.configure(fd, path, rate, request);
      if (Math.abs(actual - rate) > rate * RATE_TOLERANCE) {
        warnings.accept(
            path + " does not support " + rate + " baud, and runs at " + actual + " baud instead");
      }
    } catch (IOException e) {
      warnings.accept(String.valueOf(e.getMessage()));
    }
  }

  /** Waits for an adapter to be plugged in again, and takes it over under the old descriptor. */
  private boolean awaitReturn() throws InterruptedException {
    // The number of a closed pty goes to the next terminal that anybody opens.
    boolean mayReturn = !path.startsWith("/dev/pts/");
    warnings.accept(path + " has gone" + (mayReturn ? "; waiting for it to come back" : ""));
    while (mayReturn) {
      Thread.sleep(RETRY_MILLIS);
      if (reopen()) {
        warnings.accept(path + " is back");
        return true;
      }
    }
    return false;
  }

  private boolean reopen() {
    try {
      int fresh = openRaw(path, baud);
      Libc.dup3(fresh, fd, Libc.O_CLOEXEC);
      Libc.close(fresh);
      input.watch(fd, path);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static int openRaw(String path, int baud) throws IOException {
    int fd = Libc.check(Libc.open(path, FLAGS, 0), "cannot open the serial port " + path);
    try {
      Termios.configure(fd, path, baud, Termios.TCSETS2);
      return fd;
    } catch (IOException e) {
      Libc.close(fd);
      throw e;
    }
  }
}
