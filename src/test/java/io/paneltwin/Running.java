package io.paneltwin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The launcher as a child process, started from another folder. */
public final class Running implements AutoCloseable {
  public final Process process;

  /** The lines read so far. */
  public final List<String> seen = new ArrayList<>();

  private final BufferedReader out;

  public Running(Path folder, String... args) throws IOException {
    this(folder, Map.of(), args);
  }

  public Running(Path folder, Map<String, String> environment, String... args) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(Path.of("paneltwin").toAbsolutePath().toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    process = builder.start();
    out = process.inputReader(UTF_8);
  }

  /** Reads on to the first line that has a match, and returns that match. */
  public String await(String regex) throws IOException {
    for (String line = out.readLine(); line != null; line = out.readLine()) {
      Matcher match = Pattern.compile(regex).matcher(line);
      seen.add(line);
      if (match.find()) {
        return match.group();
      }
    }
    throw new AssertionError("no " + regex + " in " + seen);
  }

  /** Waits, within the test's time-out, for something that another process does. */
  public static void until(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }

  /** Returns a line of /proc's status, such as VmRSS. */
  public double megabytes(String name) throws IOException {
    return Long.parseLong(
            Files.readString(Path.of("/proc/" + process.pid() + "/status"))
                .replaceFirst("(?s).*" + name + ":\\s*(\\d+).*", "$1"))
        / 1024.0;
  }

  public long cpuNanos() {
    return process.info().totalCpuDuration().orElseThrow().toNanos();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
