package io.paneltwin.protocol.c3;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.c3.C3.ON;

import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Refusal;

/** Frames, which are the project's pages, and the objects on them. */
final class FrameCommands {
  private static final Field ID = u16("id");
  private static final Field FRAME = u16("frame");

  private FrameCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(0x30, "frame", "Shows a frame, over whatever was drawn.")
        .takes(FRAME)
        .runs(
            (host, in) -> {
              int frame = in.u16();
              if (!host.module.showPage(frame)) {
                throw new Refusal("the project has no frame " + frame);
              }
            });
    declareForms(
        table,
        0x31,
        "rotation",
        "Turns a rotation object, in degrees clockwise.",
        (host, in) -> set(host, in, ElementType.ROTATION, in.u16(), in.u16()),
        ID,
        u16("angle").upTo(359));
    declareForms(
        table,
        0x32,
        "symbol",
        "Turns a symbol on or off.",
        (host, in) -> set(host, in, ElementType.SYMBOL, in.u16(), in.u8()),
        ID,
        ON);
    Field value = new Field("value", Field.Kind.NUMBER, 4, 0, 0xFFFFFFFFL);
    declareForms(
        table,
        0x33,
        "counter",
        "Sets a counter.",
        (host, in) -> set(host, in, ElementType.COUNTER, in.u16(), in.u32()),
        ID,
        value);
    declareForms(
        table,
        0x33,
        "counter-colors",
        "Sets a counter and its colours, each blue first.",
        FrameCommands::setColored,
        ID,
        value,
        code("foreground", 3),
        code("background", 3));
  }

  private static void declareForms(
      CommandTable<Host> table,
      int opcode,
      String name,
      String summary,
      Command.Handler<Host> handler,
      Field... fields) {
    table.command(opcode, name, summary).takes(fields).runs(handler);
    table
        .command(
            opcode,
            name + "-in-frame",
            summary + " The object lies in the given frame, which need not be showing.")
        .takes(fields)
        .takes(FRAME)
        .runs(handler);
  }

  private static void setColored(Host host, Args in) {
    int id = in.u16();
    long value = in.u32();
    int foreground = TextSettings.color(in) & 0xFFFF;
    int background = TextSettings.color(in) & 0xFFFF;
    int frame = set(host, in, ElementType.COUNTER, id, value);
    host.module.engine.recolor(true, frame, id, false, foreground);
    host.module.engine.recolor(true, frame, id, true, background);
  }

  /**
   * Sets an object of the frame that the packet ends in, else of the current one, and returns
   * which.
   */
  private static int set(Host host, Args in, ElementType type, int id, long value) {
    int frame = in.more() ? in.u16() : host.module.engine.page();
    if (!host.module.engine.setObject(type.word(), frame, id, value)) {
      throw new Refusal("frame " + frame + " has no " + type.word() + " " + id);
    }
    return frame;
  }
}
