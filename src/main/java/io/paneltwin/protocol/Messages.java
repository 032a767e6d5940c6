package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** What a dialect sends, declared so that the console can name it and its fields. */
public final class Messages {
  private static final int FRAMING = 5;

  /** A message whose fields follow printable text of any length. */
  private record AfterText(int opcode, String name, String label, Layout fields) {}

  private final CommandTable<Void> framed = new CommandTable<>();
  private final CommandTable<Void> bare = new CommandTable<>();
  private final List<AfterText> afterText = new ArrayList<>();
  private UnaryOperator<byte[]> toTailed = UnaryOperator.identity();

  /** Declares a second framing, by what turns its messages into ones with AA and the tail. */
  @API(status = INTERNAL)
  public Messages alsoFramed(UnaryOperator<byte[]> converter) {
    toTailed = converter;
    return this;
  }

  /** Returns an opcode and its data between AA and the tail, for a converter. */
  @API(status = INTERNAL)
  public static byte[] withTail(byte[] bytes, int from, int to) {
    return ByteBuffer.allocate(FRAMING + to - from)
        .put((byte) Reply.HEADER)
        .put(bytes, from, to - from)
        .putInt(Reply.TAIL)
        .array();
  }

  /** Declares one that lies between AA and the tail. */
  public Messages frame(int opcode, String name, Field... fields) {
    return add(framed.command(opcode, name, "").takes(fields));
  }

  /** The same, ending in text if {@code rest} is "text", and else in bytes. */
  public Messages frame(int opcode, String name, List<Field> fields, String rest) {
    return add(framed.command(opcode, name, "").takes(fields.toArray(new Field[0])), rest);
  }

  /** Declares one that ends in a list. */
  @API(status = INTERNAL)
  public Messages frameWithList(int opcode, String name, List<Field> fields, Field item) {
    return add(framed.command(opcode, name, "").takes(fields.toArray(new Field[0])).thenAny(item));
  }

  /** Declares one that starts with printable ASCII of any length, and ends in fields. */
  @API(status = INTERNAL)
  public Messages frameAfterText(int opcode, String name, String label, Field... fields) {
    afterText.add(
        new AfterText(
            opcode, name, label, new Layout(fields, new Field[0], 0, null, false, false)));
    return this;
  }

  /** Declares one without a header or tail, by its first byte. */
  public Messages bare(int first, String name, Field... fields) {
    return add(bare.command(first, name, "").takes(fields));
  }

  public Messages bareText(int first, String name) {
    return add(bare.command(first, name, ""), "text");
  }

  /** Returns a message's name and fields; empty if it is not known. */
  public String describe(byte[] sent) {
    byte[] message = toTailed.apply(sent);
    boolean inFrame =
        message.length > FRAMING
            && message[0] == (byte) Reply.HEADER
            && ByteBuffer.wrap(message).getInt(message.length - 4) == Reply.TAIL;
    int data = inFrame ? 2 : 1;
    int end = inFrame ? message.length - 4 : message.length;
    Command<Void> form =
        (inFrame ? framed : bare).find(message[data - 1] & 0xFF, message, data, end);
    if (form == null) {
      return inFrame ? describeAfterText(message, data, end) : "";
    }
    return withFields(
        form.name, form.layout, message, data, end - form.layout.remainder(end - data));
  }

  private String describeAfterText(byte[] message, int data, int end) {
    for (AfterText form : afterText) {
      int fields = end - form.fields.leastLength();
      if (form.opcode == (message[data - 1] & 0xFF)
          && fields > data
          && IntStream.range(data, fields).allMatch(at -> message[at] >= ' ')
          && form.fields.allows(new Args(() -> 0).reset(message, fields, end, false))) {
        String start = form.name + " " + form.label + "=" + Hex.quoted(message, data, fields);
        return withFields(start, form.fields, message, fields, end);
      }
    }
    return "";
  }

  private static String withFields(String start, Layout layout, byte[] message, int from, int to) {
    StringBuilder line = new StringBuilder(start);
    layout.trace(new Args(() -> 0).reset(message, from, to, false), line);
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
