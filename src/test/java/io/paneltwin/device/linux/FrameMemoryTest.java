package io.paneltwin.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class FrameMemoryTest {
  private static final short[] PIXELS = {(short) 0xF800, 0x07E0, 0x001F, (short) 0x8410};

  /** Fills the kernel's structs as linux/fb.h lays them out, for a 3x2 screen panned down a row. */
  private static FrameLayout layout(int longSize, int depth, int lineLength, int... channels)
      throws IOException {
    ByteBuffer variable =
        ByteBuffer.allocate(160).putInt(0, 3).putInt(4, 2).putInt(20, 1).putInt(24, depth);
    for (int i = 0; i < channels.length; i++) {
      variable.putInt(32 + i / 2 * 12 + i % 2 * 4, channels[i]);
    }
    return FrameLayout.parse(
        variable, ByteBuffer.allocate(80).putInt(longSize == 8 ? 48 : 44, lineLength), longSize);
  }

  private static String written(FrameLayout layout) {
    ByteBuffer memory = ByteBuffer.allocate(layout.bytesNeeded());
    new FrameMemory(memory, layout).write(1, 0, 2, 2, PIXELS, 0, 2);
    return HexFormat.of().formatHex(memory.array());
  }

  @Test
  void rgb565WithPaddedLines() throws IOException {
    assertThat(written(layout(8, 16, 8, 11, 5, 5, 6, 0, 5)))
        .isEqualTo("0".repeat(16) + "0000f80007e00000" + "0000001f8410");
  }

  @Test
  void bgr565On32BitLinux() throws IOException {
    assertThat(written(layout(4, 16, 6, 0, 5, 5, 6, 11, 5)))
        .isEqualTo("0".repeat(12) + "0000001f07e0" + "0000f8008410");
  }

  @Test
  void thirtyTwoBitsWithAndWithoutAlpha() throws IOException {
    assertThat(written(layout(8, 32, 12, 16, 8, 8, 8, 0, 8)))
        .endsWith("00ff00000000ff00" + "00000000000000ff00848284");
    assertThat(written(layout(8, 32, 12, 0, 8, 8, 8, 16, 8, 24, 8)))
        .endsWith("ff0000ffff00ff00" + "00000000ffff0000ff848284");
  }

  @Test
  void otherDepthsAreRefusedByName() {
    assertThatThrownBy(() -> layout(8, 24, 9)).hasMessageContaining("24 bits a pixel");
  }
}
