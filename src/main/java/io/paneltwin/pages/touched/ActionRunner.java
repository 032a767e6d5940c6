package io.paneltwin.pages.touched;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.PageEvents;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.pages.scene.ElementContext;
import java.util.function.IntConsumer;

/** Carries out what keys do. */
final class ActionRunner {
  final PageEvents events;
  private final ElementContext context;
  private final OpenKeyboard keyboard;
  private final TextEditor editor;

  private final IntConsumer showPage;
  private final boolean reportsValues;

  /** With {@code reportsValues}, a control reports what it sets even if it asks for no reports. */
  ActionRunner(
      ElementContext context,
      OpenKeyboard keyboard,
      PageEvents events,
      IntConsumer showPage,
      boolean reportsValues) {
    this.reportsValues = reportsValues;
    this.context = context;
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
      case ASSIGN, ADD, SUBTRACT, ADD_WRAP, XOR -> {
        if (target.size() > 0) {
          target.set(calculate(action));
        } else if (action.operation() == Operation.ASSIGN) {
          context.storeText(string, context.codePage.encode(action.characters()), length);
        }
        reportValue(action.report(), target);
      }
      case CONCATENATE -> {
        editor.insert(string, context.codePage.encode(action.characters()), length);
        reportValue(action.report(), target);
      }
      case TO_BUFFER -> {
        editor.load(action);
        reportEdit(action.report(), Variables.BUFFER);
      }
      case FROM_BUFFER -> store(action);
      case KEYBOARD, KEYPAD, BACKLIGHT, CLOCK, MENU -> keyboard.open(action);
      case APPEND -> {
        editor.insert(
            string, context.codePage.encode(keyboard.choose(action.characters())), length);
        reportEdit(action.report(), string);
      }
      case DELETE -> {
        editor.delete(string);
        reportEdit(action.report(), string);
      }
      case LEFT, RIGHT -> keyboard.moveCursor(action.operation() == Operation.LEFT);
      case CAPS -> keyboard.toggleCaps();
      case ENTER -> {
        Action asking = keyboard.asking();
        if (asking == null || store(asking)) {
          keyboard.close();
        }
      }
      case ESCAPE -> keyboard.close();
      case NONE -> {}
    }
    if (action.page() != Node.NONE) {
      showPage.accept(action.page());
    }
  }

  void openList(OptionList list) {
    keyboard.openList(list);
  }

  void closeList() {
    keyboard.closeList();
  }

  void reportKey(Control.Report report, boolean down) {
    if (down ? report.press() : report.release() || reportsAnyway(report)) {
      events.key(report.page(), report.id(), down);
    }
  }

  void reportValue(Control.Report report, Binding value) {
    if (report.press() || report.release() || reportsAnyway(report) || alwaysReportsValue(report)) {
      events.value(value.address(), value.size());
    }
  }

  /** What is typed on an open keyboard is reported only once it is entered. */
  private void reportEdit(Control.Report report, int address) {
    if (alwaysReportsValue(report) && keyboard.asking() == null) {
      events.value(address, Variables.sizeAt(address));
    }
  }

  private boolean alwaysReportsValue(Control.Report report) {
    return reportsValues && report.page() != Node.NONE;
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
    long step = action.operation() == Operation.SUBTRACT ? -action.value() : action.value();
    boolean overflows = ((old ^ (old + step)) & (step ^ (old + step))) < 0;
    long sum = overflows ? (step < 0 ? Long.MIN_VALUE : Long.MAX_VALUE) : old + step;
    return switch (action.operation()) {
      case ASSIGN -> action.value();
      case XOR -> old ^ action.value();
      case ADD_WRAP -> sum > target.max() ? target.min() : sum < target.min() ? target.max() : sum;
      default -> Math.max(target.min(), Math.min(sum, target.max()));
    };
  }
}
