package io.paneltwin.device.linux;

import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AlsaSpeakerTest {
  @Test
  void soundIsMixedWithAGainASide() {
    assertThat(AlsaSpeaker.mix(hex("0040 00C0"), 4, 1, 1, 0.5))
        .isEqualTo(hex("0040 0020 00C0 00E0"));
    assertThat(AlsaSpeaker.mix(hex("0040 00C0"), 4, 2, 0, 0.25)).isEqualTo(hex("0000 00F0"));
  }
}
