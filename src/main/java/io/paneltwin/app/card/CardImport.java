package io.paneltwin.app.card;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.ConfigFile;
import io.paneltwin.app.panel.Notice;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.ImportReport;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Reads the settings and the projects that a user has dropped on a card or a stick. Their faults
 * are reported, and stop nothing.
 */
@API(status = INTERNAL)
public final class CardImport {
  public static final String SETTINGS_FILE = "paneltwin.toml";

  private final Settings settings;
  private final Terminal terminal;
  private final StartReport startReport;

  /** Reads the card's settings into {@code settings}, below those given already. */
  public CardImport(Settings settings, Terminal terminal, StartReport startReport) {
    this.settings = settings;
    this.terminal = terminal;
    this.startReport = startReport;
    readCard(settings).forEach(startReport::fault);
  }

  /** Reads the card's settings file, if there is one, and returns its mistakes. */
  public static List<String> readCard(Settings settings) {
    Path card = settings.find(BoardFlags.CARD);
    if (card == null) {
      return List.of();
    }
    // Windows hides a known ending, so people save the file with one too many.
    return new Machine(card)
        .list("/", "").stream()
            .filter(
                file ->
                    file.getFileName()
                        .toString()
                        .replaceFirst("(?i)\\.txt$", "")
                        .equalsIgnoreCase(SETTINGS_FILE))
            .limit(1)
            .flatMap(
                file ->
                    ConfigFile.read(file, settings).stream()
                        .map(mistake -> mistake.replace(card + "/", "")))
            .toList();
  }

  public void importAll(ModuleStore storage, Consumer<Notice> panel) {
    importFrom(BoardFlags.CARD, storage, panel);
    importFrom(BoardFlags.STICK, storage, panel);
  }

  private void importFrom(Setting<Path> medium, ModuleStore storage, Consumer<Notice> panel) {
    Path folder = settings.find(medium);
    List<String> lines = new ArrayList<>();
    ImportReport report =
        new ImportReport(
            lines::add,
            true,
            (share, file) -> panel.accept(new Notice("importing", false, List.of(file), share)));
    try {
      Path project = folder == null ? null : ProjectSource.findOnMedium(folder);
      // A stick's project stays until the card's changes, so the card has a memory of its own.
      boolean card = medium.name().equals(BoardFlags.CARD.name());
      ImportMode mode = card ? ImportMode.REPLACE : ImportMode.LIKE_ORIGINAL;
      if (project == null || !storage.importIfChanged(project, mode, card ? "card" : "", report)) {
        return;
      }
      startReport.imported(true, List.of(lines.get(lines.size() - 1)));
    } catch (IOException e) {
      List<String> causes = Causes.of(e).lines().toList();
      startReport.imported(false, causes);
      lines.addAll(causes);
    }
    lines.forEach(terminal::log);
    startReport.write(medium.name(), lines);
  }
}
