package io.paneltwin.raster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each length takes a path of its own, so all are tried, at every alignment. */
class SpansTest {
  private static final short COLOR = (short) 0x8421;
  private static final short KEY = (short) 0x8000;
  private static final int MARGIN = 20;

  /** One operation on a span or on rows, and what it makes of a pixel there. */
  private record Change(String name, int rows, Consumer<short[]> action, IntUnaryOperator pixel) {}

  @Test
  void everyLengthChangesItsPixelsAndNoOthers() {
    Random random = new Random(1);
    for (int length :
        IntStream.concat(IntStream.range(0, 540), IntStream.of(768, 777, 20_001)).toArray()) {
      for (int at = MARGIN; at < MARGIN + 4; at++) {
        int stride = length + random.nextInt(3);
        short[] before = noise(random, 3 * stride + 3 * MARGIN);
        short[] in = noise(random, before.length);
        for (Change change : changes(in, before, at, stride, length)) {
          short[] expected = before.clone();
          for (int i = 0; i < change.rows * length; i++) {
            int index = at + i / length * stride + i % length;
            expected[index] = (short) change.pixel.applyAsInt(index);
          }
          short[] out = before.clone();
          change.action.accept(out);
          assertArrayEquals(expected, out, change.name + " of " + length + " at " + at);
        }
      }
    }
  }

  /** Which paths are taken depends on the processor's name, and an unknown one gets plain Java. */
  @ParameterizedTest
  @ValueSource(strings = {"aarch64", "unknown"})
  void soDoThePathsOfOtherProcessors(String processor) throws Exception {
    assumeTrue(Words.USABLE, "this JVM has only the plain paths");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dos.arch=" + processor,
                "-cp",
                System.getProperty("java.class.path"),
                SpansTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
  }

  public static void main(String[] args) {
    SpansTest test = new SpansTest();
    test.wordsAreUsedWhereTheyAreSafeAndSilent();
    test.everyLengthChangesItsPixelsAndNoOthers();
    test.aSpanMayMoveOverItself();
    test.aSpanThatLeavesItsTargetThrows();
    test.aSpanThatLeavesItsSourceThrows();
  }

  @Test
  void aSpanMayMoveOverItself() {
    for (int distance = -20; distance <= 20; distance++) {
      short[] before = noise(new Random(distance), 1000 + 2 * MARGIN);
      short[] expected = before.clone();
      System.arraycopy(before, MARGIN, expected, MARGIN + distance, 1000);
      Spans.move(before, MARGIN, before, MARGIN + distance, 1000);
      assertArrayEquals(expected, before, "by " + distance);
    }
  }

  @Test
  void aSpanThatLeavesItsTargetThrows() {
    short[] in = new short[4000];
    for (int length : List.of(1, 4, 8, 16, 33, 100, 200, 300, 600)) {
      for (int at : List.of(-1, 1001 - length, Integer.MAX_VALUE - 1000, Integer.MIN_VALUE)) {
        for (Change change : changes(in, in, at, length + 1, length)) {
          assertThatThrownBy(() -> change.action.accept(new short[1000]), change.name)
              .isInstanceOf(IndexOutOfBoundsException.class);
        }
      }
      for (Change change : changes(in, in, 0, 1000, length)) {
        if (change.rows > 1) {
          assertThatThrownBy(() -> change.action.accept(new short[1999 + length]), change.name)
              .isInstanceOf(IndexOutOfBoundsException.class);
        }
      }
    }
  }

  @Test
  void aSpanThatLeavesItsSourceThrows() {
    for (int length : List.of(1, 4, 8, 16, 33, 100, 200)) {
      short[] in = new short[length + 2];
      for (Change change : changes(in, in, 0, length + 1, length)) {
        if (change.name.contains("copy")) {
          assertThatThrownBy(() -> change.action.accept(new short[1000]), change.name)
              .isInstanceOf(IndexOutOfBoundsException.class);
        }
      }
    }
  }

