package io.paneltwin.device.linux;

import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.device.InputListener;
import io.paneltwin.device.Touch;
import io.paneltwin.fuzz.Parser;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Whatever a touch screen reports, each finger goes down once before it moves or is lifted. */
public final class TouchEvents implements InputListener, Evdev.Device {
  /** Each is a type and a code. */
  private static final byte[] EVENTS =
      hex("00 0000 00 0002 00 0003 01 014A 03 0000 03 0001 03 002F 03 0035 03 0036 03 0039");

  private final BitSet down = new BitSet();

  private TouchEvents() {}

  /** An input chooses a protocol, and then has two bytes for each event: its kind and its value. */
  public static Parser parser() {
    return Parser.anyOf(
        Stream.of(TouchDecoder.Protocol.values())
            .map(
                protocol ->
                    Parser.of(
                        input -> new TouchEvents().check(protocol, input),
                        List.of(
                            hex("0301 0901 0705 0805 0100 0601 0902 0709 0000 09FF 0000 0200"))))
            .toList());
  }

  private void check(TouchDecoder.Protocol protocol, byte[] input) {
    TouchDecoder decoder = new TouchDecoder(protocol, this, this);
    decoder.opened();
    for (int at = 0; at + 1 < input.length; at += 2) {
      int event = (input[at] & 0xFF) % (EVENTS.length / 3) * 3;
      decoder.event(EVENTS[event], ByteBuffer.wrap(EVENTS).getChar(event + 1), input[at + 1]);
    }
    decoder.gone();
    assertThat(down.isEmpty()).as("all fingers are lifted").isTrue();
  }

  @Override
  public void touch(Touch touch, double x, double y) {
    finger(0, touch, x, y);
  }

  @Override
  public void finger(int finger, Touch touch, double x, double y) {
    if (finger >= Touch.FINGERS || down.get(finger) == (touch == Touch.DOWN)) {
      throw new AssertionError(touch + " of finger " + finger + " while these are down: " + down);
    }
    down.set(finger, touch != Touch.UP);
  }

  @Override
  public void key(int key, boolean isDown) {}

  @Override
  public boolean control(int request, ByteBuffer struct) {
    return false;
  }

  @Override
  public boolean discardEvents() {
    return false;
  }
}
