package io.paneltwin.editor.json;

import java.util.ArrayList;
import java.util.List;

/** A JSON value exactly as it is written: a scalar, or brackets with entries between them. */
final class Value {
  /** A member of an object or an item of a list, with the spaces and comments around it. */
  static final class Entry {
    /** What precedes it: the end of the line before, comments, and its indent. */
    String above = "";

    /** Of a member, all from the name's first quote up to the value. */
    String label = "";

    String name = "";
    Value value;
    String beforeComma = "";

    /** A comment that follows it on its line. */
    String beside = "";

    Entry(Value value) {
      this.value = value;
    }

    boolean startsLine() {
      return lineStart(above) > 0;
    }

    /** Returns the indent of its line, given that of the line with the opening bracket. */
    String indent(String outer) {
      String line = above.substring(lineStart(above));
      return startsLine() ? line.substring(0, line.length() - line.stripLeading().length()) : outer;
    }
  }

  /** A scalar's whole text, or the opening bracket. */
  final String opening;

  final List<Entry> entries = new ArrayList<>();

  /** A comment that follows the opening bracket on its line. */
  String beside = "";

  String beforeClosing = "";
  boolean trailingComma;

  Value(String opening) {
    this.opening = opening;
  }

  boolean isObject() {
    return opening.equals("{");
  }

  boolean isList() {
    return opening.equals("[");
  }

  boolean spansLines() {
    return entries.stream().anyMatch(entry -> entry.startsLine() || entry.value.spansLines());
  }

  /** Returns the place of the entry with a name or an index, or -1. */
  int find(String step) {
    for (int i = 0; i < entries.size(); i++) {
      if (step.equals(isObject() ? entries.get(i).name : Integer.toString(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Returns where the last line of a text starts. */
  static int lineStart(String text) {
    return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  }

  /** Appends its text. Where an edit has put something behind a comment, a line is ended. */
  void write(StringBuilder out, String newline) {
    out.append(opening);
    if (!isObject() && !isList()) {
      return;
    }
    String comment = beside;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      out.append(join(comment, entry.above, newline)).append(entry.label);
      entry.value.write(out, newline);
      out.append(entry.beforeComma).append(i + 1 < entries.size() || trailingComma ? "," : "");
      comment = entry.beside;
    }
    out.append(join(comment, beforeClosing, newline)).append(isObject() ? '}' : ']');
  }

  private static String join(String comment, String space, String newline) {
    boolean ended = comment.isEmpty() || space.startsWith("\n") || space.startsWith("\r");
    return comment + (ended ? "" : newline) + space;
  }
}
