package io.paneltwin.device.linux;

import io.paneltwin.device.Backlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** A backlight that a kernel driver owns, as on DSI panels. */
public final class KernelBacklight implements Backlight {
  private final Path file;
  private final int max;
  private final Consumer<String> warnings;

  private KernelBacklight(Path file, int max, Consumer<String> warnings) {
    this.file = file;
    this.max = max;
    this.warnings = warnings;
  }

  /** Returns the first one's folder, if there is one. */
  public static Optional<Path> find(Machine machine) {
    return machine.list("/sys/class/backlight", "").stream().findFirst();
  }

  public static Backlight open(Machine machine, Consumer<String> warnings) throws IOException {
    Path folder =
        find(machine).orElseThrow(() -> new IOException("the kernel has no backlight device"));
    String max = Machine.text(folder.resolve("max_brightness"));
    if (!max.matches("\\d{1,9}") || !Files.isWritable(folder.resolve("brightness"))) {
      throw new IOException("no permission to use " + folder);
    }
    return new KernelBacklight(folder.resolve("brightness"), Integer.parseInt(max), warnings);
  }

  @Override
  public void setBrightness(double level) {
    try {
      // Rounding up keeps the dimmest level from being off.
      Files.writeString(file, Long.toString((long) Math.ceil(level * max)));
    } catch (IOException e) {
      warnings.accept("cannot set the backlight: " + e.getMessage());
    }
  }
}
