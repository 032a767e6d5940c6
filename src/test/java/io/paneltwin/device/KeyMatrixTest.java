package io.paneltwin.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyMatrixTest {
  private final FakePins pins = new FakePins();
  private final Heard heard = new Heard();

  private KeyMatrix matrix(int side) throws IOException {
    return new KeyMatrix(
        pins,
        IntStream.range(0, side).boxed().toList(),
        IntStream.range(10, 10 + side).boxed().toList(),
        heard);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void everyKeyHasItsNumber(int side) throws IOException {
    KeyMatrix matrix = matrix(side);
    for (int key = 0; key < side * side; key++) {
      pins.joined.add(List.of(key / side, 10 + key % side));
      IntStream.range(0, 4).forEach(i -> matrix.scan());
      pins.joined.clear();
      IntStream.range(0, 4).forEach(i -> matrix.scan());
      assertThat(heard.events).containsExactly("+" + key, "-" + key);
      heard.events.clear();
    }
  }

  @Test
  void aBounceIsNoPress() throws IOException {
    KeyMatrix matrix = matrix(4);
    for (int i = 0; i < 3; i++) {
      pins.joined.add(List.of(1, 12));
      matrix.scan();
      pins.joined.clear();
      matrix.scan();
    }
    assertThat(heard.events).isEmpty();
  }
}
