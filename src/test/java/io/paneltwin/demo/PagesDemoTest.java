package io.paneltwin.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.pages.Projects;
import io.paneltwin.pages.format.Checker;
import io.paneltwin.protocol.topway.Topway;
import io.paneltwin.raster.Size;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesDemoTest {
  @ParameterizedTest
  @CsvSource({"800, 480", "480, 272", "1024, 600", "272, 480", "64, 48"})
  void theDemoIsAValidProjectAndACleanStreamThatMoves(int width, int height) throws IOException {
    Rig rig = new Rig(new Topway(), width, height);
    PagesDemo host = new PagesDemo(new Size(width, height));
    host.install(rig.flash);
    assertThat(new Checker(Projects.load(rig.flash, 0)).mistakes()).isEmpty();
    short[] first = rig.raw(host.next()).screen().pixels();
    for (int i = 0; i < 20; i++) {
      rig.raw(host.next()).pass(50);
    }
    assertThat(rig.log).isEmpty();
    assertThat(rig.replies()).isEmpty();
    assertThat(rig.screen().pixels()).isNotEqualTo(first);
  }
}
