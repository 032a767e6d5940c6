package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the things that {@code paneltwin} does. */
interface Subcommand {
  String name();

  /** Returns the name of its first operand; empty if it takes none. */
  default String operand() {
    return "";
  }

  /** Returns the setting that takes a second operand; null if it has none. */
  default @Nullable Setting<?> secondOperand() {
    return null;
  }

  /** Returns the names of all its operands, with a space between. */
  default String operands() {
    Setting<?> second = secondOperand();
    return second == null ? operand() : operand() + " " + second.argument();
  }

  String summary();

  List<Setting<?>> settings();

  /** Starts, in the background, whatever slow work it needs with any arguments. */
  default void prepare() {}

  /** Returns the exit code. An {@link IOException}'s message is shown to the user as it is. */
  int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException;
}
