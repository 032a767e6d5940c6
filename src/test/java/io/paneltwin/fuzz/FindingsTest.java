package io.paneltwin.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Some seeds, and every input that the fuzzer has ever tripped a parser with. */
class FindingsTest {
  @ParameterizedTest
  @EnumSource(Target.class)
  void theyPass(Target target) throws Exception {
    Parser parser = target.parser();
    assertThat(parser.seeds()).isNotEmpty();
    for (byte[] seed : parser.seeds().stream().limit(30).toList()) {
      parser.check(seed);
    }
    Path folder = Path.of("src/test/resources/findings", target.name());
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.toList()) {
        target.parser().check(Files.readAllBytes(file));
      }
    }
  }
}
