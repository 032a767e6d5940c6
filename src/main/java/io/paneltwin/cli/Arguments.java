package io.paneltwin.cli;

import io.paneltwin.app.options.ConfigFile;
import io.paneltwin.app.options.Flags;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** A subcommand's operand and settings, from its flags over its settings file. */
record Arguments(String operand, Settings settings) {
  static Arguments parse(Subcommand subcommand, List<String> args) throws IOException {
    List<Setting<?>> known = subcommand.settings();
    CommandLine line = split(subcommand, known, args);
    List<String> operands = line.getArgList();
    Setting<?> second = subcommand.secondOperand();
    int wanted = subcommand.operand().isEmpty() ? 0 : second == null ? 1 : 2;
    if (operands.size() != wanted) {
      String fault =
          operands.size() < wanted
              ? " needs " + subcommand.operands()
              : " does not expect " + operands.get(wanted);
      throw usage(subcommand, subcommand.name() + fault);
    }
    Settings settings = new Settings();
    applyFlags(line, known, settings);
    if (second != null) {
      // This refuses what is no path, in the same words as for a first operand.
      path(operands.get(1));
      settings.set(second, operands.get(1));
    }
    Path file = settings.find(Flags.CONFIG);
    List<String> mistakes = file == null ? List.of() : ConfigFile.read(file, settings);
    if (!mistakes.isEmpty()) {
      throw new IOException(String.join("\n", mistakes));
    }
    return new Arguments(wanted == 0 ? "" : operands.get(0), settings);
  }

  /** Reads an operand that names a file or folder. */
  static Path path(String operand) throws IOException {
    try {
      return Flags.STORE.parser().apply(operand);
    } catch (IllegalArgumentException e) {
      throw new IOException("\"" + operand + "\": " + e.getMessage(), e);
    }
  }

  private static CommandLine split(Subcommand subcommand, List<Setting<?>> known, List<String> args)
      throws IOException {
    Options options = new Options();
    for (Setting<?> setting : known) {
      options.addOption(new Option(null, setting.name(), !setting.isSwitch(), setting.help()));
    }
    try {
      return DefaultParser.builder()
          .setAllowPartialMatching(false)
          .get()
          .parse(options, args.toArray(new String[0]));
    } catch (UnrecognizedOptionException e) {
      throw usage(
          subcommand,
          subcommand.name() + " has no option " + e.getOption().replaceFirst("=.*", ""));
    } catch (MissingArgumentException e) {
      throw usage(subcommand, "--" + e.getOption().getLongOpt() + " needs a value");
    } catch (ParseException e) {
      throw usage(subcommand, String.valueOf(e.getMessage()));
    }
  }

  private static void applyFlags(CommandLine line, List<Setting<?>> known, Settings settings)
      throws IOException {
    for (Setting<?> setting : known) {
      if (line.hasOption(setting.name())) {
        String[] given = line.getOptionValues(setting.name());
        String text = given == null ? "true" : given[given.length - 1];
        try {
          settings.set(setting, text);
        } catch (IllegalArgumentException e) {
          throw new IOException(
              "--"
                  + setting.name()
                  + (setting.isSecret() ? "" : " " + text)
                  + ": "
                  + e.getMessage(),
              e);
        }
      }
    }
  }

  private static IOException usage(Subcommand subcommand, String fault) {
    return new IOException(fault + "; see paneltwin " + subcommand.name() + " --help");
  }
}
