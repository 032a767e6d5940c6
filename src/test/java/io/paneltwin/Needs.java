package io.paneltwin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a test needs beyond a JDK. Without it the test is skipped, or in CI fails. */
public final class Needs {
  private Needs() {}

  /** Returns a file of real products' data, which is not part of the project. */
  public static Path real(String path) {
    Path file = Path.of("../shared/real").resolve(path);
    require(Files.exists(file), "needs " + file);
    return file;
  }

  public static void program(String name) {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        "needs " + name);
  }

  public static void linux() {
    require(System.getProperty("os.name").equals("Linux"), "needs Linux");
  }

  private static void require(boolean present, String reason) {
    if (System.getenv("PANELTWIN_REQUIRE_ALL") != null) {
      assertThat(present).as(reason).isTrue();
    }
    assumeTrue(present, reason);
  }
}
