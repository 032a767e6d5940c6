package io.paneltwin;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;

/** The logic of native/init, built for this machine with its test's main. */
public record BootProgram(Path file) {
  public static BootProgram build(Path folder) throws Exception {
    Needs.linux();
    Needs.program("cc");
    Path file = folder.resolve("init-test");
    Programs.run(
        "sh",
        "-c",
        "cd native/init && cc -O1 -Wall -Wextra -Werror -o \"$0\" test/main.c start.c catcher.c volumes.c system.c",
        file.toString());
    return new BootProgram(file);
  }

  /** Starts the catcher, and returns once it listens. */
  public Process catchFrom(String tty, int baud, Path socket) throws IOException {
    Process catcher =
        new ProcessBuilder(file.toString(), "catch", tty, "" + baud, socket.toString()).start();
    assertThat(catcher.inputReader(US_ASCII).readLine()).isEqualTo("listening");
    return catcher;
  }
}
