package io.paneltwin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.app.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** What a command line gave, when it was run in this JVM. */
record Result(int exit, List<String> out, List<String> err) {
  static Result of(byte[] stdin, boolean interactive, List<String> args)
      throws InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(stdin),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            interactive);
    int exit = Main.run(args, terminal);
    return new Result(
        exit, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }
}
