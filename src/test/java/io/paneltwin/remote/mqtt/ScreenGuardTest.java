package io.paneltwin.remote.mqtt;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.device.Absent;
import io.paneltwin.device.Touch;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.remote.WatchedFirmware;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScreenGuardTest {
  private static final int RED = 0xF800;
  private static final int ALL = 800 * 480;

  /** What got past the guard. */
  private final List<String> passed = new ArrayList<>();

  private Rig rig;
  private WatchedFirmware module;
  private BacklightControl backlight;
  private ScreenGuard guard;

  static List<Dialect> dialects() {
    return Dialects.ALL;
  }

  private void start(Rig prepared) {
    rig = prepared;
    rig.module().act(firmware -> module = new WatchedFirmware(firmware));
    backlight = new BacklightControl(this::percent);
    guard = new ScreenGuard(backlight, rig.diagnostics::frames);
    module.watch(guard);
    module.watch(
        new Watcher() {
          @Override
          public void touched(int finger, Touch touch, int x, int y) {
            passed.add(touch.name());
          }

          @Override
          public void pressed(int key, boolean down) {
            passed.add("key");
          }
        });
    rig.pass(100).replies();
  }

  private int percent() {
    return (int) Math.round(100 * rig.module().indicators().brightness());
  }

  private void tap(int x, int y) {
    for (Touch touch : List.of(Touch.DOWN, Touch.MOVE, Touch.UP)) {
      module.touch(touch, x, y);
    }
    rig.pass(10);
  }

  private void cover() {
    guard.cover(module.face(), canvas -> Arrays.fill(canvas.pixels(), (short) RED));
  }

  private void send(Caller caller, String body) {
    Firmware.Session session = module.connect(Absent.LINK, caller);
    byte[] bytes = hex(frame(body));
    session.receive(bytes, 0, bytes.length);
    session.end();
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void aTapWakesThenUncoversAndOnlyThenPresses(Dialect dialect) {
    start(new Rig(dialect, 800, 480));
    short[] before = rig.screen().pixels();
    backlight.set(module.face(), 50);
    int lit = percent();
    backlight.set(module.face(), 0);
    cover();
    assertThat(percent()).isZero();

    tap(10, 10);
    assertThat(percent()).isEqualTo(lit).isBetween(50, 52);
    assertThat(rig.screen().count(RED)).isEqualTo(ALL);
    tap(10, 10);
    assertThat(rig.screen().pixels()).isEqualTo(before);
    assertThat(passed).isEmpty();
    assertThat(rig.replies()).isEmpty();
    tap(10, 10);
    assertThat(passed).containsExactly("DOWN", "MOVE", "UP");
  }

  @Test
  void clocksAndAnimationsStayBeneathTheCoverUntilTheHostTurnsThePage() throws IOException {
    Rig topway = new Rig(Dialects.named("topway"), 800, 480);
    topway.load(Path.of("docs/example"));
    start(topway);
    cover();
    send(Caller.HOST, "3D 00080000 0001");
    assertThat(rig.pass(2500).screen().count(RED)).isEqualTo(ALL);
    send(Caller.HOST, "70 0001");
    assertThat(rig.screen().count(RED)).isZero();
  }

  @Test
  void aClockThatStartsLaterStaysBeneathTheCover() {
    start(new Rig());
    cover();
    send(Caller.HOST, "9B FF 00 00 FFFF 0010 0100");
    assertThat(rig.pass(2500).screen().count(RED)).isEqualTo(ALL);
  }

  @Test
  void whatADwinHostDrawsBeneathTheCoverIsKept() {
    start(new Rig());
    send(Caller.HOST, "9B FF 00 00 FFFF 0010 0100");
    cover();
    send(Caller.HOST, "51 0005 0005");
    assertThat(rig.pass(2500).screen().count(RED)).isEqualTo(ALL);
    tap(0, 0);
    assertThat(rig.screen().at(5, 5)).isEqualTo(0xFFFF);
    assertThat(rig.screen().count(RED)).isZero();
    assertThat(rig.rejected()).isZero();

    cover();
    send(Caller.HOST, "52");
    assertThat(rig.screen().count(RED)).isZero();
  }

  @Test
  void aClearWithoutATailTakesTheCoverOffToo() throws IOException {
    start(new Rig(Dialects.named("ampire"), 800, 480));
    cover();
    module.connect(Absent.LINK, Caller.HOST).receive(hex("AA 52"), 0, 2);
    assertThat(rig.pass(250).screen().count(RED)).isEqualTo(ALL);
    guard.review(module.face());
    assertThat(rig.screen().count(RED)).isZero();
  }

  @Test
  void withoutAHostRawBytesDrawOnThePicture() {
    start(new Rig());
    cover();
    send(new Caller(CommandTopics.CALLER, false, false), "51 0005 0005");
    assertThat(rig.screen().at(5, 5)).isEqualTo(0xFFFF);
    assertThat(rig.screen().count(RED)).isEqualTo(ALL - 1);
  }

  @Test
  void aMessageLiesOverTheCoverAndLetsTapsThrough() {
    start(new Rig());
    Bitmap card = new Bitmap(new Size(100, 40), new short[100 * 40]);
    module.face().presenter().banner().show(card, 60 * Timers.SECOND);
    tap(400, 240);
    assertThat(passed).hasSize(3);
    cover();
    assertThat(rig.screen().count(RED)).isEqualTo(ALL - 100 * 40);
    tap(400, 240);
    assertThat(rig.screen().count(RED)).isZero();
    assertThat(passed).hasSize(3);
  }

  @Test
  void aKeyOrSeveralFingersOnlyWake() {
    start(new Rig());
    backlight.set(module.face(), 0);
    module.key(3, true);
    module.key(3, false);
    assertThat(percent()).isEqualTo(100);
    backlight.set(module.face(), 0);
    for (Touch touch : List.of(Touch.DOWN, Touch.UP)) {
      module.touch(0, touch, 1, 1);
      module.touch(1, touch, 2, 2);
    }
    assertThat(passed).isEmpty();
  }

  @Test
  void aScreenThatTheHostDarkenedIsTheHostsToWake() {
    start(new Rig(new Dwin(), 800, 480));
    backlight.set(module.face(), 0);
    send(Caller.HOST, "5F 20");
    assertThat(backlight.state()).contains("ON");
    send(Caller.HOST, "5F 00");
    tap(10, 10);
    assertThat(percent()).isZero();
    assertThat(passed).hasSize(3);
  }
}
