package io.paneltwin.cli;

import io.paneltwin.settings.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The help texts and the settings reference, made from the declarations. */
final class Help {
  private Help() {}

  static List<String> overview() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "PanelTwin: a drop-in clone of UART smart TFT modules.",
                "",
                "usage: paneltwin COMMAND [OPTIONS]",
                ""));
    for (Subcommand subcommand : Main.SUBCOMMANDS) {
      lines.add(
          String.format(
              "  %-18s %s", subcommand.name() + " " + subcommand.operands(), subcommand.summary()));
    }
    lines.addAll(
        List.of(
            "",
            "paneltwin COMMAND --help lists its options; paneltwin --version names the release."));
    return lines;
  }

  static List<String> of(Subcommand subcommand) {
    String usage =
        String.join(" ", "usage: paneltwin", subcommand.name(), "[OPTIONS]", subcommand.operands());
    List<String> lines =
        new ArrayList<>(List.of(usage.strip(), "", subcommand.summary() + ".", ""));
    for (Setting<?> setting : subcommand.settings()) {
      lines.add("  " + flag(setting));
      lines.add(
          "      "
              + setting.help()
              + "."
              + (setting.isSwitch() ? "" : " Default: " + setting.defaultText() + "."));
    }
    return lines;
  }

  /** Returns the settings of all subcommands, by name. */
  static Map<String, Setting<?>> allSettings() {
    Map<String, Setting<?>> all = new LinkedHashMap<>();
    Main.SUBCOMMANDS.forEach(
        subcommand -> subcommand.settings().forEach(setting -> all.put(setting.name(), setting)));
    return all;
  }

  /** Returns the table of docs/build/settings.md. */
  static String markdown() {
    StringBuilder table =
        new StringBuilder("| Setting | For | Meaning | Default |\n|---|---|---|---|\n");
    for (Setting<?> setting : allSettings().values()) {
      List<String> users =
          Main.SUBCOMMANDS.stream()
              .filter(subcommand -> subcommand.settings().contains(setting))
              .map(Subcommand::name)
              .toList();
      String who = users.size() == Main.SUBCOMMANDS.size() ? "all" : String.join(", ", users);
      table.append(
          String.join(
              " | ",
              "| `" + flag(setting).replace("|", "\\|") + "`",
              who,
              setting.help(),
              setting.defaultText() + " |\n"));
    }
    return table.toString();
  }

  private static String flag(Setting<?> setting) {
    return ("--" + setting.name() + " " + setting.argument()).strip();
  }
}
