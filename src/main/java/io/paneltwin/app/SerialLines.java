package io.paneltwin.app;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.options.Flags;
import io.paneltwin.device.Link;
import io.paneltwin.device.PortableSerialPort;
import io.paneltwin.device.Receiver;
import io.paneltwin.device.SerialLine;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Opens serial ports on a PC: with our own driver on Linux, and elsewhere with jSerialComm. */
@API(status = INTERNAL)
public final class SerialLines {
  private SerialLines() {}

  public static SerialLine open(Path port, int baud, Settings settings, Consumer<String> warnings)
      throws IOException {
    return Flags.isLinux() && !settings.isOn(Flags.PORTABLE_SERIAL)
        ? new Tty(SerialPort.open(port, baud, warnings))
        : PortableSerialPort.open(port.toString(), baud, warnings);
  }

  /** Returns null except on Linux. */
  public static @Nullable SerialLine newPty(Consumer<String> warnings) throws IOException {
    return Flags.isLinux() ? new Tty(SerialPort.newPty(warnings)) : null;
  }

  private record Tty(SerialPort port) implements SerialLine {
    @Override
    public String path() {
      return port.path();
    }

    @Override
    public Link link() {
      return port.link();
    }

    @Override
    public void readInto(Receiver receiver) {
      port.readInto(receiver);
    }

    @Override
    public void setBaud(int baud) {
      port.setBaud(baud);
    }
  }
}
