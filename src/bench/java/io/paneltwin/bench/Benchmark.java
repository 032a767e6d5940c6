package io.paneltwin.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What {@code native/bench/run} starts. */
final class Benchmark {
  private interface Section {
    void run() throws Exception;
  }

  private Benchmark() {}

  /**
   * Takes the folder with the C programs, then perhaps --quick and the names of sections or kernel
   * cases.
   */
  public static void main(String[] args) throws Exception {
    List<String> words = new ArrayList<>(List.of(args).subList(1, args.length));
    boolean quick = words.remove("--quick");
    Path programs = Path.of(args[0]).toAbsolutePath();
    List<Case> named =
        Stream.of(Case.values()).filter(which -> words.remove(which.name())).toList();
    List<Case> cases = named.isEmpty() ? Case.all(false) : named;
    // Presenting has no plain code of its own, and JNA does not load on a made-up processor.
    List<Case> drawing = cases.stream().filter(which -> which != Case.PRESENT).toList();
    Comparison kernels = new Comparison(programs, quick ? 1 : 7, Jmh.SAMPLE_MILLIS, Jmh::warm);
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("kernels", () -> kernels.againstPeers(cases));
    sections.put("blends", () -> kernels.againstPeers(Case.all(true)));
    sections.put("arm64", () -> InstructionCount.inEmulator(programs, named));
    sections.put("tiers", () -> Jmh.tiers(drawing));
    sections.put("cold", () -> FirstCalls.measure(drawing, quick ? 1 : 5));
    sections.put("flow", () -> new Flow(quick).throughput());
    sections.put("sizes", () -> new Flow(quick).sizes());
    sections.put("frames", LongFrames::measure);
    sections.put("link", () -> Latency.measure(programs, quick));
    sections.put("memory", () -> new Footprint(quick).measure());
    sections.put("dgus", () -> new DgusFigures(quick).measure());
    sections.put("soak", () -> SoakTable.measure(quick ? 200_000 : 10_000_000));
    for (String name :
        !words.isEmpty() ? words : named.isEmpty() ? sections.keySet() : List.of("kernels")) {
      System.out.println("\n## " + name + "\n");
      requireNonNull(sections.get(name), "there is no section or case " + name).run();
    }
    Runtime.getRuntime().exit(0);
  }
}
