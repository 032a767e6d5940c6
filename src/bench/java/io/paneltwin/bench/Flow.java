package io.paneltwin.bench;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;

import io.paneltwin.AllocationTest;
import io.paneltwin.Bytes;
import io.paneltwin.Streams;
import io.paneltwin.pages.format.Json;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From bytes in to pixels presented. */
final class Flow {
  private final int samples;

  Flow(boolean quick) {
    samples = quick ? 8 : 40;
  }

  void throughput() throws Exception {
    Table table =
        new Table(
            "Stream",
            "Bytes",
            "Microseconds",
            "Times 921600 baud",
            "Times as long with its text tracked");
    Path clock = Path.of("../shared/real/dwin/kitchen-clock");
    if (Files.exists(clock)) {
      String screens = Files.readString(clock.resolve("host.hex")).split("# Driver", -1)[0];
      try (Bench bench = new Bench().load(clock).powerOn("dwin", new Size(480, 272))) {
        row(
            table,
            "The kitchen clock",
            bench,
            Stream.of(screens.split("# SCREEN.*", -1)).map(Bytes::script).toList());
      }
    }
    Path printer = Path.of("../shared/real/t5uic1/ender3v2");
    if (Files.exists(printer)) {
      String screens = Files.readString(printer.resolve("marlin.hex"));
      try (Bench bench = new Bench().load(printer).powerOn("t5uic1", new Size(480, 272))) {
        row(
            table,
            "Marlin",
            bench,
            Stream.of(screens.split("# SCREEN.*", -1)).skip(1).map(Bytes::script).toList());
      }
    }
    try (Bench bench = new Bench()) {
      bench.load(hundredNumbers()).powerOn("topway", new Size(800, 480));
      Random random = new Random(1);
      row(
          table,
          "100 numbers, ten times",
          bench,
          Stream.generate(
                  () ->
                      hex(
                          IntStream.range(0, 100)
                              .mapToObj(
                                  i -> frame("3D 0008" + words(2 * i, random.nextInt(10_000))))
                              .collect(Collectors.joining())))
              .limit(10)
              .toList());
    }
    System.out.println();
    table = new Table("Dialect", "Kinds of frame", "Bytes allocated");
    for (Dialect dialect : Streams.DIALECTS) {
      table.row(
          dialect.name(), Streams.frames(dialect).size(), AllocationTest.leastAllocated(dialect));
    }
  }

  void sizes() throws Exception {
    Table table =
        new Table(
            "Screen",
            "A line of text, µs",
            "A 100x100 fill, µs",
            "A clear, µs",
            "A clear, ns a thousand pixels");
    for (Size size : List.of(new Size(320, 240), new Size(800, 480), new Size(1920, 1080))) {
      try (Bench bench = new Bench().powerOn("dwin", size)) {
        double clear = time(bench, "52");
        table.row(
            size,
            time(bench, "54 0010 0010" + ascii("Outlet 6.68 bar, 45.8 l/min")),
            time(bench, "5B" + words(20, 20, 119, 119)),
            clear,
            1e6 * clear / size.area());
      }
    }
  }

  private double time(Bench bench, String body) throws InterruptedException {
    return bench.time(List.of(hex(frame(body))), samples / 4);
  }

  private void row(Table table, String name, Bench bench, List<byte[]> bursts)
      throws InterruptedException {
    int bytes = Streams.joined(bursts).length;
    double micros = bench.time(bursts, samples);
    double tracked = bench.followText().time(bursts, samples);
    table.row(
        name, bytes, micros, bytes / micros / Bench.WIRE_BYTES_A_MICROSECOND, tracked / micros);
  }

  /** Ten rows of ten, over a picture, filling the screen. */
  private static List<Map<String, Object>> hundredNumbers() {
    return IntStream.range(0, 100)
        .mapToObj(
            i ->
                Json.object(
                    "type",
                    "number",
                    "at",
                    List.of(2 + 80 * (i % 10), 12 + 48 * (i / 10), 76, 24),
                    "variable",
                    "0x%06X".formatted(0x080000 + 2 * i),
                    "decimals",
                    1,
                    "align",
                    "right"))
        .toList();
  }
}
