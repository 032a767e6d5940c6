package io.paneltwin.rescue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.Capture;
import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Labels;
import io.paneltwin.identify.Summary;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Writes a stand-in project, tries the capture on it, and says what could not be known. */
@API(status = INTERNAL)
public final class Rescue {
  /** Keeps what was printed, beside the project's folder. */
  private static final String NOTES = "RESCUE.txt";

  private Rescue() {}

  /** Refuses a place where something could be overwritten. */
  public static void requireUnused(Path out) throws IOException {
    if (!Files.exists(out)) {
      return;
    }
    if (!Files.isDirectory(out)) {
      throw new IOException(out + " is a file; name a new or empty folder");
    }
    try (Stream<Path> entries = Files.list(out)) {
      if (entries.findAny().isPresent()) {
        throw new IOException(out + " is not empty; name a new folder, as nothing is overwritten");
      }
    }
  }

  /** Returns the lines to show after the identification's own. */
  public static List<String> write(Identification found, Capture capture, Dialect dialect, Path out)
      throws IOException, InterruptedException {
    Draft draft = new Draft(found);
    switch (found.dialect()) {
      case "topway", "c3" -> new PagesProject(draft).write();
      case "dgus" -> new DgusProject(draft).write();
      default -> new DrawingProject(draft).write();
    }
    for (Map.Entry<String, byte[]> file : draft.files.entrySet()) {
      save(out.resolve(file.getKey()), file.getValue());
    }
    List<String> lines = new ArrayList<>(draft.buttons);
    unknowns(found).forEach(each -> lines.add(Summary.row("unknown", each)));
    lines.addAll(Trial.run(found, capture, dialect, out));
    String notes =
        Stream.concat(Summary.of(found).stream(), lines.stream())
            .collect(Collectors.joining("\n", "", "\n"));
    save(out.resolve(NOTES), notes.getBytes(UTF_8));
    lines.add(Summary.row("wrote", out + ", with these notes in " + NOTES));
    return lines;
  }

  private static List<String> unknowns(Identification found) {
    Needs needs = found.needs();
    String page = Labels.pageWord(found.dialect());
    List<String> all = new ArrayList<>();
    all.add("What the " + page + "s looked like, and any that the capture does not reach.");
    if (!found.sizeSource().equals(Identification.GIVEN)) {
      all.add("The size for certain. If the old panel's is another, run this again with --size.");
    }
    if (found.baud() == null) {
      all.add("The baud rate. The project has 115200, unless you run this again with --baud.");
    }
    if (!needs.icons.isEmpty() || !needs.smallPictures.isEmpty()) {
      all.add("The icons' looks and sizes. Each stand-in is a small tile with its number.");
    }
    if (!needs.fonts.isEmpty()) {
      all.add("The fonts' letter shapes. The built-in fonts stand in, and take the same room.");
    }
    if (!needs.sounds.isEmpty()) {
      all.add("The sounds, which have no stand-ins.");
    }
    if (!needs.variables.isEmpty()) {
      all.add("What the variables mean, and their places, units and decimal points.");
    }
    if (found.dialect().matches("topway|dgus") && needs.acknowledges == null) {
      all.add(
          "Whether commands were acknowledged. They are now; if the host minds, use --ack off.");
    }
    if (!found.dialect().matches("t5uic1|v3se")) {
      all.add(
          needs.heardModule
              ? "Where the buttons lay, any that nobody pressed, and those that sent nothing."
              : "The buttons, as the capture has nothing that the old module sent.");
    }
    all.addAll(needs.doubts);
    return all;
  }

  private static void save(Path file, byte[] bytes) throws IOException {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.write(file, bytes);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Causes.of(e), e);
    }
  }
}
