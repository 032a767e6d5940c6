package io.paneltwin.identify.needs;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.raster.Area;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The limits are those in docs/try/identify.md. */
class NeedsTest {
  private final Needs needs = new Needs();
  private final Page page = needs.page(0);

  @Test
  void aButtonBeyondTheLimitIsNoted() {
    IntStream.rangeClosed(0, 250).forEach(i -> page.add(new Button(Button.Kind.CODE, i % 250)));
    assertThat(needs.doubts).isEmpty();
    page.add(new Button(Button.Kind.CODE, 250));
    assertThat(page.buttons).hasSize(250);
    assertThat(needs.doubts).singleElement().asString().contains("250 buttons");
  }

  @Test
  void soIsAPartOfAPicture() {
    IntStream.rangeClosed(0, 500).forEach(i -> page.cut(new Area().set(i % 500, 0, 1, 1)));
    assertThat(needs.doubts).isEmpty();
    page.cut(new Area().set(500, 0, 1, 1));
    assertThat(page.cuts).hasSize(500);
    assertThat(needs.doubts).singleElement().asString().contains("500 parts");
  }
}