  @Test
  void aStencilNeverUsesOrOverwritesAnothersEntries() {
    Stencil.Arena arena = new Stencil.Arena(10);
    Stencil first = new Stencil(arena);
    first.add(0, 0, 8);
    Stencil second = new Stencil(arena);
    second.restart();
    second.add(0, 100, 8);
    assertThatThrownBy(() -> first.add(8, 8, 8)).isInstanceOf(IllegalStateException.class);
    arena.clear();
    assertThatThrownBy(() -> first.fill(new short[8], 0, COLOR))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void edgesThatLeaveTheCanvasThrow() {
    Edges edges = new Edges(new int[] {Edges.edge(9, 100), Edges.edge(0, 100)});
    for (int corner : List.of(-1, 1)) {
      assertThatThrownBy(() -> edges.paint(new short[10], corner, COLOR))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(() -> edges.draw(new short[10], corner, new long[2]))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void wordsAreUsedWhereTheyAreSafeAndSilent() {
    assertThat(Words.USABLE)
        .isEqualTo(
            Runtime.version().feature() < 24
                && List.of("amd64", "aarch64").contains(System.getProperty("os.arch")));
  }

  /** Copies come from three pixels further on. */
  private static List<Change> changes(short[] in, short[] old, int at, int stride, int length) {
    int from = Math.floorMod(at, 1000) + 3;
    IntUnaryOperator filled = i -> COLOR;
    IntUnaryOperator flipped = i -> old[i] ^ COLOR;
    IntUnaryOperator copied = i -> in[i + 3];
    byte[] coverage = new byte[in.length];
    for (int i = 0; i < in.length; i++) {
      // Runs of 11 that are opaque, clear or mixed.
      int kind = Math.floorMod(in[i - i % 11], 3);
      coverage[i] = (byte) (kind == 0 ? -1 : kind == 1 ? 0 : in[i]);
    }
    IntUnaryOperator masked =
        i -> PlainBlends.mix(old[i], new int[] {PlainBlends.weight(coverage[i + 3] & 0xFF)}, COLOR);
    return List.of(
        new Change(
            "masked copy", 1, out -> Spans.mask(out, at, coverage, from, length, COLOR), masked),
        new Change("fill", 1, out -> Spans.fill(out, at, length, COLOR), filled),
        new Change(
            "fill rows", 3, out -> Spans.fillRows(out, at, stride, length, 3, COLOR), filled),
        new Change("XOR", 1, out -> Spans.xor(out, at, length, COLOR), flipped),
        new Change("XOR rows", 3, out -> Spans.xorRows(out, at, stride, length, 3, COLOR), flipped),
        new Change("copy", 1, out -> Spans.copy(in, from, out, at, length), copied),
        new Change("long copy", 1, out -> Spans.move(in, from, out, at, length), copied),
        new Change(
            "copy rows",
            3,
            out -> Spans.copyRows(in, from, stride, out, at, stride, length, 3),
            copied),
        new Change(
            "keyed copy",
            1,
            out -> Spans.copyUnlike(in, from, out, at, length, KEY),
            i -> in[i + 3] == KEY ? old[i] : in[i + 3]),
        new Change("stencil fill", 1, out -> stencil(from, length).fill(out, at, COLOR), filled),
        new Change("stencil copy", 1, out -> stencil(from, length).copy(in, out, at), copied));
  }

  private static Stencil stencil(int from, int length) {
    Stencil stencil = new Stencil(length);
    stencil.add(from, 0, length);
    return stencil;
  }

  /** Has runs of the key, and pixels that differ from it by one bit. */
  private static short[] noise(Random random, int length) {
    short[] pixels = new short[length];
    int kind = 0;
    for (int i = 0; i < length; i++) {
      kind = random.nextInt(4) == 0 ? random.nextInt(3) : kind;
      int bits = random.nextInt();
      pixels[i] = (short) (kind == 0 ? KEY : kind == 1 ? KEY ^ (1 << (bits & 15)) : bits);
    }
    return pixels;
  }
}
