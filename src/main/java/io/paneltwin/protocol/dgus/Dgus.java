package io.paneltwin.protocol.dgus;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.Messages;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** DGUS I, and DGUS II on T5 and T5L. */
@API(status = INTERNAL)
public final class Dgus implements Dialect {
  public static final Setting<String> GENERATION =
      Setting.choice(
          "dgus-generation",
          "DGUS: the kind of module, for both the import and the host",
          "from the project, else t5l",
          List.of("dgus1", "t5", "t5l"));

  static final Setting<String> HEADER =
      Setting.matching(
          "dgus-header",
          "HEX",
          "DGUS: the two bytes that start a frame",
          "from the project, else 5AA5",
          "(0[xX])?\\p{XDigit}{2} ?\\p{XDigit}{2}",
          "two bytes in hex, such as 5AA5");

  static final Setting<String> CRC =
      Setting.choice(
          "dgus-crc",
          "DGUS: whether frames end in a CRC",
          "from the project, else off",
          List.of("on", "off"));

  static final Setting<String> REPORT_PAGES =
      Setting.choice(
          "dgus-report-pages",
          "DGUS II: whether each page change is sent to the host, as some on-module code does",
          "off",
          List.of("on", "off"));
  static final int USUAL_TIMEOUT = 100;

  static final Setting<Integer> TIMEOUT =
      Setting.number(
          "dgus-timeout",
          "DGUS: the milliseconds of silence after which an unfinished frame is dropped",
          "" + USUAL_TIMEOUT,
          1,
          60_000);

  private @Nullable CommandTable<?> table;

  @Override
  public String name() {
    return StoredProject.DIALECT;
  }

  @Override
  public synchronized CommandTable<?> commands() {
    if (table == null) {
      table = DgusCommands.ofAll();
    }
    return table;
  }

  @Override
  public Messages messages() {
    return DgusMessages.declare();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LineSettings.ACK, GENERATION, HEADER, CRC, TIMEOUT, REPORT_PAGES);
  }

  @Override
  public int startBaud(FlashStore flash, Settings settings) throws IOException {
    StoredSettings stored = new StoredSettings(flash);
    return settings.get(
        LineSettings.BAUD,
        StoredProject.config(stored, DgusModule.generation(stored, settings)).baud());
  }

  @Override
  public Firmware powerOn(Board board, Settings settings) throws IOException {
    return DgusModule.powerOn(board, settings);
  }
}
