package io.paneltwin.identify.readers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.identify.needs.Variable.Kind;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what a DGUS host's variables hold. A write is only words, so each is judged by its look,
 * and a variable becomes what most of its writes looked like.
 */
final class DgusWords {
  /** Printable ASCII or GB2312, and then padding or an end mark. */
  private static final Pattern TEXT =
      Pattern.compile("(?:[ -~\r\n]|[\241-\367][\241-\376])++[\0\377]*+");

  /** So many zeros are more likely an empty text than a row of numbers. */
  private static final int EMPTY_TEXT = 16;

  private enum Look {
    TEXT,
    FLOAT,
    LONG,
    WORDS
  }

  /** The writes that start at one VP. */
  private static final class Writes {
    final Map<Look, Long> looks = new EnumMap<>(Look.class);
    final Set<Page> pages = new LinkedHashSet<>();
    int length;
  }

  private final Needs needs;
  private final SortedMap<Integer, Writes> byVp = new TreeMap<>();

  /** What each word is known to hold, or -1. */
  private final int[] memory = new int[0x10000];

  DgusWords(Needs needs) {
    this.needs = needs;
    Arrays.fill(memory, -1);
  }

  int last(int vp) {
    return memory[vp];
  }

  void remember(int vp, byte[] data) {
    for (int at = 0; at + 1 < data.length; at += 2) {
      memory[(vp + at / 2) & 0xFFFF] = LinkReader.u16(data, at);
    }
  }

  void written(Page page, int vp, byte[] data) {
    remember(vp, data);
    List<Integer> starts = texts(data);
    for (int i = 0; i + 1 < starts.size(); i++) {
      note(page, vp + starts.get(i) / 2, starts.get(i + 1) - starts.get(i), Look.TEXT);
    }
    if (starts.isEmpty()) {
      note(page, vp, data.length, lookOf(data));
    }
  }

  /** Adds the variables from one VP on to their pages. */
  void finish(int lowest) {
    byVp.tailMap(lowest)
        .forEach(
            (vp, writes) ->
                variables(vp, writes)
                    .forEach(each -> writes.pages.forEach(page -> needs.variable(page, each))));
  }

  private List<Variable> variables(int vp, Writes writes) {
    Look look =
        writes.looks.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(writes.length > EMPTY_TEXT ? Look.TEXT : Look.WORDS);
    boolean pair = writes.length == Integer.BYTES && !byVp.containsKey(vp + 1);
    if (look == Look.TEXT) {
      return List.of(new Variable(Kind.TEXT, vp, writes.length));
    }
    if (look != Look.WORDS && pair) {
      return List.of(new Variable(look == Look.FLOAT ? Kind.FLOAT : Kind.NUMBER, vp, 4));
    }
    return IntStream.range(vp, Math.min(vp + (writes.length + 1) / 2, memory.length))
        .mapToObj(each -> new Variable(Kind.NUMBER, each, 2))
        .toList();
  }

  private void note(Page page, int vp, int length, @Nullable Look look) {
    if (vp < memory.length
        && (byVp.containsKey(vp)
            || needs.hasRoom(byVp.size(), Needs.MOST_VARIABLES, "variables"))) {
      Writes writes = byVp.computeIfAbsent(vp, unused -> new Writes());
      writes.length = Math.max(writes.length, length);
      writes.pages.add(page);
      if (look != null) {
        writes.looks.merge(look, 1L, Long::sum);
      }
    }
  }

  /** If it is one text or a row of them, returns where each starts, and then the end. */
  private static List<Integer> texts(byte[] data) {
    String bytes = new String(data, ISO_8859_1);
    // A round float such as 50.0 is two letters and two zeros.
    if (data.length < 3
        || (data.length == 4 && isFloat(data) && !bytes.matches("[ -~]{3}.|..\377\377"))) {
      return List.of();
    }
    List<Integer> starts = new ArrayList<>();
    Matcher text = TEXT.matcher(bytes);
    int at = 0;
    while (at % 2 == 0 && text.region(at, data.length).lookingAt()) {
      starts.add(at);
      at = text.end();
    }
    starts.add(at);
    if (at == data.length) {
      return starts;
    }
    // A host may send a whole buffer, with whatever it held behind the text's end.
    boolean ended = bytes.matches("(?s)[ -~]{4,}+(\0|\377\377).*");
    return ended ? List.of(0, data.length) : List.of();
  }

  /** Returns null for zeros, which could be anything. */
  private static @Nullable Look lookOf(byte[] data) {
    if (IntStream.range(0, data.length).allMatch(at -> data[at] == 0)) {
      return null;
    }
    if (data.length != Integer.BYTES) {
      return Look.WORDS;
    }
    int high = (short) LinkReader.u16(data, 0);
    boolean isLong =
        high == 0 || high == -1 || (Math.abs(high) < 0x100 && LinkReader.u16(data, 2) >= 0x1000);
    return isFloat(data) ? Look.FLOAT : isLong ? Look.LONG : Look.WORDS;
  }

  private static boolean isFloat(byte[] data) {
    float size = Math.abs(ByteBuffer.wrap(data).getFloat());
    return size >= 0.001 && size < 10_000_000;
  }
}
