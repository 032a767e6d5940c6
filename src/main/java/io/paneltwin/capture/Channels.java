package io.paneltwin.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.capture.parse.Piece;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which of a capture's channels is the host's. TX and RX depend on the point of view. */
final class Channels {
  private static final int MOST = 16;
  private static final int SAMPLE = 4096;

  /** A channel with so many times the bytes of another is the host's. */
  private static final int CLEAR_LEAD = 3;

  /** Only modules send these: an OK, a touch, a touch code and the time. */
  private static final String REPLY =
      "(?s)\252\0OK|\132\245.[\200\202]OK|\252([rs].{4}|[xy]..|\233[^\314]{6,8})\314\063\303\074";

  record Sides(String host, String module) {
    boolean isHost(String channel) {
      return host.equals(channel);
    }

    boolean isModule(String channel) {
      return module.equals(channel);
    }
  }

  private static final class Channel {
    final String name;
    final ByteArrayOutputStream sample = new ByteArrayOutputStream();
    long bytes;

    Channel(String name) {
      this.name = name;
    }

    boolean hasFrames() {
      return Frames.prevail(sample.toByteArray());
    }

    boolean hasReplies() {
      return Pattern.compile(REPLY).matcher(sample.toString(ISO_8859_1)).find();
    }
  }

  /** In the order in which they first speak. */
  private final Map<String, Channel> channels = new LinkedHashMap<>();

  void count(Piece piece) {
    if (piece.repeats() == 0 || piece.channel().equals(Piece.RECORDED)) {
      return;
    }
    Channel channel = channels.computeIfAbsent(piece.channel(), Channel::new);
    channel.bytes += piece.repeats() * piece.bytes().length;
    if (channel.sample.size() < SAMPLE) {
      channel.sample.writeBytes(piece.bytes());
    }
    if (channels.size() > MOST) {
      throw new IllegalArgumentException("it has over " + MOST + " channels: " + names());
    }
  }

  boolean isEmpty() {
    return channels.isEmpty();
  }

  Sides sides(@Nullable String asked, Consumer<String> notes) {
    List<Channel> all = List.copyOf(channels.values());
    if (all.isEmpty() || (all.size() == 1 && (asked == null || all.get(0).name.isEmpty()))) {
      if (!all.isEmpty() && !all.get(0).name.isEmpty() && all.get(0).hasReplies()) {
        notes.accept(
            "its only channel holds a module's replies, so it may be the module's side, or both mixed");
      }
      return new Sides(all.isEmpty() ? "" : all.get(0).name, Piece.RECORDED);
    }
    Channel host = asked == null ? guess(all) : named(asked);
    List<Channel> others =
        prefer(all.stream().filter(each -> !each.equals(host)).toList(), Channel::hasFrames);
    String module = others.size() == 1 ? others.get(0).name : Piece.RECORDED;
    if (asked == null) {
      notes.accept(
          "of the channels "
              + names()
              + ", \""
              + host.name
              + "\" was taken for the host's; --host-channel chooses another");
    }
    return new Sides(host.name, module);
  }

  private Channel named(String asked) {
    return channels.values().stream()
        .filter(each -> each.name.equalsIgnoreCase(asked))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "it has no channel \"" + asked + "\", only " + names()));
  }

  private Channel guess(List<Channel> all) {
    List<Channel> left = prefer(all, each -> each.name.matches("(?i)(host|mcu)([ _-]?txd?)?"));
    left = prefer(prefer(left, each -> !each.hasReplies()), Channel::hasFrames);
    if (left.size() == 1) {
      return left.get(0);
    }
    Channel first = left.get(0);
    Channel second = left.get(1);
    if (left.size() == 2 && first.bytes > second.bytes) {
      return first;
    }
    if (left.size() == 2 && second.bytes >= CLEAR_LEAD * first.bytes) {
      return second;
    }
    throw new IllegalArgumentException(
        "it has the channels "
            + names()
            + ", and their bytes do not show which is the host's; name it with --host-channel");
  }

  /** Keeps those that pass a test, unless none does. */
  private static List<Channel> prefer(List<Channel> all, Predicate<Channel> test) {
    List<Channel> passed = all.stream().filter(test).toList();
    return passed.isEmpty() ? all : passed;
  }

  private String names() {
    return channels.keySet().stream().collect(Collectors.joining("\", \"", "\"", "\""));
  }
}
