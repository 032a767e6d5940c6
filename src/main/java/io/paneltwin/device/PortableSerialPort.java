package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A serial port through jSerialComm, for Windows and macOS: 8N1, without flow control. */
@API(status = INTERNAL)
public final class PortableSerialPort implements SerialLine, Outbox.Wire {
  private static final int BUFFER = 4096;
  private static final int READ_MILLIS = 500;
  private static final long RETRY_MILLIS = 500;

  private final String name;
  private final Consumer<String> warnings;
  private final Outbox outbox;
  private volatile SerialPort port;
  private volatile int baud;

  private PortableSerialPort(String name, int baud, Consumer<String> warnings) throws IOException {
    this.name = name;
    this.baud = baud;
    this.warnings = warnings;
    port = connect();
    String dropped = "dropped a reply: the host is not reading " + name;
    outbox = new Outbox("serial", this, () -> warnings.accept(dropped));
  }

  /** Opens a port such as COM3 or /dev/cu.usbserial-0001. */
  public static SerialLine open(String path, int baud, Consumer<String> warnings)
      throws IOException {
    // A settings file puts its own folder before a bare name.
    String name = path.replaceFirst("(?i)^.*\\\\(COM\\d+)\\\\?$", "$1");
    String failed = "cannot open the serial port " + name + ": ";
    try {
      try {
        return new PortableSerialPort(name, baud, warnings);
      } catch (IOException e) {
        throw new IOException(failed + e.getMessage() + "; " + present(), e);
      }
    } catch (LinkageError e) {
      throw new IOException(failed + "jSerialComm does not load on this system: " + e, e);
    }
  }

  @Override
  public String path() {
    return name;
  }

  @Override
  public Link link() {
    return outbox;
  }

  @Override
  public void readInto(Receiver receiver) {
    Threads.start("serial reader", () -> readForEver(receiver));
  }

  @Override
  public void setBaud(int rate) {
    outbox.afterSent(
        () -> {
          if (rate != baud && !port.setBaudRate(rate)) {
            warnings.accept(name + " does not support " + rate + " baud");
          }
          baud = rate;
        });
  }

  /** The library cannot promise not to wait, so all is left to the outbox's thread. */
  @Override
  public int write(byte[] bytes, int offset, int length, boolean wait) throws IOException {
    int written = wait ? port.writeBytes(bytes, length, offset) : 0;
    if (written < 0) {
      throw new IOException("cannot write to " + name);
    }
    return written;
  }

  @Override
  public void close() {
    port.closePort();
  }

  private SerialPort connect() throws IOException {
    try {
      SerialPort fresh = SerialPort.getCommPort(name);
      fresh.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
      fresh.setComPortTimeouts(
          SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING,
          READ_MILLIS,
          0);
      if (!fresh.openPort(0)) {
        throw new IOException(
            "it is missing, in use, not a serial port or not yours to use (error "
                + fresh.getLastErrorCode()
                + ")");
      }
      return fresh;
    } catch (SerialPortInvalidPortException e) {
      throw new IOException("there is no such port", e);
    }
  }

  private static String present() {
    String ports =
        Stream.of(SerialPort.getCommPorts())
            .map(SerialPort::getSystemPortPath)
            .collect(Collectors.joining(", "));
    return ports.isEmpty() ? "no port was found" : "the ports here are " + ports;
  }

  private void readForEver(Receiver receiver) throws InterruptedException {
    byte[] bytes = new byte[BUFFER];
    while (true) {
      int count = port.readBytes(bytes, BUFFER);
      if (count > 0) {
        receiver.receive(bytes, 0, count);
      } else if (count < 0 && !awaitReturn()) {
        return;
      }
    }
  }

  /** Waits for an adapter to be plugged in again. */
  private boolean awaitReturn() throws InterruptedException {
    close();
    // A pause first, as the library also closes its ports when the process ends.
    Thread.sleep(RETRY_MILLIS);
    // The number of a closed pty goes to the next terminal that anybody opens.
    boolean mayReturn = !name.matches("/dev/(pts/|ttys)\\d+");
    warnings.accept(name + " has gone" + (mayReturn ? "; waiting for it to come back" : ""));
    while (mayReturn) {
      try {
        port = connect();
        warnings.accept(name + " is back");
        return true;
      } catch (IOException e) {
        Thread.sleep(RETRY_MILLIS);
      }
    }
    return false;
  }
}
