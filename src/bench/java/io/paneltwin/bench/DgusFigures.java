package io.paneltwin.bench;

import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.AllocationTest;
import io.paneltwin.Bytes;
import io.paneltwin.PtyHost;
import io.paneltwin.Running;
import io.paneltwin.Streams;
import io.paneltwin.flash.FlashChip;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** DGUS: real hosts' streams, page changes, memory and the import. */
final class DgusFigures {
  private static final Size SIZE = new Size(1024, 600);

  private final int samples;
  private final int pages;

  DgusFigures(boolean quick) {
    samples = quick ? 8 : 40;
    pages = quick ? 100 : 400;
  }

  void measure() throws Exception {
    streams();
    try (Scratch scratch = new Scratch()) {
      Path many = project(scratch.path.resolve("many"), pages);
      System.out.println();
      Table table = new Table("Import", "Seconds", "Processor seconds", "Peak resident MB");
      load(table, scratch.path, project(scratch.path.resolve("few"), pages / 10), pages / 10);
      load(table, scratch.path, many, pages);
      System.out.println();
      table = new Table("What", "Figure");
      table.row(
          "Bytes allocated for a stream to every kind of control",
          AllocationTest.leastAllocated(Streams.named("dgus")));
      table.row(
          "Peak resident MB of `run`, after showing " + pages + " pages", footprint(scratch.path));
      pageChange(table, many);
    }
  }

  /** Each script is repeated back to back at 921600 baud, without its waits and touches. */
  private void streams() throws Exception {
    Table table = new Table("Host", "Screen", "Bytes", "Microseconds", "Times 921600 baud");
    for (String name : List.of("i3plusplus", "hiprecy", "cr6", "ldmos")) {
      Path project = Path.of("../shared/real/dgus", name);
      if (Files.exists(project)) {
        try (Bench bench = new Bench().load(project)) {
          Size size = Size.parse(new StoredSettings(bench.flash).get(StoredSettings.SIZE));
          byte[] script = Bytes.script(Files.readString(project.resolve("host.hex")));
          double micros = bench.powerOn("dgus", size).timeOnWire(script, samples);
          table.row(
              name,
              size,
              script.length,
              micros,
              script.length / micros / Bench.WIRE_BYTES_A_MICROSECOND);
        }
      }
    }
  }

  /**
   * Each goes round all the pictures, which no cache of the processor holds. How quickly the kernel
   * gives a cached file back depends on the pieces that it was written in, so there are two.
   */
  private void pageChange(Table table, Path project) throws Exception {
    try (Bench bench = new Bench().load(project).powerOn("dgus", SIZE);
        FileChannel paged = plainFile(bench.scratch.path.resolve("paged"), FlashChip.PAGE_SIZE);
        FileChannel whole = plainFile(bench.scratch.path.resolve("whole"), 2 * SIZE.area())) {
      ByteBuffer bytes = ByteBuffer.allocateDirect(2 * SIZE.area()).order(ByteOrder.nativeOrder());
      short[] pixels = new short[SIZE.area()];
      List<byte[]> changes = IntStream.range(0, pages).mapToObj(DgusFigures::show).toList();
      List<FileChannel> files = List.of(paged, whole);
      long[][] nanos = new long[1 + files.size()][samples * pages];
      for (int round = 0; round < samples * pages; round += pages) {
        for (int contestant = 0; contestant < nanos.length; contestant++) {
          for (int page = 0; page < pages; page++) {
            long start = System.nanoTime();
            if (contestant == files.size()) {
              bench.present(changes.get(page));
            } else {
              files.get(contestant).read(bytes.clear(), (long) page * bytes.capacity());
              bytes.flip().asShortBuffer().get(pixels);
            }
            nanos[contestant][round + page] = System.nanoTime() - start;
          }
        }
      }
      double ours = medianMicros(nanos[files.size()]);
      table.row("A page change, from its frame to the framebuffer, µs", ours);
      table.row(
          "Times a read from a plain file that was written in 4 KB pieces, like the store",
          ours / medianMicros(nanos[0]));
      table.row(
          "Times a read from one that was written a picture at a time",
          ours / medianMicros(nanos[1]));
    }
  }

  private FileChannel plainFile(Path path, int piece) throws IOException {
    FileChannel file =
        FileChannel.open(
            path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    ByteBuffer bytes = ByteBuffer.allocateDirect(piece);
    while (file.position() < 2L * SIZE.area() * pages) {
      file.write(bytes.clear());
    }
    file.force(false);
    return file;
  }

  /** The process is looked at until it ends, as its peak is gone after that. */
  private static void load(Table table, Path folder, Path project, int count) throws Exception {
    long start = System.nanoTime();
    double megabytes = 0;
    long processor = 0;
    try (Running run = new Running(folder, "import", project.toString(), "--store", "store")) {
      while (!run.process.waitFor(10, TimeUnit.MILLISECONDS)) {
        try {
          megabytes = run.megabytes("VmHWM");
          processor = run.cpuNanos();
        } catch (IOException | RuntimeException ended) {
          run.process.waitFor();
        }
      }
      assertThat(run.process.exitValue()).isZero();
    }
    table.row(count + " pages", (System.nanoTime() - start) / 1e9, processor / 1e9, megabytes);
  }

  private double footprint(Path folder) throws Exception {
    PtyHost host = new PtyHost();
    try (Running module = host.run(folder)) {
      module.await("^ready");
      for (int page = 0; page < 3 * pages; page++) {
        host.exchange(hex(show(page % pages)), Project.frame("82 4F4B"));
        host.exchange(Project.frame("82 1000" + words(page).repeat(10)), Project.frame("82 4F4B"));
        Thread.sleep(10);
      }
      return module.megabytes("VmHWM");
    }
  }

  private static double medianMicros(long[] nanos) {
    Arrays.sort(nanos);
    return nanos[nanos.length / 2] / 1e3;
  }

  private static byte[] show(int page) {
    return hex(Project.frame("82 0084 5A01" + words(page)));
  }

  /** Writes a T5L project whose pages each have ten numbers. */
  private static Path project(Path parent, int count) throws IOException {
    Path folder = Files.createDirectories(parent.resolve("DWIN_SET"));
    byte[] picture =
        Jpegs.of(SIZE.width(), SIZE.height(), (x, y) -> ((x / 4) << 16) | ((y / 3) << 8));
    Files.write(
        folder.resolve("32.icl"),
        Jpegs.icl(Collections.nCopies(count, picture).toArray(byte[][]::new)));
    SortedMap<Integer, List<byte[]>> shown = new TreeMap<>();
    for (int page = 0; page < count; page++) {
      shown.put(
          page,
          IntStream.range(0, 10)
              .mapToObj(
                  i ->
                      hex(
                          "5A10 FFFF 000D"
                              + words(0x1000 + i, 100, 50 * i)
                              + "FFFF 00 10 01 04 01"))
              .toList());
    }
    Files.write(folder.resolve("14.bin"), Project.indexed(shown));
    Files.write(folder.resolve("13.bin"), hex("FFFF"));
    return folder;
  }
}
