package io.paneltwin.doctor;

import io.paneltwin.device.linux.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Finds what keeps a serial port from serving a host. */
public final class SerialChecks {
  private SerialChecks() {}

  /** Says whether the port can be opened. */
  public static boolean check(Machine machine, Path port, Findings findings) {
    if (!Access.check(
        port,
        "serial port",
        "put enable_uart=1 and dtoverlay=disable-bt in config.txt, plug the adapter in, or set serial to the right path",
        findings)) {
      return false;
    }
    String name = Machine.target(port);
    if (machine.text("/proc/consoles").lines().anyMatch(line -> line.startsWith(name + " "))) {
      findings.fault(
          "the kernel's console is on " + name + ", and would talk to the host",
          "take console=serial0 or console=" + name + " out of cmdline.txt, and reboot");
    }
    if (Files.exists(
        machine.path("/run/systemd/units/invocation:serial-getty@" + name + ".service"),
        LinkOption.NOFOLLOW_LINKS)) {
      findings.fault(
          "a login console runs on " + name + ", and takes the host's bytes",
          "run sudo systemctl mask --now serial-getty@" + name);
    }
    if (isBehindAuxUart(machine.path("/sys/class/tty/" + name))) {
      findings.fault(
          name + " is the mini UART, whose rate drifts with the core clock and which loses bytes",
          "put dtoverlay=disable-bt in config.txt, so that the header gets the PL011, and reboot");
    }
    return true;
  }

  /**
   * Newer kernels put port devices between a tty and its hardware, so look along the whole path.
   */
  private static boolean isBehindAuxUart(Path tty) {
    try {
      return tty.toRealPath().toString().contains("215040.serial");
    } catch (IOException e) {
      return false;
    }
  }
}
