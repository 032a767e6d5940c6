package io.paneltwin.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What src/tools/fuzz and Jazzer call. Properties name the target and its folders. */
public final class Fuzzer {
  private static final long[] RECENT = new long[1 << 16];

  private static Parser parser;
  private static Set<Long> seeds;

  private Fuzzer() {}

  /**
   * Takes a folder, and names of targets or none for all. Writes each one's seeds into a folder of
   * its own there, and prints its name and the length of its longest input.
   */
  public static void main(String[] args) throws IOException {
    List<String> names = List.of(args).subList(1, args.length);
    for (Target target : Target.values()) {
      if (names.isEmpty() || names.contains(target.name())) {
        Path folder = Files.createDirectories(Path.of(args[0], target.name()));
        int count = 0;
        for (byte[] seed : target.parser().seeds()) {
          Files.write(folder.resolve("seed" + count++), seed);
        }
        System.out.println(target + " " + target.longest);
      }
    }
  }

  public static void fuzzerInitialize() throws IOException {
    parser = Target.valueOf(System.getProperty("target")).parser();
    seeds = parser.seeds().stream().map(Share::checksum).collect(Collectors.toSet());
  }

  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    long checksum = Share.checksum(input);
    // Many changes give an input that has been tried, and its costly stages need no second run.
    int slot = (int) (checksum >>> 16);
    Share.draw(RECENT[slot] == checksum ? 1 : seeds.contains(checksum) ? 0 : checksum);
    RECENT[slot] = checksum;
    parser.check(input);
  }

  /** The inputs that reached new code are the most telling, so they all go through every stage. */
  public static void fuzzerTearDown() throws IOException {
    Share.draw(0);
    Path findings = Path.of(System.getProperty("findings"));
    try (Stream<Path> corpus = Files.list(Path.of(System.getProperty("corpus")))) {
      for (Path file : Share.hasLeftAnyOut() ? corpus.toList() : List.<Path>of()) {
        try {
          parser.check(Files.readAllBytes(file));
        } catch (Exception | Error e) {
          Files.copy(
              file, findings.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
          System.err.print("\n== Java Exception in a later stage of " + file + ": ");
          e.printStackTrace();
        }
      }
    }
  }
}
