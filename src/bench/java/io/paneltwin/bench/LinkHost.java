package io.paneltwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The host in native/bench/link, and the program at the other end of its pty. */
final class LinkHost implements AutoCloseable {
  /** About what a handshake and its reply take at 921600 baud. */
  static final int PAUSE_MICROS = 300;

  static final Path LAUNCHER = Path.of("paneltwin");

  /** In microseconds. */
  record Trips(double median, double p99) {}

  /** The milliseconds from the program's start to its first reply. */
  final double start;

  private final Process process;
  private final BufferedReader answers;
  private final PrintStream requests;

  private LinkHost(Path programs, Path folder, int replyLength, Stream<String> command)
      throws IOException {
    Stream<String> host = Stream.of(programs.resolve("link").toString(), "" + replyLength);
    process =
        new ProcessBuilder(Stream.concat(host, command).toList())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = process.inputReader(UTF_8);
    requests = new PrintStream(process.getOutputStream(), true, UTF_8);
    start = answer()[0];
  }

  static LinkHost ofModule(Path launcher, Path programs, Path folder, String... flags)
      throws IOException {
    Stream<String> run =
        Stream.of(
            launcher.toAbsolutePath().toString(),
            "run",
            "--serial",
            "{}",
            "--framebuffer",
            "fb",
            "--no-gpio",
            "--store",
            "store");
    return new LinkHost(programs, folder, 17, Stream.concat(run, Stream.of(flags)));
  }

  static LinkHost ofCat(Path programs, Path folder) throws IOException {
    return new LinkHost(
        programs, folder, 6, Stream.of("sh", "-c", "exec cat <\"$0\" >\"$0\"", "{}"));
  }

  /** With {@code cores} 1 both ends share a core, with 2 each has one, and with 0 they are free. */
  Trips trips(int count, int pauseMicros, int cores) throws IOException {
    requests.println(count + " " + pauseMicros + " " + cores);
    double[] times = answer();
    return new Trips(times[0], times[1]);
  }

  @Override
  public void close() {
    requests.close();
    assertThat(process.onExit().join().exitValue()).isZero();
  }

  private double[] answer() throws IOException {
    return Stream.of(requireNonNull(answers.readLine(), "no reply came").split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
