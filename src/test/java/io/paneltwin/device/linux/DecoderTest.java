package io.paneltwin.device.linux;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.Heard;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The event sequences follow the kernel's multi-touch-protocol.rst, and its input-event-codes.h.
 */
class DecoderTest {
  private static final Map<String, List<Integer>> CODES =
      Map.ofEntries(
          Map.entry("x", List.of(3, 0)),
          Map.entry("y", List.of(3, 1)),
          Map.entry("touch", List.of(1, 0x14A)),
          Map.entry("slot", List.of(3, 0x2F)),
          Map.entry("mx", List.of(3, 0x35)),
          Map.entry("my", List.of(3, 0x36)),
          Map.entry("id", List.of(3, 0x39)),
          Map.entry("|", List.of(0, 0)),
          Map.entry("next", List.of(0, 2)),
          Map.entry("dropped", List.of(0, 3)));

  private final Heard heard = new Heard();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SINGLE; x=110 y=40 touch=1 | x=120 | touch=0 |; DOWN 10,20 MOVE 20,20 UP 20,20",
        "SINGLE; x=110 y=40 | x=120 |; ''",
        "SINGLE; touch=1 | touch=0 |; DOWN 50,25 UP 50,25",
        "SINGLE; touch=1 | gone; DOWN 50,25 UP 50,25",
        "SINGLE; touch=1 | dropped x=120 | x=130 |; DOWN 50,25 UP 20,25",
        "SLOTS; slot=0 id=45 mx=110 my=40 | slot=1 id=46 mx=190 my=180 | slot=0 mx=120 | id=-1 | slot=1 mx=180 | id=-1 |; DOWN 10,20 MOVE 10,20 MOVE 20,20 UP 20,20",
        "SLOTS; slot=3 id=1 mx=130 my=60 | id=-1 | id=2 my=80 |; DOWN 30,30 UP 30,30 DOWN 30,40",
        "LISTS; mx=110 my=40 next | mx=120 my=40 next mx=190 my=180 next | next |; DOWN 10,20 MOVE 20,20 UP 20,20"
      })
  void oneFingerIsFollowed(TouchDecoder.Protocol protocol, String events, String expected) {
    play(protocol, events);
    assertThat(String.join(" ", heard.events)).isEqualTo(expected);
  }

  @Test
  void furtherFingersGetTheLowestFreeNumber() {
    play(
        TouchDecoder.Protocol.SLOTS,
        "slot=4 id=1 mx=110 | slot=2 id=2 mx=120 slot=7 id=3 mx=130 | slot=2 id=-1 | slot=4 id=-1 slot=7 id=-1 slot=9 id=4 mx=140 | gone");
    assertThat(heard.further)
        .containsExactly(
            "1 DOWN 20", "2 DOWN 30", "1 UP 20", "2 MOVE 30", "2 UP 30", "1 DOWN 40", "1 UP 40");
  }

  private void play(TouchDecoder.Protocol protocol, String events) {
    TouchDecoder decoder =
        new TouchDecoder(
            protocol, new Evdev.Axis(150, 100, 200), new Evdev.Axis(50, 0, 200), 0, heard);
    for (String event : events.split(" ", -1)) {
      String[] parts = (event + "=0").split("=", -1);
      if (event.equals("gone")) {
        decoder.gone();
      } else {
        decoder.event(
            CODES.get(parts[0]).get(0), CODES.get(parts[0]).get(1), Integer.parseInt(parts[1]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"82, 0", "11, 0", "71, 7", "8, 7", "96, 11", "28, 11", "14, 16", "106, 21"})
  void aKeyIsPressedOnceAndReleasedWhenTheKeypadGoes(int code, int key) {
    KeypadDecoder decoder = new KeypadDecoder(heard);
    decoder.event(1, 30, 1);
    decoder.event(1, code, 1);
    decoder.event(1, code, 2);
    decoder.gone();
    assertThat(heard.events).containsExactly("+" + key, "-" + key);
  }
}
