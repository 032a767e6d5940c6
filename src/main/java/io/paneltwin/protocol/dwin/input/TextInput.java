package io.paneltwin.protocol.dwin.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.dwin.drawing.Display;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Point;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.TextStyle;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A line of text that the user types with touch buttons, and the host gets when it is finished. */
@API(status = INTERNAL)
public final class TextInput {
  static final int MAX_LENGTH = 64;

  private static final int CURRENT_PAGE = 0xFFFF;
  private static final int ESCAPE = 0xF0;
  private static final int ENTER = 0xF1;
  private static final int BACKSPACE = 0xF2;
  private static final int PAGE_UP = 0xF3;
  private static final int PAGE_DOWN = 0xF4;
  private static final int CAPS_LOCK = 0xF5;
  private static final int RETURN = 0xFD;

  /**
   * What the host asked for.
   *
   * @param most the limit in bytes
   * @param list where Chinese characters are offered; null for ASCII input
   */
  record Form(
      int page,
      Point place,
      int most,
      int size,
      boolean masked,
      short color,
      @Nullable PinyinCandidates list) {}

  private final Display display;
  private final Lettering lettering;
  private final Deque<byte[]> characters = new ArrayDeque<>();
  private @Nullable Form form;
  private Consumer<byte[]> whenDone = text -> {};
  private short paper;
  private boolean capsLock;

  /** The caps lock button, while it is shown inverted. */
  private @Nullable Area lit;

  public TextInput(Display display, Lettering lettering) {
    this.display = display;
    this.lettering = lettering;
  }

  /** Returns the colour at a point, from which a field takes its background. */
  static short paperAt(Canvas canvas, Point place) {
    return canvas.shows(place.x(), place.y()) ? canvas.get(place.x(), place.y()) : 0;
  }

  void open(Form asked, byte[] initial, Consumer<byte[]> done) {
    close();
    form = asked;
    whenDone = done;
    paper = paperAt(display.presenter.canvas(), asked.place);
    characters.clear();
    int at = 0;
    while (at < initial.length) {
      int end = Math.min(at + (asked.list != null && initial[at] < 0 ? 2 : 1), initial.length);
      append(Arrays.copyOfRange(initial, at, end));
      at = end;
    }
    draw();
  }

  public void close() {
    if (form != null && form.list != null) {
      form.list.clear();
      draw();
    }
    setCapsLock(false, null);
    form = null;
  }

  public boolean isActive() {
    return form != null;
  }

  /** Returns the page whose buttons are the keys. */
  public int page() {
    return form == null || form.page == CURRENT_PAGE ? display.currentPicture() : form.page;
  }

  /** Takes a touch if it is on an offered character. */
  boolean pickCandidate(int x, int y) {
    byte[] picked = form == null || form.list == null ? null : form.list.pick(x, y);
    if (picked != null) {
      append(picked);
      draw();
    }
    return picked != null;
  }

  /** Takes a key, and the place of its button if that can be seen. */
  void type(int key, @Nullable Area button) {
    if (form == null) {
      return;
    }
    PinyinCandidates list = form.list;
    boolean letter = (key | 0x20) >= 'a' && (key | 0x20) <= 'z';
    int character = letter && capsLock ? key ^ 0x20 : key;
    if (key == ESCAPE || key == RETURN || (key == ENTER && list == null)) {
      close();
      whenDone.accept(key == ESCAPE ? new byte[0] : text());
    } else if (key == CAPS_LOCK) {
      setCapsLock(!capsLock, button);
    } else if (key == BACKSPACE && (list == null || !list.erase())) {
      characters.pollLast();
    } else if (list != null && (key == PAGE_UP || key == PAGE_DOWN)) {
      list.turnPage(key == PAGE_UP ? -1 : 1);
    } else if (list != null && key == ENTER) {
      list.letters().chars().forEach(typed -> append(new byte[] {(byte) typed}));
      list.clear();
    } else if (list != null && letter) {
      list.add((char) character);
    } else if (key >= ' ' && key <= '~') {
      append(new byte[] {(byte) character});
    }
    draw();
  }

  /** Call it after the page has changed under the field. */
  void redraw() {
    lit = null;
    draw();
  }

  private void draw() {
    if (form == null) {
      return;
    }
    Canvas canvas = display.presenter.canvas();
    byte[] text = text();
    byte[] line = new byte[form.most];
    int start = line.length - text.length;
    Arrays.fill(line, 0, start, (byte) ' ');
    System.arraycopy(text, 0, line, start, text.length);
    if (form.masked) {
      Arrays.fill(line, start, line.length, (byte) '*');
    }
    TextStyle style =
        form.list == null ? lettering.ascii(form.size) : PinyinCandidates.style(lettering);
    style.colors(form.color, paper);
    lettering.drawLine(canvas, form.place.x() + 1, form.place.y(), line, 0, line.length);
    if (form.list != null) {
      form.list.draw(canvas, lettering);
    }
  }

  private void append(byte[] character) {
    if (form != null && text().length + character.length <= form.most) {
      characters.addLast(character);
    }
  }

  private byte[] text() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    characters.forEach(text::writeBytes);
    return text.toByteArray();
  }

  private void setCapsLock(boolean on, @Nullable Area button) {
    capsLock = on;
    Area changing = on ? button : lit;
    if (changing != null) {
      Rectangles.invert(
          display.presenter.canvas(),
          changing.x(),
          changing.y(),
          changing.width(),
          changing.height());
    }
    lit = on ? button : null;
  }
}
