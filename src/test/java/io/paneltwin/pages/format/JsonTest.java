package io.paneltwin.pages.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static final String FILE =
      """
      {
        "a/b": [1.50, null, true, "\\"\\n"],
        "items": [
          {"at": [1, 2]},
          {}
        ],
        "none": []
      }
      """;

  @Test
  void aNodeIsWrittenAsItWasRead() throws IOException {
    assertThat(Json.write(Json.parse(FILE))).isEqualTo(FILE);
  }

  @Test
  void anIteratorIsStreamedAsAList() throws IOException {
    StringBuilder out = new StringBuilder();
    Json.write(
        Json.object(
            "a/b", Json.parse(FILE).get("a/b"),
            "items", List.of(Json.object("at", List.of(1, 2)), Json.object()).iterator(),
            "none", List.of().iterator()),
        out);
    assertThat(out).hasToString(FILE);
  }

  @Test
  void pointersCountItemsAsTheyStoodBeforeAnyWasLeftOut() throws IOException {
    Node rest = Pointers.without(Json.parse(FILE), Set.of("/a~1b/0", "/a~1b/3", "/items"));
    assertThat(Json.line(rest)).isEqualTo("{\"a/b\": [null, true], \"none\": []}");
  }
}
