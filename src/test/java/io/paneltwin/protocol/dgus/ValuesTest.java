package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.ascii;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.runtime.Values;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The variables as MQTT and the console see them. */
class ValuesTest {
  private final Project project =
      new Project("t5l")
          .show(0, 0x00, "1000 0000 0000 0000 0001 0000 0001 20")
          .show(1, 0x10, "1000 0000 0000 FFFF 00 08 00 03 01 00 03 206D6D")
          .show(0, 0x10, "1002 0000 0000 FFFF 00 08 00 03 02 07")
          .show(0, 0x10, "1004 0000 0000 FFFF 00 08 00 03 00 03")
          .show(0, 0x11, "2000 0000 0000 FFFF 0000 0000 001F 0027 0006 00 00 10 10 02")
          .show(0, 0x10, "0008 0000 0000 FFFF 00 08 00 03 00 05")
          .touch("0000 0000 0000 001F 001F FF00 FF00 FE02 FE 1000 00 01 00 0001 FFF6 01F4");

  private Values values() {
    Values[] values = new Values[1];
    project.rig.module().act(firmware -> values[0] = firmware.face().values());
    return values[0];
  }

  @Test
  void theirTypesAndDecimalsComeFromTheControls() {
    project.start();
    assertThat(values().unwritten()).contains("0x1000", "0x2000");
    long version = values().version();
    project.write(0x1000, "FF85 0000 4242 47AE 1234").write(0x2000, "D6D0" + ascii("a   "));
    assertThat(values().read())
        .containsAllEntriesOf(
            Map.of("0x1000", "-12.3", "0x1002", "48.57", "0x1004L", "52", "0x2000", "中a"));
    assertThat(values().unwritten()).containsOnly("0x0008");
    assertThat(values().version()).isNotEqualTo(version);
  }

  @Test
  void settingOneChangesOnlyItsOwnBytesAndSendsNothing() {
    project.start().write(0x1004, 0x1234).write(0x2003, 0x4141);
    Map.of(
            "0x1000", "21.5", "1002", "-2.5", "0x1004L", "255", "0x1005", "65535", "0x2000",
            "abcde", "0x0082H", "50")
        .forEach(values()::set);
    assertThat(project.rig.replies()).isEmpty();
    assertThat(project.read(0x1000, 6)).isEqualTo("00 D7 00 00 C0 20 00 00 12 FF FF FF");
    assertThat(project.read(0x2000, 4)).isEqualTo("61 62 63 64 65 00 41 41");
    assertThat(project.rig.module().indicators().brightness()).isEqualTo(0.5);
    assertThatThrownBy(() -> values().set("0x1000", "4000"))
        .hasMessage("expected a number from -3276.8 to 3276.7");
    assertThatThrownBy(() -> values().set("0x2000", "abcdefg"))
        .hasMessageContaining("up to 6 bytes");
    assertThatThrownBy(() -> values().set("0x0008", "42240"))
        .hasMessageContaining("system variable");
    assertThatThrownBy(() -> values().set("nozzle", "1")).hasMessageContaining("no such variable");
  }

  @Test
  void aNameTakesUnitAndLimitsFromTheControlsAndMayUpload() {
    String names =
        """
        {"variables": [{"name": "height", "variable": "0x1000", "control": true, "upload": true},
                       {"name": "lamp", "variable": "0x3000", "min": 0, "max": 1},
                       {"name": "status", "variable": "0x2000"}]}""";
    project.rig.file("dgus/variables.json", names.getBytes(UTF_8));
    project.start();
    assertThat(values().named().get(0))
        .isEqualTo(
            new Values.Named(
                "height",
                "mm",
                true,
                new BigDecimal("-1.0"),
                new BigDecimal("50.0"),
                new BigDecimal("0.1")));
    assertThat(values().named().get(1).isSwitch()).isTrue();
    assertThat(values().named().get(2).step()).isNull();
    values().set("height", "12.3");
    values().set("lamp", "ON");
    assertThat(project.rig.replies()).containsExactly(Project.upload(0x1000, 123));
    assertThat(values().read()).containsEntry("height", "12.3").containsEntry("lamp", "1");
    assertThatThrownBy(() -> values().set("height", "50.1"))
        .hasMessage("expected a number from -1.0 to 50.0");
  }
}
