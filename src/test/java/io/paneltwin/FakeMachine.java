package io.paneltwin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.device.linux.Machine;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds the parts of /proc, /sys and /dev that a test needs, in a folder. */
public record FakeMachine(Path root) {
  public Machine machine() {
    return new Machine(root);
  }

  public FakeMachine file(String path, String text) throws IOException {
    Files.writeString(place(path), text, ISO_8859_1);
    return this;
  }

  public FakeMachine link(String path, String target) throws IOException {
    Files.createSymbolicLink(place(path), Files.createDirectories(machine().path(target)));
    return this;
  }

  /** Writes a device tree property of 32-bit cells. */
  public FakeMachine cells(String property, int... values) throws IOException {
    ByteBuffer cells = ByteBuffer.allocate(4 * values.length);
    cells.asIntBuffer().put(values);
    Files.write(place("/proc/device-tree/" + property), cells.array());
    return this;
  }

  public FakeMachine pwmChip(int number, String device) throws IOException {
    String chip = "/sys/class/pwm/pwmchip" + number;
    link(chip + "/device", "/sys/devices/" + device)
        .file(chip + "/npwm", "2")
        .file(chip + "/export", "");
    for (String channel : List.of("/pwm0/", "/pwm1/")) {
      file(chip + channel + "polarity", "normal");
      for (String name : List.of("period", "duty_cycle", "enable")) {
        file(chip + channel + name, "0");
      }
    }
    return this;
  }

  private Path place(String path) throws IOException {
    Files.createDirectories(machine().path(path).getParent());
    return machine().path(path);
  }
}
