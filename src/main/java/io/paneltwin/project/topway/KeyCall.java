package io.paneltwin.project.topway;

import static io.paneltwin.pages.format.properties.ActionProperties.CHARACTERS;
import static io.paneltwin.pages.format.properties.ActionProperties.DO;
import static io.paneltwin.pages.format.properties.ActionProperties.ENTRY_LENGTH;
import static io.paneltwin.pages.format.properties.ActionProperties.VALUE;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.SIGNED;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.text.CodePage;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a Topway key or page function does.
 *
 * @param variable {@link Node#NONE} if it has none
 * @param operand a number in decimal or hex, or text, as the editor's user typed it
 * @param length the most bytes that may be entered
 * @param codePage turns the character codes of an operand into text
 */
@API(status = INTERNAL)
public record KeyCall(
    Operation operation,
    int variable,
    String operand,
    boolean unsigned,
    long min,
    long max,
    int length,
    CodePage codePage) {
  private static final int FIRST_NUMBER = 0x020000;
  private static final int LONGEST_ENTRY = 127;

  /** Sets the properties that say the same, unless it makes no sense. Returns whether it did. */
  boolean fill(NodeBuilder key, Consumer<String> notes) {
    boolean isString = variable < FIRST_NUMBER;
    if (operation == Operation.NONE) {
      return false;
    }
    if (operation.needsVariable() && variable == Node.NONE) {
      notes.accept("it has no variable for its operation, " + Choices.word(operation));
      return false;
    }
    if (operation == Operation.CONCATENATE && !isString) {
      notes.accept("it concatenates to a number, which is not supported");
      return false;
    }
    key.set(DO, operation)
        .set(VARIABLE, ElementDraft.optional(variable))
        .set(SIGNED, (unsigned && !isString) ? false : null);
    switch (operation) {
      case ASSIGN -> {
        if (isString) {
          key.set(CHARACTERS, operand);
        } else {
          key.set(VALUE, number(notes));
        }
      }
      case XOR -> key.set(VALUE, number(notes));
      case ADD, SUBTRACT, ADD_WRAP -> limit(key.set(VALUE, number(notes)));
      case KEYBOARD, KEYPAD, FROM_BUFFER -> limit(key);
      case CONCATENATE -> limit(key.set(CHARACTERS, operand));
      case APPEND -> limit(key.set(CHARACTERS, characters(notes)));
      default -> {}
    }
    return true;
  }

  /** An unknown operation with a pop-up of its own at least opens it, as a keyboard or a menu. */
  public static Operation guess(boolean hasPopup, int variable) {
    return !hasPopup ? Operation.NONE : variable == Node.NONE ? Operation.MENU : Operation.KEYBOARD;
  }

  /** Returns the note for an operation that is not known, and what was made of it. */
  public static String unknown(String what, Operation guess) {
    return what
        + " is not known, so it "
        + (guess == Operation.NONE ? "is left out" : "is taken as " + Choices.word(guess));
  }

  /** Returns bytes in the project's code page as text. */
  public static String decode(CodePage codePage, byte[] bytes) {
    char[] characters = new char[bytes.length];
    return new String(characters, 0, codePage.decode(bytes, 0, bytes.length, characters));
  }

  /** Reads a number in decimal, or in hex after 0x. Returns null for anything else. */
  public static @Nullable Long parse(String text) {
    String number = text.strip();
    if (number.matches("0[xX]\\p{XDigit}{1,16}")) {
      return Long.parseUnsignedLong(number.substring(2), 16);
    }
    return number.matches("[-+]?\\d{1,18}") ? Long.valueOf(number) : null;
  }

  private void limit(NodeBuilder key) {
    if (variable < FIRST_NUMBER) {
      key.set(ENTRY_LENGTH, length < 1 || length >= LONGEST_ENTRY ? null : length);
    } else if (min <= max) {
      key.set(MIN, min).set(MAX, max);
    }
  }

  /** Null leaves the default, which is 1. */
  private @Nullable Long number(Consumer<String> notes) {
    Long number = parse(operand);
    if (number == null) {
      notes.accept(
          (operand.isEmpty() ? "it has no operand" : "its operand is not a number")
              + ", so 1 is used");
    }
    return number;
  }

  /** The operand 0x4161 stands for A with caps on, and a without. */
  private String characters(Consumer<String> notes) {
    if (operand.isEmpty()) {
      notes.accept("it has no character to append");
    }
    return operand.matches("0[xX](\\p{XDigit}{2}){1,2}")
        ? decode(codePage, HexFormat.of().parseHex(operand.substring(2))).replace("\0", "")
        : operand;
  }
}
