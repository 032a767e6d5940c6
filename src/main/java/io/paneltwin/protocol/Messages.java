package io.paneltwin.protocol;

import java.nio.ByteBuffer;
import java.util.List;

/** What a dialect sends, declared so that the console can name it and its fields. */
public final class Messages {
  private static final int FRAMING = 5;

  private final CommandTable<Void> framed = new CommandTable<>();
  private final CommandTable<Void> bare = new CommandTable<>();

  /** Declares one that lies between AA and the tail. */
  public Messages frame(int opcode, String name, Field... fields) {
    return add(framed.command(opcode, name, "").takes(fields));
  }

  /** The same, ending in text if {@code rest} is "text", and else in bytes. */
  public Messages frame(int opcode, String name, List<Field> fields, String rest) {
    return add(framed.command(opcode, name, "").takes(fields.toArray(new Field[0])), rest);
  }

  /** Declares one without a header or tail, by its first byte. */
  public Messages bare(int first, String name, Field... fields) {
    return add(bare.command(first, name, "").takes(fields));
  }

  public Messages bareText(int first, String name) {
    return add(bare.command(first, name, ""), "text");
  }

  /** Returns a message's name and fields; empty if it is not known. */
  public String describe(byte[] message) {
    boolean inFrame =
        message.length > FRAMING
            && message[0] == (byte) Reply.HEADER
            && ByteBuffer.wrap(message).getInt(message.length - 4) == Reply.TAIL;
    int data = inFrame ? 2 : 1;
    int end = inFrame ? message.length - 4 : message.length;
    Command<Void> form =
        (inFrame ? framed : bare).find(message[data - 1] & 0xFF, message, data, end);
    if (form == null) {
      return "";
    }
    StringBuilder line = new StringBuilder(form.name);
    form.layout.trace(new Args(() -> 0).reset(message, data, end, false), line);
    return line.toString();
  }

  private Messages add(Command.Builder<Void> form, String rest) {
    return add(rest.equals("text") ? form.thenText(rest) : form.thenBytes(rest));
  }

  private Messages add(Command.Builder<Void> form) {
    form.runs((nobody, in) -> {});
    return this;
  }
}
