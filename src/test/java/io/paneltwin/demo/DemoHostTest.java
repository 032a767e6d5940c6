package io.paneltwin.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Size;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoHostTest {
  @ParameterizedTest
  @CsvSource({"800, 480", "480, 272", "320, 240", "1024, 600", "272, 480"})
  void theDemoIsACleanStreamOfFramesThatMoves(int width, int height) throws IOException {
    Rig rig = new Rig(new Dwin(), width, height);
    DemoHost host = new DemoHost(new Size(width, height));
    host.install(rig.flash);
    short[] first = rig.raw(host.next()).now().pixels();
    for (int i = 0; i < 200; i++) {
      rig.raw(host.next());
    }
    assertThat(rig.log).isEmpty();
    assertThat(rig.now().pixels()).isNotEqualTo(first);
  }
}
