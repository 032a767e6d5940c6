package io.paneltwin.identify.readers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.protocol.Decoded;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.hints.Verdict;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Point;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Timers;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads DWIN's classic set and all of its relatives, whose hosts draw for themselves. */
final class DrawingReader extends LinkReader {
  private static final int KEY = 0x71;
  private static final int TOUCH_UP = 0x72;
  private static final int TOUCH_DOWN = 0x73;
  private static final int BUTTON_UP = 0x78;
  private static final int BUTTON_DOWN = 0x79;

  /** Para1's bit that turns the screen. */
  private static final int TURNED = 0x04;

  /** A held button is reported again within this time. */
  private static final long REPEAT = 200 * Timers.MILLISECOND;

  /** Touches within a square of this side are taken for one place. */
  private static final int PLACE = 40;

  private static final Map<String, String> GREETINGS =
      Map.of("OK_V5.3", "synlink", "OK_V3.10", "ampire", "OK_V1.0", "ta", "OK_V\4.\6", "stone");

  /** By the panel byte in STONE's greeting. */
  private static final List<String> STONE_PANELS =
      List.of(
          ("320x240 480x272 640x480 800x480 800x600 240x320 272x480 480x640 480x800 600x800"
                  + " 1024x768 768x1024 1024x600 600x1024")
              .split(" ", -1));

  /** By Ampire's TFT_ID. */
  private static final Map<Integer, String> AMPIRE_PANELS =
      Map.of(0x04, "800x480", 0x08, "480x272", 0x0A, "640x480", 0x01, "640x480", 0x0B, "320x240");

  /** The pictures in T5UIC1's two buffers; -1 if the capture starts after one was loaded. */
  private final int[] buffers = {0, -1};

  private @Nullable Button held;
  private long pressedAt;

  DrawingReader(Dialect dialect, Verdict verdict) {
    super(dialect, verdict);
    show(0, true);
  }

  @Override
  void command(Decoded frame, byte[] body) {
    switch (frame.name()) {
      case "picture", "check-picture", "wipe" -> {
        buffers[0] = frame.has("slot") ? frame.get("slot") : frame.get("picture");
        show(buffers[0], true);
      }
      case "load-buffer" -> buffers[1] = needs.page(frame.get("slot")).id;
      case "paste", "paste-from", "paste-restoring", "paste-over", "paste-turned" -> cut(frame);
      case "clear" -> page().cleared = true;
      case "icons" -> {
        int library = frame.has("library") ? frame.get("library") : frame.get("mode") & 0x0F;
        frame.items().forEach(item -> needs.icon(library, item.get("icon")));
      }
      case "animation" ->
          IntStream.rangeClosed(frame.get("first"), frame.get("last"))
              .forEach(icon -> needs.icon(frame.get("slot"), icon));
      case "cuts" -> frame.items().forEach(item -> needs.smallPicture(item.get("cut")));
      case "play" ->
          IntStream.range(0, frame.get("count"))
              .forEach(i -> needs.sounds.add(frame.get("first") + i));
      case "rotate" -> needs.quarters = frame.get("rotation");
      case "loop-group" ->
          needs.doubt("The host starts groups of commands from file 1C, whose content is lost.");
      case "input-ascii", "input-chinese" ->
          needs.doubt("The host opens a text field, whose keyboard's buttons are not known.");
      case "video" -> needs.doubt("The host plays videos, which have no stand-ins.");
      default -> {}
    }
    if (frame.name().startsWith("text") && frame.has("x")) {
      needs.fonts.add(fontOf(frame));
    }
    if (frame.has("para1") && (frame.get("para1") & TURNED) != 0) {
      needs.quarters = 1;
    }
    if (dialect.equals("ampire") && AMPIRE_PANELS.containsKey(frame.get("tft-id"))) {
      needs.statedSize = Size.parse(requireNonNull(AMPIRE_PANELS.get(frame.get("tft-id"))));
    }
    Footprints.note(frame, needs, page());
  }

