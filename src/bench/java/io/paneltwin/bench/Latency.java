package io.paneltwin.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The launcher's start and its round trips, as native/bench/link sees them. */
final class Latency {
  private static final int REPLY_LENGTH = 17;

  private Latency() {}

  static void measure(Path programs, boolean quick) throws Exception {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.path;
      Files.writeString(
          folder.resolve("Empty.java"),
          "class Empty { public static void main(String[] args) {} }");
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, folder.resolve("Empty.java").toString()))
          .isZero();
      String[] module = {
        Path.of("paneltwin").toAbsolutePath().toString(),
        "run",
        "--serial",
        "{}",
        "--framebuffer",
        "fb",
        "--no-gpio",
        "--store",
        "store"
      };
      String[] cat = {"sh", "-c", "exec cat <\"$0\" >\"$0\"", "{}"};
      List<double[]> starts = new ArrayList<>();
      for (int round = 0; round < (quick ? 3 : 21); round++) {
        long start = System.nanoTime();
        output(
            folder,
            List.of(ProcessHandle.current().info().command().orElseThrow(), "-cp", ".", "Empty"));
        starts.add(
            new double[] {
              (System.nanoTime() - start) / 1e6, link(programs, folder, 0, REPLY_LENGTH, module)[0]
            });
      }
      List<double[]> ours = new ArrayList<>();
      List<double[]> cats = new ArrayList<>();
      for (int round = 0; round < (quick ? 1 : 5); round++) {
        ours.add(link(programs, folder, quick ? 2000 : 20_000, REPLY_LENGTH, module));
        cats.add(link(programs, folder, quick ? 2000 : 20_000, 6, cat));
      }
      Table table = new Table("What", "PanelTwin", "Peer", "Ratio");
      row(
          table,
          "Start to the first reply, ms; an empty Java program",
          median(starts, 1),
          median(starts, 0));
      row(table, "Round trip, median, µs; `cat`", median(ours, 1), median(cats, 1));
      row(table, "Round trip, p99, µs; `cat`", median(ours, 2), median(cats, 2));
    }
  }

  private static void row(Table table, String what, double ours, double peer) {
    table.row(what, ours, peer, ours / peer);
  }

  private static double median(List<double[]> runs, int column) {
    return runs.stream().mapToDouble(run -> run[column]).sorted().toArray()[runs.size() / 2];
  }

  private static double[] link(
      Path programs, Path folder, int trips, int replyLength, String[] command) throws Exception {
    List<String> words =
        Stream.concat(
                Stream.of(programs.resolve("link").toString(), "" + trips, "" + replyLength),
                Stream.of(command))
            .toList();
    return Stream.of(output(folder, words).split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static String output(Path folder, List<String> command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }
}
