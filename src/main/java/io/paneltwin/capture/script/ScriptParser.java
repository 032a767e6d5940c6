package io.paneltwin.capture.script;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.LineReader;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Piece;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.device.Touch;
import io.paneltwin.protocol.HexText;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Setting;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Our own form: lines of hex for the module, and directives that start with {@code @}. */
@API(status = INTERNAL)
public final class ScriptParser implements Parser {
  private static final int MAX_KEY = 63;
  private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");
  private static final Pattern RECORDED = Pattern.compile(Piece.RECORDED + " [0-9A-F ]+");

  /** In quotes, a {@code #} starts no comment. */
  private static final Pattern QUOTED = Pattern.compile("(?i)\\h*@expect\\h+text\\h+\"[^\"]*\"");

  private final int[] touchX = new int[Touch.FINGERS];
  private final int[] touchY = new int[Touch.FINGERS];
  private boolean inComment;
  private boolean inDirective;

  public static boolean isDirective(String text) {
    int at = text.indexOf('@');
    return at >= 0 && SPACE.matcher(text.substring(0, at)).replaceAll("").isEmpty();
  }

  @Override
  public void read(Line line, Pieces out) {
    if (out.nanos == Piece.UNTIMED) {
      out.waitUntil(0);
    }
    if (line.continued() && inComment) {
      return;
    }
    if (line.continued() && inDirective) {
      throw new IllegalArgumentException(
          "a directive can have at most " + LineReader.LONGEST + " characters");
    }
    Matcher quoted = QUOTED.matcher(line.text());
    int comment = line.text().indexOf('#', quoted.lookingAt() ? quoted.end() : 0);
    String text = comment < 0 ? line.text() : line.text().substring(0, comment);
    inComment = comment >= 0;
    inDirective = isDirective(text);
    if (inDirective) {
      direct(text.substring(text.indexOf('@') + 1), line.number(), out);
    } else if (comment == 0 && RECORDED.matcher(line.text()).matches()) {
      addRecorded(line.text().substring(Piece.RECORDED.length()), out);
    } else {
      out.add(hex(text));
    }
  }

  private static void addRecorded(String text, Pieces out) {
    // Half a pair makes it a plain comment, which is never a mistake.
    if (SPACE.splitAsStream(text).allMatch(word -> word.length() % 2 == 0)) {
      out.channel = Piece.RECORDED;
      out.add(hex(text));
      out.channel = "";
    }
  }

  private void direct(String directive, int line, Pieces out) {
    String rest = afterFirstWord(directive);
    List<String> words = List.of(SPACE.split(rest.toLowerCase(Locale.ROOT), -1));
    String name = SPACE.split(directive, 2)[0];
    switch (name.toLowerCase(Locale.ROOT)) {
      case "wait" ->
          out.waitUntil(
              out.nanos
                  + number("@wait takes milliseconds", rest, Integer.MAX_VALUE)
                      * Timers.MILLISECOND);
      case "time" -> {
        LocalDateTime time = time(rest);
        out.act(listener -> listener.setClock(time));
      }
      case "png" -> {
        Path file = file("@png", rest);
        out.act(listener -> listener.savePng(file));
      }
      case "touch" -> out.act(touch(0, words, "@touch takes"));
      case "finger" ->
          out.act(
              touch(
                  number("@finger takes a finger's number", words.get(0), Touch.FINGERS - 1),
                  words.subList(1, words.size()),
                  "@finger takes its number, then"));
      case "key" -> addKey(words, out);
      case "expect" -> out.act(expectation(words.get(0), afterFirstWord(rest), line));
      default ->
          throw new IllegalArgumentException(
              "@"
                  + name
                  + " is unknown; there are @wait, @time, @touch, @finger, @key, @png and @expect");
    }
  }

  private static Piece.Action expectation(String kind, String rest, int line) {
    return switch (kind) {
      case "sent" -> {
        boolean nothing = rest.equalsIgnoreCase("nothing");
        byte[] bytes = hex(nothing ? "" : rest);
        if (bytes.length == 0 && !nothing) {
          throw new IllegalArgumentException("@expect sent takes hex pairs, or the word nothing");
        }
        yield listener -> listener.expectSent(line, bytes);
      }
      case "text" -> {
        String text = rest.replaceFirst("^\"(.*)\"$", "$1");
        if (text.isBlank()) {
          throw new IllegalArgumentException(
              "@expect text takes the text that the screen should show; put it in quotes if it has a #");
        }
        yield new TextExpectation(line, text);
      }
      case "png" -> {
        Path file = file("@expect png", rest);
        yield listener -> listener.expectPng(line, file);
      }
      default ->
          throw new IllegalArgumentException("@expect takes sent HEX, text TEXT or png FILE");
    };
  }

  private Piece.Action touch(int finger, List<String> words, String takes) {
    String usage = takes + " down X Y, move X Y, or up";
    Touch touch = words.isEmpty() ? null : Touch.named(words.get(0));
    if (touch == null || (words.size() != 3 && !words.equals(List.of("up")))) {
      throw new IllegalArgumentException(usage);
    }
    int x = words.size() == 3 ? number(usage, words.get(1), 0xFFFF) : touchX[finger];
    int y = words.size() == 3 ? number(usage, words.get(2), 0xFFFF) : touchY[finger];
    touchX[finger] = x;
    touchY[finger] = y;
    return listener -> listener.touch(finger, touch, x, y);
  }

  private static void addKey(List<String> words, Pieces out) {
    String usage = "@key takes a key's number, then down or up if it is not a short press";
    int key = number(usage, words.get(0), MAX_KEY);
    String phase = String.join(" ", words.subList(1, words.size()));
    if (!List.of("", "down", "up").contains(phase)) {
      throw new IllegalArgumentException(usage);
    }
    if (!phase.equals("up")) {
      out.act(listener -> listener.key(key, true));
    }
    if (!phase.equals("down")) {
      out.act(listener -> listener.key(key, false));
    }
  }

  private static String afterFirstWord(String text) {
    String[] parts = SPACE.split(text, 2);
    return parts.length < 2 ? "" : parts[1].strip();
  }

  private static byte[] hex(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    HexText.parse(text, bytes);
    return bytes.toByteArray();
  }

  private static Path file(String directive, String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException(directive + " takes a file name");
    }
    return Path.of(name);
  }

  private static int number(String usage, String text, int max) {
    try {
      return Setting.parseNumber(text, 0, max);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          usage + ": " + e.getMessage() + ", not \"" + text + "\"", e);
    }
  }

  private static LocalDateTime time(String text) {
    try {
      LocalDateTime time = LocalDateTime.parse(text.replace(' ', 'T'));
      if (time.getYear() / 100 != 20) {
        throw new IllegalArgumentException("the module's clock runs from 2000 to 2099");
      }
      return time;
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "@time takes a time such as 2026-12-20T10:30:00, not \"" + text + "\"", e);
    }
  }
}
