package io.paneltwin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.fuzz.Parser;
import io.paneltwin.settings.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Each subcommand's arguments, one to a line. They are read, and nothing is run. */
public final class CommandLines {
  private CommandLines() {}

  public static Parser parser() {
    Set<String> seeded = new HashSet<>();
    List<Parser> parsers = new ArrayList<>();
    for (Subcommand subcommand : Main.SUBCOMMANDS) {
      String operands = subcommand.operands().isEmpty() ? "" : "\n" + subcommand.operands();
      List<String> seeds = new ArrayList<>(List.of("--" + operands));
      for (Setting<?> setting : subcommand.settings()) {
        if (seeded.add(setting.name())) {
          String value = setting.isSwitch() ? "" : "=" + example(setting);
          seeds.add("--" + setting.name() + value + operands);
        }
      }
      parsers.add(
          Parser.ofTexts(
              input -> check(subcommand, new String(input, UTF_8)),
              seeds.stream().map(seed -> seed.replace(' ', '\n')).toArray(String[]::new)));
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

  private static void check(Subcommand subcommand, String lines) {
    try {
      // With that flag it would open any file. The target TOML has what such a file holds.
      Arguments.parse(subcommand, List.of(lines.replace("config", "_").split("\n", -1)));
    } catch (IOException e) {
      Parser.requireCause(e);
    }
  }
}
