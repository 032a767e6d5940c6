package io.paneltwin.device.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A Linux system as /proc, /sys and /dev show it. Tests give it another root. */
public record Machine(Path root) {
  public static final Machine THIS = new Machine(Path.of("/"));

  public Path path(String absolute) {
    return root.resolve(absolute.substring(1));
  }

  /** Returns a file's text without its end of line or zeros; empty if it cannot be read. */
  public String text(String absolute) {
    return text(path(absolute));
  }

  public static String text(Path file) {
    return new String(bytes(file), UTF_8).trim();
  }

  /** Returns a file's bytes; none if it cannot be read. */
  public static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      return new byte[0];
    }
  }

  /** Lists the entries of a folder whose names start so, in order; none if there is no folder. */
  public List<Path> list(String folder, String prefix) {
    try (Stream<Path> entries = Files.list(path(folder))) {
      return entries
          .filter(entry -> entry.getFileName().toString().startsWith(prefix))
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Returns the name of what a link leads to; empty if nothing. */
  public static String target(Path link) {
    try {
      return String.valueOf(link.toRealPath().getFileName());
    } catch (IOException e) {
      return "";
    }
  }

  public String model() {
    return text("/proc/device-tree/model");
  }

  public boolean isRaspberryPi() {
    return model().startsWith("Raspberry Pi");
  }
}
