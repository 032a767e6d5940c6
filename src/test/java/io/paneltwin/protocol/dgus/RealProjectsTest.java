package io.paneltwin.protocol.dgus;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.Exporter;
import io.paneltwin.raster.Size;
import io.paneltwin.replay.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Five real projects, and streams written from their hosts' sources. */
class RealProjectsTest {
  private static final String ACK = Project.frame("82 4F4B");

  @TempDir Path folder;

  private static Rig load(Path project, Size size) throws IOException {
    Rig rig = new Rig(new Dgus(), size.width(), size.height());
    rig.chip = FaultyChip.formatted(1500);
    rig.flash = FlashStore.open(rig.chip, rig.log::add);
    rig.load(project);
    assertThat(new StoredSettings(rig.flash).all())
        .containsEntry("size", size.toString())
        .containsEntry("dialect", "dgus");
    return rig;
  }

  /** Returns a checksum of each page that has a picture, as it first shows. */
  private static Map<Integer, Integer> pages(Rig rig) {
    Map<Integer, Integer> sums = new TreeMap<>();
    for (int id = 0; id < 300; id++) {
      int page = id;
      rig.module()
          .act(
              firmware -> {
                if (firmware.face().showPage(page)) {
                  sums.put(page, Arrays.hashCode(firmware.face().presenter().canvas().pixels()));
                }
              });
    }
    return sums;
  }

  @ParameterizedTest
  @CsvSource({
    "i3plusplus, 480x272, dgus1, 115200, 51, 0, 33, 83 0432 01 0000; 83 0433 01 0001; 81 03 02 0021",
    "hiprecy, 480x272, t5, 115200, 21, 17, 40, 83 2001 01 0128",
    "ldmos, 1024x600, t5l, 115200, 8, 0, 10, 83 0081 01 1038; 83 0081 01 1038; 83 1012 01 0024",
    "cr6, 272x480, t5l, 115200, 49, 28, 28, 83 FFFA 01 003D; 83 1034 01 00D7",
    "printer-menu, 480x272, dgus1, 250000, 25, , , "
  })
  void eachLoadsAnswersItsHostDrawsEveryPageAndSurvivesAnExport(
      String name,
      String size,
      String generation,
      int baud,
      int pictures,
      Integer acks,
      Integer lastPage,
      String sent)
      throws IOException, InterruptedException {
    Rig rig = load(Needs.real("dgus/" + name), Size.parse(size));
    assertThat(new StoredSettings(rig.flash).get("dgus-generation")).isEqualTo(generation);
    assertThat(rig.module().indicators().baud()).isEqualTo(baud);
    new Exporter(rig.flash, file -> {}).write(folder);
    Rig again = load(folder, Size.parse(size));
    for (Rig each : sent == null ? List.<Rig>of() : List.of(rig, again)) {
      Script.parse(Files.readAllBytes(Needs.real("dgus/" + name + "/host.hex")))
          .play(each.module());
      List<String> replies = each.replies();
      assertThat(replies.stream().filter(ACK::equals)).hasSize(acks);
      assertThat(replies.stream().filter(reply -> !reply.equals(ACK)))
          .isEqualTo(Stream.of(sent.split(";", -1)).map(Project::frame).toList());
      each.module().act(firmware -> assertThat(firmware.face().page()).isEqualTo(lastPage));
    }
    assertThat(pages(rig)).hasSize(pictures).isEqualTo(pages(again));
    assertThat(rig.rejected()).isZero();
    // The copy of hiprecy lacks most pictures and two icon libraries.
    assertThat(rig.log)
        .allMatch(
            line ->
                name.equals("hiprecy") && line.matches("warning: (icon library|the animation).*"));
  }
}
