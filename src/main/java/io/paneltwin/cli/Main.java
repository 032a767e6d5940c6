package io.paneltwin.cli;

import io.paneltwin.app.Release;
import io.paneltwin.app.Terminal;
import io.paneltwin.project.Causes;
import java.io.IOException;
import java.util.List;

/** The entry point. Errors are one clear line each, and exit with 2. */
public final class Main {
  static final int BAD_INPUT = 2;
  static final List<Subcommand> SUBCOMMANDS =
      List.of(
          new SimCommand(),
          new EditCommand(),
          new RunCommand(),
          new ReplayCommand(),
          new ListenCommand(),
          new IdentifyCommand(),
          new RescueCommand(),
          new ImportCommand(),
          new ExportCommand(),
          new AddressesCommand(),
          new DoctorCommand(),
          new ProvisionCommand(),
          new WarmUpCommand());

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(List.of(args), Terminal.system()));
  }

  static int run(List<String> args, Terminal terminal) throws InterruptedException {
    try {
      String first = args.isEmpty() ? "" : args.get(0);
      for (Subcommand subcommand : SUBCOMMANDS) {
        if (subcommand.name().equals(first)) {
          return run(subcommand, args.subList(1, args.size()), terminal);
        }
      }
      switch (first) {
        case "--help", "-h", "help" -> Help.overview().forEach(terminal::print);
        case "--version" -> terminal.print("paneltwin " + Release.version());
        default ->
            throw new IOException(
                (first.isEmpty() ? "name a command" : first + " is not a command")
                    + "; see paneltwin --help");
      }
      return 0;
    } catch (IOException e) {
      Causes.of(e).lines().forEach(line -> terminal.log("paneltwin: " + line));
      return BAD_INPUT;
    } catch (OutOfMemoryError e) {
      terminal.log("paneltwin: out of memory; an input is too large");
      return BAD_INPUT;
    }
  }

  private static int run(Subcommand subcommand, List<String> args, Terminal terminal)
      throws IOException, InterruptedException {
    if (args.contains("--help") || args.contains("-h")) {
      Help.of(subcommand).forEach(terminal::print);
      return 0;
    }
    subcommand.prepare();
    Arguments arguments = Arguments.parse(subcommand, args);
    return subcommand.run(arguments.operand(), arguments.settings(), terminal);
  }
}
