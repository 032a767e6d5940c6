package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keyboard or dialog that is open, if any: a built-in one, or a pop-up of the page. */
final class Keyboard {
  final TextEditor editor;

  private final Stage stage;
  private final Scene scene;
  private final Dialogs dialogs;
  private final Runnable onClose;
  private @Nullable Action asking;
  private @Nullable Popup popup;
  private boolean dialogOpen;
  private boolean caps;

  Keyboard(Stage stage, Scene scene, Size screen, Runnable onClose) {
    this.stage = stage;
    this.scene = scene;
    this.onClose = onClose;
    editor = new TextEditor(stage);
    dialogs = new Dialogs(screen);
  }

  boolean isOpen() {
    return dialogOpen || popup != null;
  }

  /** While one is open, only its own elements can be touched. */
  boolean allows(Element element) {
    return dialogOpen ? element.page == Node.NONE : popup == null || element.owner == popup;
  }

  /** Returns the action whose variable is being entered. */
  @Nullable Action asking() {
    return asking;
  }

  int lengthLimit(Action action) {
    return asking == null ? action.length() : asking.length();
  }

  void open(Action action) {
    close();
    if (action.operation().startsWith("key")) {
      asking = action;
      stage.cursor = 0;
      if (action.target().size() == 0) {
        editor.load(action);
      } else {
        stage.variables.set(Variables.BUFFER, 1, 0);
      }
    }
    for (Element element : scene.page().elements) {
      if (element instanceof Popup found && found.id == action.popup()) {
        popup = found;
        found.open = true;
      }
    }
    dialogOpen = popup == null;
    showDialog(action.operation());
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
    caps = false;
    stage.cursor = -1;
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

  private void showDialog(String name) {
    scene.setDialog(
        dialogOpen
            ? new Page(stage, dialogs.page(name, caps, asking), Map.of()).elements
            : new Element[0]);
  }
}
