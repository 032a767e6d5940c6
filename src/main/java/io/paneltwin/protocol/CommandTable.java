package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A dialect's commands. Of an opcode's forms, the first declared that fits a frame is run. */
public final class CommandTable<C> {
  /** Explains the mark of a guarded row in the reference pages. */
  @API(status = INTERNAL)
  public static final String GUARDED_NOTE =
      "\n† [Refused remotely](../connect/mqtt.md#what-is-refused), unless `remote-write` is set.\n";

  private final List<List<Command<C>>> byOpcode = new ArrayList<>();

  /** What to say about opcodes that were taken out. */
  private final Map<Integer, String> absences = new HashMap<>();

  private final Set<String> guarded = new HashSet<>();

  public CommandTable() {
    for (int opcode = 0; opcode <= 0xFF; opcode++) {
      byOpcode.add(new ArrayList<>(0));
    }
  }

  /** Starts a declaration. One that has an earlier one's name replaces it. */
  public Command.Builder<C> command(int opcode, String name, String summary) {
    return new Command.Builder<>(this, opcode, name, summary);
  }

  /**
   * Keeps commands from callers that may not write. It goes by name, so that it also holds for a
   * relative's own version of a command.
   */
  public void guard(String... names) {
    for (String name : names) {
      guarded.add(named(name).name);
    }
  }

  /** Takes commands out by name; {@code why} is said of frames that still use them. */
  public void remove(String why, String... names) {
    for (String name : names) {
      Command<C> command = named(name);
      forms(command.opcode).remove(command);
      absences.put(command.opcode, name + " " + why);
    }
  }

  /** Takes out all commands but those named. */
  public void keepOnly(String why, String... names) {
    Set<Command<C>> kept = new HashSet<>();
    for (String name : names) {
      kept.add(named(name));
    }
    for (List<Command<C>> forms : byOpcode) {
      for (Command<C> command : List.copyOf(forms)) {
        if (!kept.contains(command)) {
          remove(why, command.name);
        }
      }
    }
  }

  /** Whether a frame could end here, or is past saving; false if it is still too short. */
  public boolean mayEnd(int opcode, byte[] data, int from, int to) {
    boolean waiting = false;
    List<Command<C>> forms = forms(opcode);
    for (int i = 0; i < forms.size(); i++) {
      Layout layout = forms.get(i).layout;
      if (layout.isSelected(data, from, to) && layout.isWhole(to - from)) {
        return true;
      }
      waiting |= to - from < layout.leastLength() || layout.fits(to - from);
    }
    return !waiting;
  }

  /** Whether an opcode and its data have the shape of some command. */
  public boolean knows(byte[] frame) {
    return find(frame[0] & 0xFF, frame, 1, frame.length) != null;
  }

  /**
   * Whether an opcode at {@code from} and its data are a command, with every value in its range and
   * no byte left over.
   */
  @API(status = INTERNAL)
  public boolean accepts(byte[] frame, int from, int to) {
    Command<C> command = find(frame[from] & 0xFF, frame, from + 1, to);
    return command != null
        && command.layout.remainder(to - from - 1) == 0
        && command.layout.allows(args(command, frame, from + 1, to));
  }

  /** Reads an opcode and its data; null unless a module would go on to carry them out. */
  @API(status = INTERNAL)
  public @Nullable Decoded decode(byte[] frame) {
    Command<C> command = find(frame[0] & 0xFF, frame, 1, frame.length);
    if (command == null) {
      return null;
    }
    int end = frame.length - command.layout.remainder(frame.length - 1);
    return command.layout.allows(args(command, frame, 1, end))
        ? command.layout.decode(command.name, args(command, frame, 1, end))
        : null;
  }

  /** Whether an opcode has a form with so many bytes of data. */
  public boolean takes(int opcode, int length) {
    List<Command<C>> forms = forms(opcode);
    for (int i = 0; i < forms.size(); i++) {
      if (forms.get(i).layout.fits(length)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the table as Markdown, for the reference pages. */
  public String markdown() {
    StringBuilder page = new StringBuilder("| Code | Name | Data | Effect |\n|---|---|---|---|\n");
    for (List<Command<C>> forms : byOpcode) {
      for (Command<C> command : forms) {
        String data = command.layout.describe();
        page.append("| ")
            .append(Hex.of(command.opcode))
            .append(" | ")
            .append(command.name)
            .append(isGuarded(command) ? " †" : "");
        page.append(" | ")
            .append(data.isEmpty() ? "" : "`" + data + "`")
            .append(" | ")
            .append(command.summary);
        page.append(command.unconfirmed.isEmpty() ? "" : " **Unconfirmed:** " + command.unconfirmed)
            .append(" |\n");
      }
    }
    return page + (page.indexOf(" †") < 0 ? "" : GUARDED_NOTE);
  }

  boolean isGuarded(Command<C> command) {
    return guarded.contains(command.name);
  }

  void add(Command<C> command) {
    List<Command<C>> forms = forms(command.opcode);
    for (int i = 0; i < forms.size(); i++) {
      if (forms.get(i).name.equals(command.name)) {
        forms.set(i, command);
        return;
      }
    }
    forms.add(command);
  }

  @Nullable Command<C> find(int opcode, byte[] data, int from, int to) {
    List<Command<C>> forms = forms(opcode);
    for (int i = 0; i < forms.size(); i++) {
      Layout layout = forms.get(i).layout;
      if (layout.fits(to - from) && layout.isSelected(data, from, to)) {
        return forms.get(i);
      }
    }
    return null;
  }

  /** Says why {@link #find} found nothing. */
  String explainMiss(int opcode, byte[] data, int from, int to) {
    StringJoiner takes = new StringJoiner("; ");
    for (Command<C> form : forms(opcode)) {
      if (form.layout.isSelected(data, from, to)) {
        takes.add(form.name + " takes " + form.layout.lengths());
      }
    }
    String absence = absences.containsKey(opcode) ? "; " + absences.get(opcode) : "";
    if (takes.length() > 0) {
      return Hex.of(opcode)
          + " has the wrong length, "
          + (to - from)
          + " data bytes: "
          + takes
          + absence;
    }
    if (forms(opcode).isEmpty()) {
      return "unknown opcode " + Hex.of(opcode) + absence;
    }
    return Hex.of(opcode)
        + (to == from
            ? " is cut short: it needs data after the opcode"
            : " has no variant whose data starts with " + Hex.brief(data, from, to, 4))
        + absence;
  }

  private static Args args(Command<?> command, byte[] data, int from, int to) {
    return new Args(() -> 0).reset(data, from, to, command.layout.hasWideId(to - from));
  }

  private List<Command<C>> forms(int opcode) {
    return byOpcode.get(opcode);
  }

  private Command<C> named(String name) {
    for (List<Command<C>> forms : byOpcode) {
      for (Command<C> command : forms) {
        if (command.name.equals(name)) {
          return command;
        }
      }
    }
    throw new IllegalArgumentException("no command is named " + name);
  }
}
