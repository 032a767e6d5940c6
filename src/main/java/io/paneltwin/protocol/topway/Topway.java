package io.paneltwin.protocol.topway;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.pages.Projects;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.Messages;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Topway's Smart LCD command set, as of V5.04. */
public final class Topway implements Dialect {
  static final Setting<Boolean> STRICT_TOUCH =
      Setting.toggle(
          "strict-touch",
          "Topway: when the host turns touch off with command E0, stop the page's keys too, and not only the reports of coordinates");

  static final Setting<String> FRAMING =
      Setting.choice(
          "framing",
          "Topway: whether reports end in the tail or in a CRC, until the host's first packet shows which it uses",
          "tail",
          Stream.of(Framing.values()).map(Framing::word).toList());

  /** Guards the commands that must not happen by accident. */
  static final Field GUARD = Field.key(0x55AA5AA5L, 4);

  private @Nullable CommandTable<Host> table;

  @Override
  public String name() {
    return "topway";
  }

  @Override
  public synchronized CommandTable<Host> commands() {
    if (table == null) {
      table = new CommandTable<>();
      SystemCommands.declare(table);
      DisplayCommands.declare(table);
      VariableCommands.declare(table);
      StorageCommands.declare(table);
      table.guard(
          "configure",
          "configure-short",
          "calibrate",
          "screen-saver",
          "click",
          "set-clock",
          "code-page",
          "suspend",
          "write-register",
          "write-flash",
          "project",
          "format",
          "unlock");
    }
    return table;
  }

  @Override
  public Messages messages() {
    return TopwayMessages.declare();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LineSettings.ACK, STRICT_TOUCH, FRAMING);
  }

  @Override
  public int startBaud(FlashStore flash, Settings settings) throws IOException {
    return LineSettings.baud(settings, Projects.load(flash, 0));
  }

  @Override
  public Firmware powerOn(Board board, Settings settings) throws IOException {
    return new TopwayModule(commands(), board, settings);
  }
}