  @Override
  boolean isReport(byte[] body) {
    int opcode = body[0] & 0xFF;
    return (opcode == BUTTON_UP || opcode == BUTTON_DOWN)
        ? body.length == 3
        : (opcode == TOUCH_UP || opcode == TOUCH_DOWN) && body.length == 5;
  }

  @Override
  void message(byte[] body) {
    int opcode = body[0] & 0xFF;
    if (isReport(body) && opcode >= BUTTON_UP) {
      button(u16(body, 1), opcode == BUTTON_DOWN);
    } else if (isReport(body)) {
      touched(new Point(u16(body, 1), u16(body, 3)), opcode == TOUCH_DOWN);
    } else if (opcode == KEY && body.length == 2) {
      needs.doubt(
          "The module reported key code "
              + (body[1] & 0xFF)
              + " of a key matrix, whose place in the matrix is not known.");
    } else if (opcode == 0) {
      greeted(new String(body, 1, body.length - 1, ISO_8859_1));
    }
  }

  private int fontOf(Decoded text) {
    boolean ta = dialect.equals("ta");
    return switch (text.name()) {
      case "text-12" -> ta ? 20 : 32;
      case "text-16" -> ta ? 23 : 33;
      case "text-24" -> ta ? 26 : 34;
      case "text-32" -> ta ? 15 : 35;
      default -> Math.max(text.get("library"), 0);
    };
  }

  private void cut(Decoded frame) {
    int id =
        frame.has("picture")
            ? frame.get("picture")
            : buffers[frame.has("mode") ? frame.get("mode") & 1 : 1];
    if (id < 0) {
      needs.doubt("The host cuts from a buffer that it loaded before the capture starts.");
      return;
    }
    Page source = needs.page(id);
    Area area = Footprints.corners(frame);
    boolean restores = id == page().id && area.x() == frame.get("x") && area.y() == frame.get("y");
    if (!restores) {
      source.cut(area);
      needs.size.reaches(area.x() + area.width() - 1, area.y() + area.height() - 1);
    }
  }

  /** A host may change the picture on the press, and the release still belongs to that button. */
  private void button(int code, boolean down) {
    boolean same = held != null && held.code == code;
    // Where no release is reported, only the time tells a repeat from another press.
    boolean goesOn = same && (!down || now - pressedAt < REPEAT);
    Button button = goesOn ? requireNonNull(held) : page().add(new Button(Button.Kind.CODE, code));
    button.touched = button.touched != null ? button.touched : finger;
    finger = null;
    note(button, down, goesOn);
  }

  private void touched(Point at, boolean down) {
    needs.size.holds(at.x(), at.y());
    boolean goesOn = held != null && (!down || now - pressedAt < REPEAT);
    Button place = goesOn ? requireNonNull(held) : placeNear(at);
    note(place, down, goesOn);
  }

  private Button placeNear(Point at) {
    for (Button button : page().buttons) {
      Point other = button.touched;
      if (button.kind == Button.Kind.PLACE
          && other != null
          && Math.max(Math.abs(other.x() - at.x()), Math.abs(other.y() - at.y())) < PLACE) {
        return button;
      }
    }
    Button place = page().add(new Button(Button.Kind.PLACE, (at.x() << 16) | at.y()));
    place.touched = at;
    return place;
  }

  private void note(Button button, boolean down, boolean goesOn) {
    needs.repeatsPresses |= goesOn && down;
    button.onPress |= down;
    button.onRelease |= !down;
    held = down ? button : null;
    pressedAt = now;
  }

  private void greeted(String greeting) {
    GREETINGS.forEach(
        (start, name) -> needs.greetedAs = greeting.startsWith(start) ? name : needs.greetedAs);
    int panel = "OK_V4.6".length();
    if ("stone".equals(needs.greetedAs)
        && greeting.length() > panel
        && greeting.charAt(panel) < STONE_PANELS.size()) {
      needs.statedSize = Size.parse(STONE_PANELS.get(greeting.charAt(panel)));
    }
  }
}
