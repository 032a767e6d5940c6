package io.paneltwin.project.topway.compiled;

import static io.paneltwin.pages.format.properties.ActionProperties.KEYBOARD_POPUP;

import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.project.topway.ElementDraft;
import io.paneltwin.project.topway.KeyCall;
import io.paneltwin.text.CodePage;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns a touch key's record into a key. The numbers are offsets in the record. */
final class ThmtKeys {
  private static final int POPUP_KEYBOARD = 0x0C;
  private static final int UNSIGNED = 0x80;
  private static final Map<Integer, Operation> OPERATIONS =
      Map.ofEntries(
          Map.entry(0x00, Operation.NONE),
          Map.entry(0x02, Operation.KEYBOARD),
          Map.entry(0x03, Operation.BACKLIGHT),
          Map.entry(0x04, Operation.CLOCK),
          Map.entry(POPUP_KEYBOARD, Operation.KEYBOARD),
          Map.entry(0x80, Operation.ASSIGN),
          Map.entry(0x81, Operation.ADD),
          Map.entry(0x82, Operation.SUBTRACT),
          Map.entry(0x86, Operation.DELETE),
          Map.entry(0x87, Operation.TO_BUFFER),
          Map.entry(0x89, Operation.ENTER),
          Map.entry(0x8A, Operation.ESCAPE),
          Map.entry(0x8B, Operation.CAPS),
          Map.entry(0x8C, Operation.APPEND),
          Map.entry(0x9B, Operation.LEFT),
          Map.entry(0x9C, Operation.RIGHT));

  private ThmtKeys() {}

  /** {@code popups} has the ids of the pop-ups on the key's page. */
  static void add(ElementDraft key, ThmtRecord r, Set<Integer> popups, CodePage codePage) {
    int code = r.u8(52);
    boolean opensPopup =
        popups.contains(r.u16(124)) && (code == POPUP_KEYBOARD || !OPERATIONS.containsKey(code));
    Operation operation = OPERATIONS.get(code);
    if (operation == null) {
      operation = KeyCall.guess(opensPopup, r.variable(28));
      key.note(KeyCall.unknown(String.format(Locale.ROOT, "the operation %02X", code), operation));
    }
    KeyCall call =
        new KeyCall(
            operation,
            r.variable(28),
            KeyCall.decode(codePage, r.string(53, 61)),
            r.u8(116) == UNSIGNED,
            r.i64(40),
            r.i64(32),
            r.u16(122),
            codePage);
    key.key(r.u8(48) & 3, r.reference(114), r.u8(49) & 3, r.reference(120), r.variable(128), call)
        .set(KEYBOARD_POPUP, opensPopup ? r.u16(124) : null);
  }
}
