package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import java.util.function.IntConsumer;

/** Carries out what keys do. */
final class Actions {
  final PageEvents events;
  private final Stage stage;
  private final Keyboard keyboard;
  private final TextEditor editor;

  private final IntConsumer showPage;

  Actions(Stage stage, Keyboard keyboard, PageEvents events, IntConsumer showPage) {
    this.stage = stage;
    this.keyboard = keyboard;
    this.events = events;
    this.showPage = showPage;
    editor = keyboard.editor;
  }

  void run(Action action) {
    Binding target = action.target();
    int string = target.address() == Node.NONE ? Variables.BUFFER : target.address();
    int length = keyboard.lengthLimit(action);
    switch (action.operation()) {
      case "assign", "add", "subtract", "add-wrap", "xor" -> {
        if (target.size() > 0) {
          target.set(calculate(action));
        } else if (action.operation().equals("assign")) {
          editor.replace(string, stage.codePage.encode(action.characters()), length);
        }
        reportValue(action.report(), target);
      }
      case "concatenate" -> {
        editor.insert(string, stage.codePage.encode(action.characters()), length);
        reportValue(action.report(), target);
      }
      case "to-buffer" -> editor.load(action);
      case "from-buffer" -> store(action);
      case "keyboard", "keypad", "backlight", "clock" -> keyboard.open(action);
      case "append" ->
          editor.insert(
              string, stage.codePage.encode(keyboard.choose(action.characters())), length);
      case "delete" -> editor.delete(string);
      case "left", "right" -> keyboard.moveCursor(action.operation().equals("left"));
      case "caps" -> keyboard.toggleCaps();
      case "enter" -> {
        Action asking = keyboard.asking();
        if (asking == null || store(asking)) {
          keyboard.close();
        }
      }
      case "escape" -> keyboard.close();
      default -> {}
    }
    if (action.page() != Node.NONE) {
      showPage.accept(action.page());
    }
  }

  void reportKey(Control.Report report, boolean down) {
    if (down ? report.press() : report.release() || reportsAnyway(report)) {
      events.key(report.page(), report.id(), down);
    }
  }

  void reportValue(Control.Report report, Binding value) {
    if (report.press() || report.release() || reportsAnyway(report)) {
      events.value(value.address(), value.size());
    }
  }

  /** The keys of the built-in dialogs are never the host's business. */
  private boolean reportsAnyway(Control.Report report) {
    return events.reportsAllKeys() && report.page() != Node.NONE;
  }

  private boolean store(Action action) {
    boolean stored = editor.store(action);
    if (stored) {
      reportValue(action.report(), action.target());
    }
    return stored;
  }

  private static long calculate(Action action) {
    Binding target = action.target();
    long old = target.get();
    long step = action.operation().equals("subtract") ? -action.value() : action.value();
    boolean overflows = ((old ^ (old + step)) & (step ^ (old + step))) < 0;
    long sum = overflows ? (step < 0 ? Long.MIN_VALUE : Long.MAX_VALUE) : old + step;
    return switch (action.operation()) {
      case "assign" -> action.value();
      case "xor" -> old ^ action.value();
      case "add-wrap" ->
          sum > target.max() ? target.min() : sum < target.min() ? target.max() : sum;
      default -> Math.max(target.min(), Math.min(sum, target.max()));
    };
  }
}
