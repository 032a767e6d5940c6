package io.paneltwin.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.fuzz.Parser;
import io.paneltwin.settings.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Each subcommand's arguments, one to a line. They are read, and nothing is run. A line's first
 * byte may stand for a flag, as a name that is spelt out would seldom survive a change.
 */
public final class CommandLines {
  private static final int FIRST_FLAG = 0x80;

  private CommandLines() {}

  public static Parser parser() {
    Set<String> seeded = new HashSet<>();
    List<Parser> parsers = new ArrayList<>();
    for (Subcommand subcommand : Main.SUBCOMMANDS) {
      List<Setting<?>> settings = subcommand.settings();
      String operands = subcommand.operands().isEmpty() ? "" : " " + subcommand.operands();
      List<String> seeds = new ArrayList<>(List.of("--size 1x1 --" + operands));
      for (Setting<?> setting : settings) {
        if (seeded.add(setting.name())) {
          String value = setting.isSwitch() ? "" : "=" + example(setting);
          seeds.add((char) (FIRST_FLAG + settings.indexOf(setting)) + value + operands);
        }
      }
      parsers.add(
          Parser.of(
              input -> check(subcommand, settings, input),
              seeds.stream().map(seed -> seed.replace(' ', '\n').getBytes(ISO_8859_1)).toList()));
    }
    return Parser.anyOf(parsers);
  }

  private static String example(Setting<?> setting) {
    String argument = setting.argument();
    return switch (argument) {
      case "N" -> "0x12";
      case "N,N,..." -> "5,6";
      case "WxH" -> "64x48";
      case "[HOST:]PORT" -> "127.0.0.1:80";
      case "URL" -> "mqtts://a%23:b@[::1]:8883/";
      case "DIR", "FILE", "PATH" -> "~/a";
      default -> argument.split("\\|", -1)[0];
    };
  }

  private static void check(Subcommand subcommand, List<Setting<?>> settings, byte[] input) {
    List<String> args = new ArrayList<>();
    for (String line : new String(input, ISO_8859_1).split("\n", -1)) {
      int flag = line.isEmpty() ? -1 : line.charAt(0) - FIRST_FLAG;
      String spelt =
          flag < 0 || flag >= settings.size()
              ? line
              : "--" + settings.get(flag).name() + line.substring(1);
      // With that flag it would open any file. The target TOML has what such a file holds.
      args.add(new String(spelt.getBytes(ISO_8859_1), UTF_8).replace("config", "_"));
    }
    try {
      Arguments.parse(subcommand, args);
    } catch (IOException e) {
      Parser.requireCause(e);
    }
  }
}
