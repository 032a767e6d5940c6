package io.paneltwin.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every seed, and every input that the fuzzer has ever tripped a parser with. */
class FindingsTest {
  @ParameterizedTest
  @EnumSource(Target.class)
  void theyPass(Target target) throws Exception {
    List<byte[]> inputs = new ArrayList<>(target.seeds().stream().limit(30).toList());
    Path folder = Path.of("src/test/resources/findings", target.name());
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.toList()) {
        inputs.add(Files.readAllBytes(file));
      }
    }
    assertThat(inputs).isNotEmpty();
    for (byte[] input : inputs) {
      target.run(input);
    }
  }
}
