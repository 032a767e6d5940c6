package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One form of one opcode.
 *
 * @param <C> what its handler acts on
 */
public final class Command<C> {
  /** Takes the fields, calls one drawing or storage operation, and replies. */
  public interface Handler<C> {
    void run(C context, Args in) throws IOException;
  }

  final int opcode;
  final String name;
  final String summary;
  final String unconfirmed;
  final Layout layout;
  final Handler<C> handler;

  private Command(Builder<C> builder, Handler<C> handler) {
    this.opcode = builder.opcode;
    this.name = builder.name;
    this.summary = builder.summary;
    this.unconfirmed = builder.unconfirmed;
    this.layout =
        new Layout(
            builder.fixed,
            builder.item,
            builder.leastItems,
            builder.rest,
            builder.restIsText,
            builder.wholeItems);
    this.handler = handler;
  }

  @Override
  public String toString() {
    return Hex.of(opcode) + " " + name;
  }

  /** A declaration in the making; {@link #runs} adds it to its table. */
  public static final class Builder<C> {
    private final CommandTable<C> table;
    private final int opcode;
    private final String name;
    private final String summary;
    private String unconfirmed = "";
    private Field[] fixed = {};
    private Field[] item = {};
    private int leastItems;
    private @Nullable String rest;
    private boolean restIsText;
    private boolean wholeItems;

    Builder(CommandTable<C> table, int opcode, String name, String summary) {
      this.table = table;
      this.opcode = opcode;
      this.name = name;
      this.summary = summary;
    }

    /** Adds fixed fields. */
    public Builder<C> takes(Field... fields) {
      int count = fixed.length;
      fixed = Arrays.copyOf(fixed, count + fields.length);
      System.arraycopy(fields, 0, fixed, count, fields.length);
      return this;
    }

    /** Ends the data with a list of one or more items. */
    public Builder<C> thenEach(Field... fields) {
      leastItems = 1;
      return thenAny(fields);
    }

    /** Ends the data with a list that may be empty. */
    public Builder<C> thenAny(Field... fields) {
      item = fields.clone();
      return this;
    }

    /** Leaves a frame whose list ends in part of an item to the opcode's later forms. */
    @API(status = INTERNAL)
    public Builder<C> inWholeItems() {
      wholeItems = true;
      return this;
    }

    public Builder<C> thenBytes(String label) {
      rest = label;
      return this;
    }

    public Builder<C> thenText(String label) {
      restIsText = true;
      return thenBytes(label);
    }

    /** Notes a choice made where the manual is silent and no module was at hand to ask. */
    public Builder<C> unconfirmed(String ruling) {
      unconfirmed = ruling;
      return this;
    }

    public void runs(Handler<C> handler) {
      table.add(new Command<>(this, handler));
    }
  }
}
