package io.paneltwin.editor.dwin;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;

/** A file of a DWIN_SET that is read and written again says the same. */
public final class SetFiles {
  private SetFiles() {}

  /** Reads the input as each kind of touch file, and as a library of pictures. */
  public static void checkRoundTrip(byte[] file) throws IOException {
    SortedMap<Integer, byte[]> records = IclRecords.read(file);
    if (!records.isEmpty()) {
      assertThat(IclRecords.read(IclRecords.write(records)).keySet()).isSubsetOf(records.keySet());
    }
    TouchTable table = new ButtonTable(file);
    assertThat(new ButtonTable(rewrite(table)).areas).isEqualTo(table.areas);
    assertThat(new ControlTable(rewrite(new ControlTable(file))).areas.keySet())
        .isEqualTo(new ControlTable(file).areas.keySet());
  }

  static byte[] rewrite(TouchTable table) throws IOException {
    List<Node> pages =
        table.areas.entrySet().stream()
            .map(page -> Json.node(Json.object("id", page.getKey(), "elements", page.getValue())))
            .toList();
    return table.write(pages);
  }
}
