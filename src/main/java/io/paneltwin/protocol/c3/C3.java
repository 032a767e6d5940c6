package io.paneltwin.protocol.c3;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;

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
import org.jspecify.annotations.Nullable;

/** The length-framed command set. */
public final class C3 implements Dialect {
  static final Field X = u16("x");
  static final Field Y = u16("y");
  static final Field ON = u8("on").upTo(1);

  private @Nullable CommandTable<Host> table;

  @Override
  public String name() {
    return "c3";
  }

  @Override
  public synchronized CommandTable<Host> commands() {
    if (table == null) {
      table = new CommandTable<>();
      DrawingCommands.declare(table);
      HardwareCommands.declare(table);
      ClockCommands.declare(table);
      FrameCommands.declare(table);
      SystemCommands.declare(table);
      table.guard(
          "reset",
          "touch-rate",
          "touch-output",
          "set-pin",
          "set-time",
          "system-time",
          "open-drive",
          "update",
          "format");
    }
    return table;
  }

  @Override
  public Messages messages() {
    return new Messages()
        .bare(0x0E, "pin", u8("pin"), ON)
        .bare(0x10, "started", selector(0x01))
        .bare(0x10, "done", selector(0x02))
        .bare(0x10, "failed", selector(0x03))
        .bare(
            0x20,
            "time",
            u16("year"),
            u8("month"),
            u8("day"),
            u8("hour"),
            u8("minute"),
            u8("second"))
        .bare(0x30, "button", u16("id"))
        .bare(0x30, "switch", u16("id"), ON)
        .bare(0x31, "jump", u16("frame"))
        .bare(0x70, "touch", code("status", 1), X, Y)
        .bareText(0xC0, "version");
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LineSettings.ACK, LineSettings.GPIO_PINS);
  }

  @Override
  public int startBaud(FlashStore flash, Settings settings) throws IOException {
    return LineSettings.baud(settings, Projects.load(flash, 0));
  }

  @Override
  public Firmware powerOn(Board board, Settings settings) throws IOException {
    return new C3Module(commands(), board, settings);
  }
}
