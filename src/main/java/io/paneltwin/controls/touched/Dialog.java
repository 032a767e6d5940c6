package io.paneltwin.controls.touched;

import static java.util.Objects.requireNonNull;

import io.paneltwin.controls.Patch;
import io.paneltwin.controls.Scene;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Size;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keypad, keyboard or pop-up that is open, if any is. Its keys are the plain keys of a page:
 * either of one whose picture is pasted over this one, or of the page that shows.
 */
final class Dialog implements Behavior {
  /** The pressed picture of the key under the finger. */
  final Patch pressed;

  /** What is pasted, in the pixels of the keys' page, and how far that is moved. */
  final Area box = new Area();

  int dx;
  int dy;

  private final Scene scene;
  private final Buttons buttons;
  private final Patch pasted;
  private final Patch capsKey;
  private final Map<TouchKind, Entry> entries;

  private @Nullable Entry entry;
  private boolean elsewhere;
  private boolean capsLock;

  /** The page that it was opened on. */
  private int home;

  /** Whether a page change is its own doing, and so does not cancel it. */
  private boolean turning;

  Dialog(Press press, Buttons buttons) {
    this.buttons = buttons;
    scene = press.scene;
    pasted = new Patch(press.stage, scene);
    capsKey = new Patch(press.stage, scene);
    pressed = new Patch(press.stage, scene);
    entries = new EnumMap<>(TouchKind.class);
    entries.put(TouchKind.KEYPAD, new Keypad(press));
    entries.put(TouchKind.POP_UP, new PopUp(press));
    entries.put(TouchKind.SET_CLOCK, new ClockKeypad(press));
    entries.put(TouchKind.KEYBOARD, new Keyboard(press));
    scene.addAbove(pasted);
    scene.addAbove(capsKey);
    scene.addAbove(pressed);
    for (Entry each : entries.values()) {
      scene.addAbove(each);
    }
  }

  boolean isOpen() {
    return entry != null;
  }

  boolean isTyping() {
    return entry != null && !(entry instanceof PopUp);
  }

  /** Returns the page whose controls a finger reaches. */
  int keysPage() {
    return entry != null && elsewhere ? entry.keys().page().of(entry.record) : scene.page();
  }

  /** Takes a tap on a control that opens one, or on one of its keys. */
  @Override
  public void tap(Press press) {
    if (entry != null) {
      type(entry, press.button);
    } else if (entries.containsKey(press.button.kind)) {
      open(requireNonNull(entries.get(press.button.kind)), press);
    }
  }

  void pageChanged() {
    if (!turning) {
      close();
    }
  }

  private void open(Entry opened, Press press) {
    byte[] record = press.record;
    opened.record = record;
    TouchLayouts.KeysPlace keys = opened.keys();
    home = scene.page();
    elsewhere = keys.elsewhere().isSet(record);
    capsLock = false;
    if (elsewhere) {
      keys.box().of(record, box);
      dx = keys.x().signed(record) - box.x();
      dy = keys.y().signed(record) - box.y();
      pasted.show(keys.page().of(record), box, dx, dy, keys.transparency().of(record));
    } else {
      box.set(0, 0, Size.MAX_SIDE, Size.MAX_SIDE);
      press.turnPage();
    }
    entry = opened;
    opened.opener = press.button;
    opened.open = true;
    opened.begin();
    scene.invalidate(opened);
  }

  private void type(Entry typing, Button key) {
    int shifted = TouchLayouts.MODE.of(key.record);
    Entry.Outcome outcome = typing.take(capsLock && shifted != 0 ? shifted : key.code());
    scene.invalidate(typing);
    if (outcome != Entry.Outcome.OPEN) {
      finish(typing, outcome == Entry.Outcome.ACCEPTED, key.nextPage());
    } else if (key.code() == Entry.CAPS_LOCK && typing instanceof Keyboard) {
      capsLock = !capsLock;
      capsKey.show(capsLock ? key.pressedPicture() : -1, key.box, dx, dy, 0);
    }
    if (outcome == Entry.Outcome.OPEN && !elsewhere && key.nextPage() >= 0) {
      // A keyboard may have several pages. On any other, nothing could close it.
      turning = canClose(typing, key.nextPage());
      scene.show(key.nextPage());
      turning = false;
    }
  }

  private void finish(Entry typing, boolean accepted, int keysNextPage) {
    int page = scene.page();
    close();
    if (accepted) {
      typing.store();
    }
    int openers = !elsewhere ? home : accepted ? typing.opener.nextPage() : -1;
    // What was stored may itself have changed the page.
    int next = keysNextPage >= 0 ? keysNextPage : scene.page() == page ? openers : -1;
    if (next >= 0) {
      scene.show(next);
    }
  }

  private boolean canClose(Entry typing, int page) {
    List<Button> keys = buttons.of(page);
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).kind == TouchKind.PLAIN_KEY && typing.closesOn(keys.get(i).code())) {
        return true;
      }
    }
    return false;
  }

  private void close() {
    if (entry != null) {
      entry.open = false;
      entry.end();
      scene.invalidate(entry);
      entry = null;
      dx = 0;
      dy = 0;
      pasted.hide();
      capsKey.hide();
    }
  }
}
