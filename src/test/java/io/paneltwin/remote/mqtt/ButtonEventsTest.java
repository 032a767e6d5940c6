package io.paneltwin.remote.mqtt;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.device.Touch;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.remote.Broker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ButtonEventsTest {
  private final PublishQueue queue = new PublishQueue();
  private final EventPublisher events =
      new EventPublisher(
          new Mqtt.Options(Broker.parse("localhost"), null, "panel", List.of(), null, false, "1"),
          queue,
          () -> 0);

  private Rig heard(Rig rig) {
    queue.setOpen(true);
    rig.module();
    rig.diagnostics.listen(events);
    return rig;
  }

  private List<String> published() throws InterruptedException {
    queue.event("end", new byte[0]);
    List<String> all = new ArrayList<>();
    for (PublishQueue.Message next = queue.take(); !next.topic.equals("end"); next = queue.take()) {
      assertThat(next.topic).isEqualTo("paneltwin/panel/event/button");
      all.add(new String(next.payload, UTF_8).replace("\"", ""));
    }
    return all;
  }

  @ParameterizedTest
  @ValueSource(strings = {"dwin", "synlink", "ampire"})
  void aTouchFilesButtonHasItsCodeUnlessItOnlyTurnsThePage(String dialect) throws Exception {
    Rig rig =
        new Rig(Dialects.named(dialect), 800, 480).picture(0, (x, y) -> 1).picture(1, (x, y) -> 2);
    rig.library(
        0x1E,
        hex(
            "0000 0000 0000 0009 0009 FF00 FF00 0011  0000 000A 0000 0013 0009 0001 FF00 FF00  FFFF"));
    heard(rig).send("E0 55AA5AA5 00 07 20").pass(100).tap(5, 5).tap(50, 50).tap(15, 5);
    assertThat(published())
        .containsExactly(
            "{event_type: button, page: 0, id: 0, code: 17}",
            "{event_type: button, page: 0, id: 1}");
  }

  @ParameterizedTest
  @CsvSource({"stone, 30.bin", "ta, 13.bin"})
  void dwinsRelativesReportTheirButtonsToo(String dialect, String file, @TempDir Path folder)
      throws Exception {
    Path set = Files.createDirectory(folder.resolve("DWIN_SET"));
    Files.write(set.resolve(file), hex("0000 0000 0000 0009 0009 FF00 FF00 0011"));
    if (dialect.equals("ta")) {
      Files.write(set.resolve("T5LCFG.CFG"), hex("54354C4331 40 0000 20 00 001C 40"));
    }
    Rig rig = new Rig(Dialects.named(dialect), 800, 480);
    rig.load(folder);
    if (dialect.equals("stone")) {
      rig.send("E0 07 20 00");
    }
    heard(rig).pass(100).tap(5, 5);
    assertThat(published()).containsExactly("{event_type: button, page: 0, id: 0, code: 17}");
  }

  @ParameterizedTest
  @CsvSource({"topway, key", "c3, button"})
  void aPagesButtonCountsOnlyIfItIsReleased(String dialect, String type, @TempDir Path folder)
      throws Exception {
    Files.writeString(
        folder.resolve("pages.json"),
        """
        {"format": 1, "dialect": "%s", "size": [480, 272], "pages": [{"id": 0, "elements": [
          {"type": "%s", "id": 7, "at": [0, 0, 50, 50]},
          {"type": "key", "id": 8, "at": [50, 0, 50, 50], "do": "keypad", "variable": "0x080000"}]}]}
        """
            .formatted(dialect, type));
    Rig rig = new Rig(Dialects.named(dialect), 480, 272);
    rig.load(folder);
    heard(rig)
        .pass(100)
        .touch(Touch.DOWN, 5, 5)
        .touch(Touch.UP, 5, 60)
        .tap(5, 5)
        .tap(55, 5)
        .tap(240, 136);
    assertThat(published())
        .containsExactly(
            "{event_type: button, page: 0, id: 7}", "{event_type: button, page: 0, id: 8}");
  }

  @Test
  void aDgusKeyHasItsVariableAndValue() throws Exception {
    Project project =
        new Project("t5l")
            .touch("0000 0020 0000 003F 001F FF00 FF00 FF00")
            .touch("0000 0000 0000 001F 001F 0001 FF00 FE05 FE 20A1 00 0007");
    heard(project.start().rig).tap(40, 5).tap(5, 5);
    assertThat(published())
        .containsExactly(
            "{event_type: button, page: 0, id: 0}",
            "{event_type: button, page: 0, id: 1, code: 7, variable: 0x20A1}");
  }

  @Test
  void aKeyCountsWhenItGoesDown() throws Exception {
    queue.setOpen(true);
    events.pressed(3, true);
    events.pressed(3, false);
    assertThat(published()).containsExactly("{event_type: key, id: 3}");
  }
}
