package io.paneltwin.app.poweron;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.Absent;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Projection;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.c3.C3;
import io.paneltwin.protocol.c3.Packets;
import io.paneltwin.protocol.dwin.Ampire;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.topway.Topway;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Loop;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BacklogPlayerTest {
  private static final long NOW = 100 * Timers.SECOND;
  private static final Size SIZE = new Size(320, 240);

  private final VirtualClock clock = new VirtualClock();
  private final List<String> sent = new ArrayList<>();
  private final List<String> driven = new ArrayList<>();
  private final MemorySurface panel = new MemorySurface(SIZE);
  private final Diagnostics diagnostics = new Diagnostics(clock, line -> {}, false);
  private FlashStore flash;
  private Loop loop;
  private BacklogPlayer player;

  /** Makes a burst of each text, half a second apart. */
  private static List<Burst> bursts(long start, String... texts) {
    return IntStream.range(0, texts.length)
        .mapToObj(i -> new Burst(start + i * Timers.SECOND / 2, hex(texts[i])))
        .toList();
  }

  private static List<Burst> caught(String... texts) {
    return bursts(NOW - 20 * Timers.SECOND, texts);
  }

  private boolean play(Dialect dialect, List<Burst> opening, List<Burst> caught)
      throws IOException {
    clock.advanceTo(NOW);
    loop = new Loop(clock);
    flash = FlashStore.open(FaultyChip.formatted(100), line -> {});
    Board board =
        new Board(
            SIZE,
            loop.timers(),
            () -> 0,
            diagnostics,
            flash,
            new Projection(panel, SIZE, 0, 1),
            baud -> driven.add(baud + " baud"),
            Absent.BACKLIGHT,
            on -> driven.add("buzzer " + on),
            Absent.SPEAKER,
            Absent.VIDEO,
            Absent.DRIVE,
            Absent.GPIO,
            () -> driven.add("update"));
    player =
        new BacklogPlayer(
            Backlog.of(opening, caught, NOW),
            loop,
            board,
            (bytes, offset, length) ->
                sent.add(hex(Arrays.copyOfRange(bytes, offset, offset + length))));
    Firmware firmware = dialect.powerOn(player.board(), new Settings());
    return player.play(link -> firmware.connect(link, Caller.HOST), NOW);
  }

  private void live(String bytes) {
    player.receive(hex(bytes), 0, hex(bytes).length);
  }

  @Test
  void onlyTheLastFrameIsAnsweredAndNothingBeeps() throws IOException {
    play(
        new Dwin(),
        List.of(),
        caught(
            frame("00") + frame("79 0A"),
            frame("C0 0000 1234") + frame("00") + frame("C2 0000 0001")));
    assertThat(sent).containsExactly(frame("C2 1234"));
    assertThat(driven).containsExactly("115200 baud");
  }

  @Test
  void aLastFrameWithoutAReplyLeavesTheLineQuiet() throws IOException {
    play(new Dwin(), List.of(), caught(frame("00") + frame("52")));
    assertThat(sent).isEmpty();
  }

  @Test
  void topwaysLastReplyComesWithItsAcknowledgement() throws IOException {
    play(new Topway(), List.of(), caught(frame("3D 00080000 0007") + frame("3E 00080000")));
    assertThat(String.join(" ", sent)).isEqualTo(frame("3E 0007") + " 3A 3E");
  }

  @Test
  void aFrameMayBeginInTheCatchAndEndLive() throws IOException {
    play(new Dwin(), List.of(), caught("AA C0 0000 12"));
    live("34 CC33C33C" + frame("C2 0000 0001"));
    assertThat(sent).containsExactly(frame("C2 1234"));
  }

  @Test
  void gapsStillEndAmpiresFrames() throws IOException {
    play(
        new Ampire(),
        List.of(),
        caught("AA 40 F800 001F", "AA 52", "AA 50 0003 0004", "AA 51 0005 0006", "AA 00"));
    assertThat(diagnostics.frames()).isEqualTo(5);
    assertThat(diagnostics.rejected()).isZero();
    assertThat(panel.snapshot().pixels()[6 * 320 + 5]).isEqualTo((short) 0xF800);
    assertThat(sent).singleElement().asString().startsWith("AA 00 4F 4B");
    assertThat(driven).containsExactly("115200 baud");
  }

  @Test
  void aCaughtWriteIsCarriedOutAndARememberedOneIsNot() throws IOException {
    play(
        new Dwin(),
        bursts(0, frame("90 55AA5AA5 01DE0000 11") + frame("C0 0000 4321")),
        caught(frame("90 55AA5AA5 01DE0001 22") + frame("52")));
    live(frame("91 01DE0000 0002") + frame("C2 0000 0001"));
    assertThat(sent).containsExactly(frame("91 01DE0000 0002 FF22"), frame("C2 4321"));
  }

  @Test
  void anOpeningIsNeverAnsweredAndStartsNoUpdateButC3StillSaysThatItIsThere() throws IOException {
    play(new C3(), bursts(0, Packets.packets("5A", "0E 00")), List.of());
    assertThat(sent).containsExactly("10 01");
    assertThat(driven).doesNotContain("update");
  }

  @Test
  void whatFollowsAChangeOfRateIsDropped() throws IOException {
    boolean whole =
        play(
            new Dwin(),
            List.of(),
            caught(frame("C0 0000 1111") + frame("E0 55AA5AA5 00 03 00"), frame("C0 0000 2222")));
    assertThat(whole).isFalse();
    assertThat(driven).containsExactly("9600 baud");
    clock.advanceTo(NOW + 1);
    loop.timers().catchUp();
    live(frame("C2 0000 0001"));
    assertThat(sent).containsExactly(frame("C2 1111"));
  }

  @Test
  void anOpeningMayChangeTheRateBeforeTheCatch() throws IOException {
    assertThat(
            play(
                new Dwin(),
                bursts(0, frame("E0 55AA5AA5 00 03 00")),
                caught(frame("C2 0000 0000"))))
        .isTrue();
    assertThat(driven).containsExactly("9600 baud");
    assertThat(sent).containsExactly(frame("C2"));
  }

  @Test
  void aBeepThatHasNotRunOutIsStillSounding() throws IOException {
    play(new Dwin(), List.of(), bursts(NOW - Timers.SECOND, frame("79 FF")));
    assertThat(driven).containsExactly("115200 baud", "buzzer true");
  }
}
