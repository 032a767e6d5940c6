package io.paneltwin.app.card;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.panel.Notice;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.project.Causes;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Gathers how a board's start went. With nobody at a terminal, that is shown on the panel and
 * written to reports for the card. Any thread may add to it.
 */
@API(status = INTERNAL)
public final class StartReport {
  private final Settings settings;
  private final Terminal terminal;
  private final List<String> settingsFaults = new ArrayList<>();
  private final List<String> results = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean importFailed;

  /** Where prompts go once the start is over. */
  private @Nullable Consumer<Notice> laterPanel;

  private @Nullable String firstPrompt;

  public StartReport(Settings settings, Terminal terminal) {
    this.settings = settings;
    this.terminal = terminal;
  }

  /** Notes something wrong with the settings, or with a device that they name. */
  public synchronized void fault(String text) {
    settingsFaults.add(text);
    terminal.log("warning: " + text);
  }

  /** Takes an import's last line, or the causes of its failure. */
  synchronized void imported(boolean succeeded, List<String> lines) {
    importFailed |= !succeeded;
    results.addAll(lines);
  }

  /** Notes for the report how the start went for the host. */
  public synchronized void note(String text) {
    notes.add(text);
    terminal.log(text);
  }

  /** Like a note, but also for whoever stands at the panel. */
  public synchronized void prompt(String text) {
    note(text);
    if (laterPanel == null) {
      firstPrompt = text;
    } else {
      write("power-on", List.of(text));
      show(laterPanel, new Notice("power-on", false, List.of(text), -1));
    }
  }

  /** Whether {@link #conclude} has something to show so far. */
  public synchronized boolean hasNews() {
    return isAttended()
        && (importFailed || !settingsFaults.isEmpty() || !results.isEmpty() || firstPrompt != null);
  }

  /** Writes the reports, and shows how all went unless there is nothing to say. */
  public synchronized void conclude(Consumer<Notice> panel) {
    laterPanel = panel;
    write("settings", settingsFaults.isEmpty() ? List.of("Settings: no faults.") : settingsFaults);
    write("power-on", notes);
    if (hasNews()) {
      boolean bad = importFailed || !settingsFaults.isEmpty();
      String good = results.isEmpty() ? "power-on" : "project imported";
      List<String> lines = new ArrayList<>(settingsFaults);
      lines.addAll(results);
      Optional.ofNullable(firstPrompt).ifPresent(lines::add);
      show(
          panel,
          new Notice(
              importFailed ? "the import failed" : bad ? "check the settings" : good,
              bad,
              lines,
              -1));
    }
  }

  private void show(Consumer<Notice> panel, Notice notice) {
    if (isAttended()) {
      panel.accept(notice);
    }
  }

  /** Without a card or a stick there is a terminal or a journal to read instead. */
  private boolean isAttended() {
    return settings.find(BoardFlags.CARD) != null || settings.find(BoardFlags.STICK) != null;
  }

  /** Shows and reports a fault that keeps the module from starting. */
  public synchronized void giveUp(IOException cause, Consumer<Notice> panel) {
    if (settings.find(BoardFlags.CARD) != null) {
      settingsFaults.addAll(0, Causes.of(cause).lines().toList());
      write("settings", settingsFaults);
      panel.accept(new Notice("cannot start", true, settingsFaults, -1));
    }
  }

  /** Writes a report for the card, if it has changed. No lines remove it. */
  public void write(String name, List<String> lines) {
    Path folder = settings.find(BoardFlags.REPORTS);
    if (folder == null) {
      return;
    }
    Path file = folder.resolve(name + ".txt");
    byte[] text = (String.join("\r\n", lines) + "\r\n").getBytes(UTF_8);
    try {
      if (lines.isEmpty()) {
        Files.deleteIfExists(file);
      } else if (!Arrays.equals(Machine.bytes(file), text)) {
        Files.createDirectories(folder);
        Files.write(file, text);
      }
    } catch (IOException e) {
      terminal.log("warning: cannot write " + file + ": " + Causes.of(e));
    }
  }
}
