package io.paneltwin.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteRingTest {
  @Test
  void bytesKeepTheirOrderWhileItWrapsAndGrowsToItsCapacity() {
    Random random = new Random(1);
    byte[] all = new byte[2 << 20];
    random.nextBytes(all);
    ByteRing ring = new ByteRing(300_000);
    int in = 0;
    int out = 0;
    while (ring.room() > 0) {
      byte[] taken = new byte[Math.min(random.nextInt(9000), in - out)];
      ring.peek(taken, taken.length);
      ring.drop(taken.length);
      assertThat(taken).isEqualTo(Arrays.copyOfRange(all, out, out + taken.length));
      out += taken.length;
      int count = Math.min(random.nextInt(12_000), ring.room());
      ring.put(all, in, count);
      in += count;
    }
    byte[] rest = new byte[300_000];
    ring.peek(rest, rest.length);
    assertThat(rest).isEqualTo(Arrays.copyOfRange(all, out, in));
  }
}
