package io.paneltwin;

import static io.paneltwin.Bytes.TAIL;
import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.text;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.paneltwin.device.Absent;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.topway.Topway;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Once warm, the way from a host's bytes to the screen allocates nothing. */
class AllocationTest {
  @Test
  void drawingAllocatesNothing() throws Exception {
    Rig rig = new Rig().picture(0, (x, y) -> x / 9).picture(1, (x, y) -> y / 9);
    String area = words(10, 10, 90, 60);
    List<String> bodies =
        List.of(
            "00",
            "40 F800 001F",
            "41 01 01",
            "42 0001 0001",
            "44 01 0005 0005 08 02",
            "45" + area,
            "45 00",
            "51" + area,
            "52",
            "54 0000 0000" + text("A中", "GBK"),
            "98 0000 0000 00 83 07 FFFF 0000" + text("晶", "Big5"),
            "56" + area,
            "57 03 0020 0020 10 00 0000 0000 40",
            "57 04 0020 0020 0010 0010 0200",
            "59" + area,
            "5B" + area,
            "5C" + area,
            "60" + area + "05",
            "63" + area + "05",
            "64 0014 0014 1234",
            "70 01",
            "71 00" + area + words(5, 5),
            "72 000010 1234",
            "73 0000 FFFF" + area + words(10, 10) + "A5",
            "74 0001 0001 0020 0000 0005 FFFF",
            "75 0000 0040 20 05 06",
            "76 0000 04 0005 0009",
            "78 0005 0005 03 83",
            "E9" + area,
            "7F" + area,
            "9C 00" + area + words(5, 5),
            "9E 00 0001" + area + words(20, 20, 77, 50, 50),
            "C0 0000 6305 000A 000A F800 001F 0001 E23A",
            "C1 08 0000 01",
            "C1 03 0000 0000 0064 0004 01 02 10 FFFF",
            "5F 20",
            "79 01",
            "70 09",
            "D0");
    byte[] stream = hex(bodies.stream().map(Bytes::frame).collect(Collectors.joining()) + TAIL);
    assertThat(leastAllocated(rig, new Dwin(), stream)).isZero();
  }

  @Test
  void redrawingAPageAllocatesNothing() throws Exception {
    Rig rig = new Rig(new Topway(), 800, 480);
    rig.load(Path.of("docs/example"));
    String stream =
        Stream.of(100, 201)
            .map(
                value ->
                    frame("3F 00080000 0006" + words(value))
                        + frame("4E 00060000 001F" + words(value))
                        + frame("42 00000080" + ascii("batch " + value))
                        + frame("3E 00080000"))
            .collect(Collectors.joining());
    assertThat(leastAllocated(rig, new Topway(), hex(stream))).isZero();
  }

  private static long leastAllocated(Rig rig, Dialect dialect, byte[] stream) throws Exception {
    // The rig keeps replies as text, so this module's go nowhere.
    VirtualClock clock = new VirtualClock();
    Diagnostics diagnostics = new Diagnostics(clock, line -> {}, false);
    VirtualModule module =
        new VirtualModule(
            new VirtualModule.Parts(
                dialect,
                rig.settings,
                new Size(800, 480),
                rig.flash,
                rig.video,
                Absent.LINK,
                clock,
                diagnostics));

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The least of several rounds, as the JVM itself allocates now and then while it compiles.
    for (int round = 0; round < 20; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      module.send(stream);
      module.pass(20 * Timers.MILLISECOND);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(diagnostics.rejected()).isZero();
    return least;
  }
}
