package io.paneltwin.editor.json;

import io.paneltwin.pages.format.Json;
import java.io.IOException;

/** Cuts JSON into {@link Value}s without dropping a character. The text must be valid. */
final class ValueScanner {
  private static final String SPACES = " \t\r\n";

  private final String text;
  private int at;

  ValueScanner(String text) {
    this.text = text;
  }

  /** Reads spaces and comments. */
  String space() {
    int start = at;
    while (at < text.length()) {
      if (SPACES.indexOf(text.charAt(at)) >= 0) {
        at++;
      } else if (!skipComment()) {
        break;
      }
    }
    return text.substring(start, at);
  }

  String rest() {
    return text.substring(at);
  }

  Value value() throws IOException {
    char first = text.charAt(at);
    if (first != '{' && first != '[') {
      return new Value(scalar());
    }
    at++;
    Value value = new Value(String.valueOf(first));
    value.beside = commentOnThisLine();
    String space = space();
    while (text.charAt(at) != '}' && text.charAt(at) != ']') {
      Value.Entry entry = entry(value.isObject());
      entry.above = space;
      value.entries.add(entry);
      int end = at;
      String beforeComma = space();
      value.trailingComma = text.charAt(at) == ',';
      entry.beforeComma = value.trailingComma ? beforeComma : "";
      at = value.trailingComma ? at + 1 : end;
      entry.beside = commentOnThisLine();
      space = space();
    }
    value.beforeClosing = space;
    at++;
    return value;
  }

  private Value.Entry entry(boolean named) throws IOException {
    int start = at;
    String name = named ? Json.parse(scalar()).scalar() : "";
    if (named) {
      space();
      at++;
      space();
    }
    String label = text.substring(start, at);
    Value.Entry entry = new Value.Entry(value());
    entry.name = name;
    entry.label = label;
    return entry;
  }

  private String scalar() {
    int start = at;
    if (text.charAt(at) == '"') {
      do {
        at += text.charAt(at) == '\\' ? 2 : 1;
      } while (text.charAt(at) != '"');
      at++;
    } else {
      while (at < text.length() && (SPACES + ",]}/").indexOf(text.charAt(at)) < 0) {
        at++;
      }
    }
    return text.substring(start, at);
  }

  /** Reads the rest of the line if that holds comments and nothing else; otherwise nothing. */
  private String commentOnThisLine() {
    int start = at;
    while (!endsLine()) {
      if (text.charAt(at) == ' ' || text.charAt(at) == '\t') {
        at++;
      } else if (!skipComment()) {
        at = start;
        break;
      }
    }
    at = text.substring(start, at).isBlank() ? start : at;
    return text.substring(start, at);
  }

  private boolean skipComment() {
    if (text.startsWith("/*", at)) {
      at = text.indexOf("*/", at + 2) + 2;
      return true;
    }
    boolean comment = text.startsWith("//", at);
    while (comment && !endsLine()) {
      at++;
    }
    return comment;
  }

  private boolean endsLine() {
    return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
