package io.paneltwin.identify.readers;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.protocol.Decoded;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.hints.FrameScanner;
import io.paneltwin.protocol.hints.Verdict;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads DGUS's frames: the generation, the pages, the variables, and the touch controls' uploads.
 */
final class DgusReader extends LinkReader {
  private static final int WRITE_REGISTERS = 0x80;
  private static final int READ_REGISTERS = 0x81;
  private static final int WRITE = 0x82;
  private static final int READ = 0x83;
  private static final int CURVE = 0x84;

  private static final int PAGE_REGISTER = 0x03;
  private static final int PAGE_VP = 0x0014;
  private static final int SIZE_VP = 0x007A;
  private static final int SHOW_VP = 0x0084;
  private static final int SHOW = 0x5A01;
  private static final int CURVES_VP = 0x0310;
  private static final int LAST_PAGE = 1023;
  private static final int CHANNELS = 8;

  /** DGUS II keeps those below this for itself, though projects use some from 0400 on. */
  private static final int USER_VPS = 0x1000;

  private static final int SYSTEM_VPS = 0x0400;

  /** The system variables that hosts of DGUS II use most. */
  private static final Set<Integer> TELLTALES =
      Set.of(0x0004, 0x000F, 0x0014, 0x0031, 0x0080, 0x0082, 0x009C, 0x00A0, 0x00B0, CURVES_VP);

  private final DgusWords words = new DgusWords(needs);
  private final boolean usualHeader;

  /** The VP and count of each read that is still to be answered. */
  private final Deque<Integer> asked = new ArrayDeque<>();

  /** How much more speaks for DGUS I than for DGUS II. */
  private long older;

  private boolean wrote;

  DgusReader(Dialect dialect, Verdict verdict) {
    super(dialect, verdict);
    usualHeader = verdict.dgusHeader() == FrameScanner.DGUS_HEADER;
    show(0, true);
  }

  @Override
  void command(Decoded frame, byte[] body) {
    int vp = frame.get("vp");
    switch (body[0] & 0xFF) {
      case WRITE_REGISTERS, READ_REGISTERS -> {
        older += 10;
        if (body[0] == (byte) WRITE_REGISTERS && body[1] == PAGE_REGISTER && body.length >= 4) {
          showPage(u16(body, 2), true);
        }
      }
      case WRITE -> write(vp, frame.rest());
      case READ -> {
        weigh(vp);
        if (asked.size() == CHANNELS) {
          asked.removeFirst();
        }
        asked.add((vp << 8) | frame.get("words"));
      }
      case CURVE ->
          IntStream.range(0, CHANNELS)
              .filter(channel -> (frame.get("mask") >> channel & 1) != 0)
              .forEach(this::curve);
      default -> {}
    }
  }

  @Override
  boolean isReport(byte[] body) {
    // Some hosts pad their reads with zeros.
    return isAcknowledgement(body)
        || (hasWords(body) && (needs.acknowledges != null || !isPadding(body)));
  }

  @Override
  void message(byte[] body) {
    if (isAcknowledgement(body)) {
      needs.acknowledges = true;
    } else if (body[0] == (byte) READ_REGISTERS && body.length >= 5 && body[1] == PAGE_REGISTER) {
      showPage(u16(body, 3), false);
    } else if (hasWords(body)) {
      int vp = u16(body, 1);
      byte[] value = Arrays.copyOfRange(body, 4, body.length);
      if (asked.remove((vp << 8) | (body[3] & 0xFF))) {
        answered(vp, value);
      } else {
        page().add(Button.setting(Button.Kind.VALUE, vp, value));
        words.remember(vp, value);
      }
    }
  }

  @Override
  void finish() {
    boolean dgus1 = !usualHeader || (needs.acknowledges == null && older > 0);
    needs.generation = dgus1 ? Generation.DGUS1 : Generation.T5L;
    if (needs.acknowledges == null && (dgus1 || (needs.heardModule && wrote))) {
      needs.acknowledges = false;
    }
    int lowest = dgus1 ? 0 : SYSTEM_VPS;
    words.finish(lowest);
    needs.startValues.headMap(dgus1 ? 0 : USER_VPS).clear();
    needs
        .pages
        .values()
        .forEach(
            page ->
                page.buttons.removeIf(
                    button -> button.kind == Button.Kind.POLLED && button.address < lowest));
  }

  private void write(int vp, byte[] data) {
    wrote = true;
    if (vp == SHOW_VP && data.length >= 4 && u16(data, 0) == SHOW) {
      older -= 10;
      showPage(u16(data, 2), true);
    } else if (vp == CURVES_VP && data.length > 5 && u16(data, 0) == FrameScanner.DGUS_HEADER) {
      older -= 10;
      for (int at = 4; at + 1 < data.length; at += 2 + 2 * (data[at + 1] & 0xFF)) {
        curve(data[at] & (CHANNELS - 1));
      }
    } else if (data.length > 0) {
      weigh(vp);
      words.written(page(), vp, data);
    }
  }

  /** A value that nobody has written was there from the start, or comes from a touch control. */
  private void answered(int vp, byte[] value) {
    if (vp == PAGE_VP && older <= 0) {
      showPage(u16(value, 0), false);
    } else if (vp == SIZE_VP && value.length >= 4 && older <= 0) {
      needs.size.holds(u16(value, 0) - 1, u16(value, 2) - 1);
    } else {
      for (int at = 0; at < value.length; at += 2) {
        int each = (vp + at / 2) & 0xFFFF;
        int before = words.last(each);
        if (before < 0) {
          needs.startValues.put(each, u16(value, at));
        } else if (before != u16(value, at)) {
          page()
              .add(Button.setting(Button.Kind.POLLED, each, Arrays.copyOfRange(value, at, at + 2)));
        }
      }
      words.remember(vp, value);
    }
  }

  private void weigh(int vp) {
    older += vp >= SYSTEM_VPS ? 0 : TELLTALES.contains(vp) ? -1 : vp < 0x80 || vp >= 0x100 ? 1 : 0;
  }

  private void curve(int channel) {
    needs.variable(page(), new Variable(Variable.Kind.GRAPH, channel, 0));
  }

  private void showPage(int id, boolean byHost) {
    if (id <= LAST_PAGE) {
      show(id, byHost);
    }
  }

  private static boolean isAcknowledgement(byte[] body) {
    return body.length == 3 && body[1] == 'O' && body[2] == 'K';
  }

  private static boolean hasWords(byte[] body) {
    return body[0] == (byte) READ && body.length > 4 && body.length == 4 + 2 * (body[3] & 0xFF);
  }

  private static boolean isPadding(byte[] body) {
    return IntStream.range(4, body.length).allMatch(at -> body[at] == 0);
  }
}
