package io.paneltwin.pages.touched;

import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.scene.ElementContext;
import io.paneltwin.pages.scene.Page;
import io.paneltwin.pages.scene.Popup;
import io.paneltwin.pages.scene.Scene;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keyboard, dialog or menu that is open, if any: a built-in one, or a pop-up of the page. A
 * drop-down's list may lie over a pop-up.
 */
final class OpenKeyboard {
  final TextEditor editor;

  private final ElementContext context;
  private final Scene scene;
  private final DialogLayouts dialogs;
  private final Runnable onClose;
  private @Nullable Action asking;
  private @Nullable Popup popup;
  private boolean dialogOpen;
  private boolean listOpen;
  private boolean caps;

  OpenKeyboard(ElementContext context, Scene scene, Runnable onClose) {
    this.context = context;
    this.scene = scene;
    this.onClose = onClose;
    editor = new TextEditor(context);
    dialogs = new DialogLayouts(context.screen, context.smooth);
  }

  boolean isOpen() {
    return dialogOpen || listOpen || popup != null;
  }

  /** While one is open, only its own elements can be touched. */
  boolean allows(Element element) {
    return (dialogOpen || listOpen)
        ? element.page == Node.NONE
        : popup == null || element.owner == popup;
  }

  /** Returns the action whose variable is being entered. */
  @Nullable Action asking() {
    return asking;
  }

  int lengthLimit(Action action) {
    return asking == null ? action.length() : asking.length();
  }

  void open(Action action) {
    Popup own = popupOf(action);
    if (own == null && action.operation() == Operation.MENU) {
      return;
    }
    close();
    if (action.operation() == Operation.KEYBOARD || action.operation() == Operation.KEYPAD) {
      asking = action;
      context.cursor = 0;
      if (action.target().size() == 0) {
        editor.load(action);
      } else {
        context.variables.set(Variables.BUFFER, 1, 0);
      }
    }
    popup = own;
    if (own != null) {
      own.open = true;
    }
    dialogOpen = popup == null;
    showDialog(action.operation());
  }

  void openList(OptionList list) {
    listOpen = true;
    scene.setDialog(list);
  }

  void closeList() {
    listOpen = false;
    scene.setDialog();
  }

  void close() {
    if (isOpen()) {
      if (popup != null) {
        popup.open = false;
      }
      scene.setDialog();
      onClose.run();
    }
    popup = null;
    asking = null;
    dialogOpen = false;
    listOpen = false;
    caps = false;
    context.cursor = -1;
  }

  void moveCursor(boolean left) {
    editor.moveCursor(left);
    scene.invalidate(Variables.BUFFER, Variables.STRING_SIZE);
  }

  void toggleCaps() {
    caps = !caps;
    if (asking != null) {
      showDialog(asking.operation());
    }
  }

  /** Of a key's two characters, the first is the one with caps on. */
  String choose(String characters) {
    return characters.length() != 2
        ? characters
        : caps ? characters.substring(0, 1) : characters.substring(1);
  }

  /** A key that lies in a pop-up has none, as pop-ups do not nest. */
  private @Nullable Popup popupOf(Action action) {
    for (Element element : scene.page().elements) {
      if (element instanceof Popup found
          && found.id == action.popup()
          && found.page == action.report().page()) {
        return found;
      }
    }
    return null;
  }

  private void showDialog(Operation opener) {
    scene.setDialog(
        dialogOpen
            ? new Page(context, dialogs.page(opener, caps, asking), Map.of(), Controls::create)
                .elements
            : new Element[0]);
  }
}
