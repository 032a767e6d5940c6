package io.paneltwin.identify.readers;

import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.identify.needs.Variable.Kind;
import io.paneltwin.protocol.Decoded;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.hints.Verdict;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads C3's packets, and its module's reports, which have no envelope. */
final class C3Reader extends LinkReader {
  private static final int NOTICE = 0x10;
  private static final int BUTTON = 0x30;
  private static final int JUMP = 0x31;
  private static final int TOUCH = 0x70;

  /** Each report's length, by its first byte. */
  private static final Map<Integer, Integer> LENGTHS =
      Map.of(0x0E, 3, NOTICE, 2, 0x20, 8, BUTTON, 3, JUMP, 3, TOUCH, 6, 0xC0, 22);

  private final ByteArrayOutputStream report = new ByteArrayOutputStream();
  private int missing;
  private boolean asked;

  /** A button's report, until the next byte tells whether it has a switch's state. */
  private @Nullable Button pending;

  private @Nullable Page pendingPage;

  /** The frame that a replay stays on, as it lacks the touch that jumped away from it. */
  private @Nullable Page jumpedFrom;

  C3Reader(Dialect dialect, Verdict verdict) {
    super(dialect, verdict);
  }

  @Override
  void command(Decoded frame, byte[] body) {
    asked |= frame.name().equals("acknowledge");
    if (frame.has("id")) {
      Kind kind = body[0] == 0x31 ? Kind.ROTATION : body[0] == 0x32 ? Kind.SYMBOL : Kind.COUNTER;
      Page page = frame.has("frame") ? needs.page(frame.get("frame")) : page();
      Variable object = new Variable(kind, frame.get("id"), 0);
      needs.variable(page, object);
      if (!frame.has("frame") && jumpedFrom != null) {
        needs.variable(jumpedFrom, object);
      }
    } else if (frame.has("frame")) {
      show(frame.get("frame"), true);
      jumpedFrom = null;
    } else if (frame.has("picture")) {
      needs.smallPicture(frame.get("picture"));
    } else if (frame.has("font")) {
      needs.fonts.add(frame.get("font"));
    }
    if (frame.has("x") || frame.has("xa")) {
      Footprints.note(frame, needs, page());
    }
  }

  @Override
  boolean isReport(byte[] body) {
    return false;
  }

  @Override
  public void module(byte[] bytes) {
    needs.heardModule = true;
    for (byte each : bytes) {
      int value = each & 0xFF;
      // No report starts with 00 or 01.
      settle(missing == 0 && value <= 1);
      missing = missing > 0 ? missing : LENGTHS.getOrDefault(value, 0);
      if (missing > 0) {
        report.write(value);
        if (--missing == 0) {
          message(report.toByteArray());
          report.reset();
        }
      }
    }
  }

  @Override
  void message(byte[] body) {
    switch (body[0]) {
      case BUTTON -> {
        pending = new Button(Button.Kind.CODE, u16(body, 1));
        pendingPage = page();
      }
      case JUMP -> {
        page().add(new Button(Button.Kind.JUMP, u16(body, 1)));
        jumpedFrom = jumpedFrom != null ? jumpedFrom : page();
        show(u16(body, 1), true);
      }
      case TOUCH -> needs.size.holds(u16(body, 2), u16(body, 4));
      case NOTICE -> {
        // Unless the host has asked for them, the project turned them on.
        if (body[1] > 1 && needs.acknowledges == null) {
          needs.acknowledges = !asked;
        }
      }
      default -> {}
    }
  }

  @Override
  void finish() {
    settle(false);
    page();
  }

  private void settle(boolean isSwitch) {
    if (pending != null && pendingPage != null) {
      pendingPage.add(isSwitch ? new Button(Button.Kind.SWITCH, pending.code) : pending);
    }
    pending = null;
  }
}
