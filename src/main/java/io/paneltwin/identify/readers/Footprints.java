package io.paneltwin.identify.readers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.protocol.Decoded;
import io.paneltwin.raster.Area;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notes where a drawing command draws, by the names that all dialects give to its fields. */
final class Footprints {
  /** The heights of command 98's first sizes: in encodings 0 and 5, and in the others. */
  private static final int[] NARROW = {8, 12, 16, 24, 32, 40, 48, 56, 64};

  private static final int[] MIXED = {12, 16, 24, 32, 40, 48, 56, 64};

  /** Those of T5UIC1's sizes. */
  private static final int[] T5 = {12, 16, 20, 24, 28, 32, 40, 48, 56, 64};

  /** What is taken for the side of an icon, or of anything else whose size is not given. */
  private static final int SMALL = 16;

  /** The commands through whose rectangles the picture goes on showing. */
  private static final Set<String> LEAVE_INSIDE =
      Set.of("boxes", "erase-boxes", "invert-areas", "text-box", "stash");

  private Footprints() {}

  static void note(Decoded frame, Needs needs, Page page) {
    int right = -1;
    int bottom = -1;
    for (Decoded part : Stream.concat(Stream.of(frame), frame.items().stream()).toList()) {
      Area area = areaOf(part);
      if (area != null) {
        boolean sized = part.has("xe") || part.has("xb");
        right = Math.max(right, area.x() + (sized ? area.width() - 1 : 0));
        bottom = Math.max(bottom, area.y() + (sized ? area.height() - 1 : 0));
        if (!LEAVE_INSIDE.contains(frame.name())) {
          page.drawnOn(area.x(), area.y(), area.width(), area.height());
        }
      }
    }
    if (frame.name().startsWith("text") && frame.has("x")) {
      needs.size.holds(right, bottom);
      noteText(frame, needs, page);
    } else if (right >= 0) {
      needs.size.reaches(right, bottom);
    }
  }

  static Area corners(Decoded frame) {
    return new Area().corners(frame.get("xs"), frame.get("ys"), frame.get("xe"), frame.get("ye"));
  }

  private static @Nullable Area areaOf(Decoded part) {
    if (part.has("xb")) {
      return new Area().corners(part.get("xa"), part.get("ya"), part.get("xb"), part.get("yb"));
    }
    Area box = part.has("xe") ? corners(part) : null;
    if (!part.has("x") || !part.has("y") || part.name().equals("bitmap")) {
      return box;
    }
    boolean pasted = box != null && !part.has("angle");
    int width = box == null ? SMALL : pasted ? box.width() : 1;
    int height = box == null ? SMALL : pasted ? box.height() : 1;
    return new Area().set(part.get("x"), part.get("y"), width, height);
  }

  private static void noteText(Decoded frame, Needs needs, Page page) {
    int mode = frame.get("mode");
    int height;
    if (frame.has("size")) {
      int[] heights = (mode & 0x0F) % 5 == 0 ? NARROW : MIXED;
      height = frame.get("size") < heights.length ? heights[frame.get("size")] : SMALL;
    } else if (frame.has("mode")) {
      height = T5[Math.min(mode & 0x0F, T5.length - 1)];
    } else {
      height = Integer.parseInt(frame.name().substring("text-".length()));
    }
    int pitch = frame.has("size") && (mode & 0x0F) == 5 ? height / 4 : height / 2;
    List<String> lines =
        new String(frame.rest(), ISO_8859_1).lines().filter(line -> !line.isEmpty()).toList();
    for (int i = 0; i < lines.size(); i++) {
      int x = i == 0 ? frame.get("x") : 0;
      int width = pitch * lines.get(i).replace('\0', ' ').stripTrailing().length();
      page.drawnOn(x, frame.get("y") + i * height, width, height);
      needs.size.textEnds(x + width);
    }
    if (frame.has("foreground") && (mode & 0x40) == 0) {
      page.inked(frame.get("foreground"));
    }
  }
}
