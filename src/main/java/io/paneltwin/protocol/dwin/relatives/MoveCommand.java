package io.paneltwin.protocol.dwin.relatives;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.dwin.CommonFields.XE;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.ColumnScrolls;
import io.paneltwin.raster.Scrolls;
import org.apiguardian.api.API;

/** Command 09, which moves what an area shows. */
@API(status = INTERNAL)
public final class MoveCommand {
  // The mode's bits.
  private static final int FILLS = 0x80;
  private static final int VERTICAL = 0x02;
  private static final int FORWARD = 0x01;

  private MoveCommand() {}

  public static Command.Builder<Host> command(CommandTable<Host> table, String directions) {
    return table
        .command(
            0x09,
            "move",
            "Moves what an area shows. The mode's low bits are the direction: "
                + directions
                + ". With bit 7 the gap takes the colour; without it, what leaves comes in at the other side.")
        .takes(code("mode", 1), u16("distance"), color("color"), XS, YS, XE, YE);
  }

  public static void run(Host host, Args in, boolean alsoSideways) {
    int mode = in.u8();
    int distance = (mode & FORWARD) != 0 ? in.u16() : -in.u16();
    short color = in.color();
    Area area = in.corners();
    Canvas canvas = host.canvas();
    boolean fills = (mode & FILLS) != 0;
    if ((mode & VERTICAL) != 0 && fills) {
      ColumnScrolls.shift(canvas, area.x(), area.y(), area.width(), area.height(), distance, color);
    } else if ((mode & VERTICAL) != 0) {
      ColumnScrolls.rotate(canvas, area.x(), area.y(), area.width(), area.height(), distance);
    } else if (alsoSideways && fills) {
      Scrolls.shift(canvas, area.x(), area.y(), area.width(), area.height(), distance, color);
    } else if (alsoSideways) {
      Scrolls.rotate(canvas, area.x(), area.y(), area.width(), area.height(), distance);
    }
  }
}
