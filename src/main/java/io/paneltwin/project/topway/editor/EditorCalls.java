package io.paneltwin.project.topway.editor;

import static io.paneltwin.pages.format.properties.ActionProperties.KEYBOARD_POPUP;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.project.topway.ElementDraft;
import io.paneltwin.project.topway.KeyCall;
import io.paneltwin.project.topway.ModuleSettings;
import io.paneltwin.project.topway.ProjectDraft;
import io.paneltwin.text.CodePage;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Turns the editor's touch keys and page functions into ours. Both name their operation as text.
 */
final class EditorCalls {
  /** By the editor's name, in lower case and without spaces. */
  private static final Map<String, Operation> OPERATIONS =
      Map.ofEntries(
          Map.entry("", Operation.NONE),
          Map.entry("none", Operation.NONE),
          Map.entry("keyboardenglish", Operation.KEYBOARD),
          Map.entry("keyboardenglish(pip)", Operation.KEYBOARD),
          Map.entry("adjustbacklight", Operation.BACKLIGHT),
          Map.entry("adjustrtc", Operation.CLOCK),
          Map.entry("pipmenu", Operation.MENU),
          Map.entry("vp:=value", Operation.ASSIGN),
          Map.entry("vp:=vp+value", Operation.ADD),
          Map.entry("vp:=vp-value", Operation.SUBTRACT),
          Map.entry("vp:=vp+value,loop", Operation.ADD_WRAP),
          Map.entry("vp:=vp-value,loop", Operation.ADD_WRAP),
          Map.entry("vp:=vpxorvalue", Operation.XOR),
          Map.entry("vp:=concatenate(vp,value)", Operation.CONCATENATE),
          Map.entry("vp:=dellastchar(vp)", Operation.DELETE),
          Map.entry("buff:=vp", Operation.TO_BUFFER),
          Map.entry("vp:=buff", Operation.FROM_BUFFER),
          Map.entry("buf:=con(buff,cap/nom(byte0/byte1))", Operation.APPEND),
          Map.entry("movecursorleft", Operation.LEFT),
          Map.entry("movecursorright", Operation.RIGHT),
          Map.entry("enter", Operation.ENTER),
          Map.entry("esc", Operation.ESCAPE));

  private final ProjectDraft project;
  private final CodePage codePage = new CodePage(ModuleSettings.USA, ModuleSettings.GB2312);

  EditorCalls(ProjectDraft project) {
    this.project = project;
  }

  /** With {@code hasPopup}, the page has a pop-up with the key's id. */
  void addKey(ElementDraft draft, EditorElement key, boolean hasPopup) {
    Operation operation = operation(key.call, hasPopup, key.address(), draft::note);
    if (operation == Operation.MENU && !hasPopup) {
      draft.note("its menu shows no page, so it is left out");
      operation = Operation.NONE;
    }
    KeyCall call =
        new KeyCall(
            operation,
            key.address(),
            operand(key.call, key.value),
            key.format.equalsIgnoreCase("Unsigned"),
            key.min,
            key.max,
            key.a,
            codePage);
    int look = key.b >= 0 && key.b <= 3 ? key.b : 0;
    draft
        .key(
            look,
            References.id(look == 2 ? "DI" : "DP", key.picture),
            key.n[7],
            References.id("PG", key.page),
            key.enable(),
            call)
        .set(KEYBOARD_POPUP, hasPopup ? key.id : null)
        .set(KEY_COLOR, look == 2 ? ElementDraft.optional(key.keyColor()) : null);
  }

  void addFunction(int page, EditorPage.EntryFunction function) throws IOException {
    Consumer<String> notes = text -> project.note(page, "function " + function.id() + ": " + text);
    int variable = References.variable(function.variable());
    Operation operation = operation(function.call(), false, variable, notes);
    if (operation != Operation.NONE) {
      long min = Objects.requireNonNullElse(KeyCall.parse(function.min()), Long.MIN_VALUE);
      long max = Objects.requireNonNullElse(KeyCall.parse(function.max()), Long.MAX_VALUE);
      // A function has no setting for its sign, but limits of 0 and 65535 give it away.
      boolean unsigned = min >= 0 && (max == 0xFFFF || max == 0xFFFFFFFFL);
      project.addFunction(
          page,
          new KeyCall(
              operation,
              variable,
              operand(function.call(), function.value()),
              unsigned,
              min,
              max,
              0,
              codePage),
          notes);
    }
  }

  private static Operation operation(
      String call, boolean hasPopup, int variable, Consumer<String> notes) {
    String name = plain(call);
    Operation operation = OPERATIONS.get(name);
    if (operation == null) {
      if (name.contains("keyboard") && variable != Node.NONE) {
        operation = name.contains("num") ? Operation.KEYPAD : Operation.KEYBOARD;
      } else {
        operation = name.startsWith("cap") ? Operation.CAPS : KeyCall.guess(hasPopup, variable);
      }
      notes.accept(KeyCall.unknown("the call \"" + call + "\"", operation));
    }
    return operation;
  }

  /** Subtracting in a loop is adding the opposite. */
  private static String operand(String call, String value) {
    return plain(call).endsWith("-value,loop")
        ? Long.toString(-Objects.requireNonNullElse(KeyCall.parse(value), 1L))
        : value;
  }

  private static String plain(String call) {
    return call.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
  }
}
