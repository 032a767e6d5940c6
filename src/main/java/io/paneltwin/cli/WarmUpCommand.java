package io.paneltwin.cli;

import io.paneltwin.device.linux.Pi4jPins;
import io.paneltwin.device.linux.SerialPort;
import io.paneltwin.protocol.HexText;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** {@code paneltwin warm-up}: loads the classes that a start needs, for the JVM to archive. */
final class WarmUpCommand implements Subcommand {
  private static final String FRAMES =
      "AA52 CC33C33C AA54 0000 0000 41 CC33C33C AAE2 00 CC33C33C AA70 00 CC33C33C AA00 CC33C33C";

  @Override
  public String name() {
    return "warm-up";
  }

  @Override
  public String summary() {
    return "Start a module on scratch files and stop it; the package does so to speed up starts";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.common(List.of());
  }

  @Override
  public int run(String operand, Settings unused, Terminal terminal)
      throws IOException, InterruptedException {
    Flags.requireLinux(name());
    Path folder = Files.createTempDirectory("paneltwin");
    try {
      Files.writeString(
          folder.resolve(Intake.SETTINGS_FILE),
          "framebuffer = \"fb\"\nstore = \"store\"\nreports = \"reports\"\nno-gpio = true\nscale = 1\n");
      Files.writeString(
          Files.createDirectory(folder.resolve("DWIN_SET")).resolve("CONFIG.TXT"), "R1=07");
      SerialPort host = SerialPort.newPty(terminal::log);
      Settings settings =
          new Settings().set(BoardFlags.CARD, folder.toString()).set(Flags.SERIAL, host.path());
      LiveModule module = new BoardStart(settings, terminal).start();
      Pi4jPins.loadClasses();
      ByteArrayOutputStream frames = new ByteArrayOutputStream();
      HexText.parse(FRAMES, frames);
      host.link().send(frames.toByteArray(), 0, frames.size());
      host.readInto((bytes, offset, length) -> module.loop.stop());
      module.loop.run();
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    return 0;
  }
}
