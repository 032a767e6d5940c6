package io.paneltwin.flash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the SD image's backup script, and looks at what a power cut could leave after each of its
 * commands. Anything written may have reached the card or the stick, but a file's content is
 * certain only once the file is synced, and a name only once its folder is.
 */
class BackupPowerCutTest {
  /** Takes the place of common.sh. Each command is followed by a list of all files. */
  private static final String WATCHER =
      """
      flash=$PWD/card/flash
      note() {
        printf '> %s\\n' "$*" >>"$LOG"
        find "$PWD/card" "$PWD/stick" -type f -printf '%p\\t%i\\t' \\
          -exec sh -c 'head -c 64 "$0" | tr -d "\\n"; echo' {} \\; >>"$LOG"
        [ "$(grep -c '^>' "$LOG")" != "$DIE_AT" ] || kill -9 $$
      }
      cp() { command cp "$@" && note cp; }
      mv() { command mv "$@" && note mv; }
      rm() { command rm "$@" && note rm; }
      mkdir() { command mkdir "$@" && note mkdir; }
      echo() { command echo "$@" && note echo; }
      sync() { note sync "$@"; }
      systemctl() { note systemctl; }
      paneltwin() { printf 'all whole\\n'; }
      as_module() { "$@"; }
      find_in() { printf '%s' "$1/$2"; }
      """;

  private static final String LOST = "(not written)";

  @TempDir Path folder;

  private record File(String inode, String content) {}

  /** The files as the script sees them after a command, and as they are certain to be stored. */
  private record Moment(
      Map<String, File> seen, Map<String, String> safeInodes, Map<String, String> safeContents) {
    /** Returns what a path may hold after a cut, with null for no file. */
    Set<String> outcomes(String path) {
      Set<String> outcomes = new HashSet<>();
      File file = seen.get(path);
      outcomes.add(file == null ? null : file.content);
      if (file != null) {
        outcomes.add(safeContents.getOrDefault(file.inode, LOST));
      }
      String inode = safeInodes.get(path);
      outcomes.add(inode == null ? null : safeContents.getOrDefault(inode, LOST));
      return outcomes;
    }

    boolean says(String text) {
      return seen.values().stream().anyMatch(file -> file.content.contains(text));
    }
  }

  @Test
  void aRestoreLeavesTheOldFlashOrTheNewAndReportsOnlyWhatIsSafe() throws Exception {
    Path root = prepare("uncut", "paneltwin-restore");
    List<Moment> moments = run(root, 0);
    for (Moment moment : moments) {
      boolean done =
          moment.says("is restored")
              || !moment.seen.containsKey("stick/paneltwin-restore/flash.nand");
      assertThat(moment.outcomes("card/flash/flash.nand"))
          .isSubsetOf(done ? List.of("new") : List.of("old", "new"));
    }
    assertThat(moments.get(moments.size() - 1).says("is restored")).isTrue();

    for (int step = 1; step < moments.size(); step++) {
      root = prepare("cut" + step, "paneltwin-restore");
      run(root, step);
      run(root, 0);
      assertThat(root.resolve("card/flash/flash.nand")).hasContent("new");
      assertThat(root.resolve("card/flash.trial")).doesNotExist();
      assertThat(root.resolve("stick/paneltwin-restore")).doesNotExist();
    }
  }

  /** A folder that has a flash.nand is left alone, so it must never have a bad one. */
  @Test
  void aBackupIsWholeOrAbsent() throws Exception {
    List<Moment> moments = run(prepare("uncut", "paneltwin-backup"), 0);
    String sum =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest("old".getBytes(UTF_8)));
    for (Moment moment : moments) {
      Set<String> copy = moment.outcomes("stick/paneltwin-backup/flash.nand");
      assertThat(copy)
          .isSubsetOf(moment.says("is backed up") ? List.of("old") : Arrays.asList("old", null));
      if (copy.contains("old")) {
        assertThat(moment.outcomes("stick/paneltwin-backup/flash.sha256")).isSubsetOf(sum, null);
      }
    }
    assertThat(moments.get(moments.size() - 1).says("is backed up")).isTrue();
  }

  private Path prepare(String name, String job) throws IOException {
    Needs.linux();
    Path root = folder.toRealPath().resolve(name);
    Files.writeString(
        Files.createDirectories(root.resolve("card/flash")).resolve("flash.nand"), "old");
    Path onStick = Files.createDirectories(root.resolve("stick").resolve(job));
    if (job.endsWith("restore")) {
      Files.writeString(onStick.resolve("flash.nand"), "new");
    }
    Files.writeString(
        root.resolve("backup"),
        Files.readString(Path.of("deploy/image/scripts/backup"))
            .replace("\n. /usr/lib/paneltwin/image/common.sh", "\n" + WATCHER + "note sync")
            .replace("/run/", ""));
    return root;
  }

  /** Kills the script after so many commands, unless that is 0. */
  private static List<Moment> run(Path root, int dieAt) throws Exception {
    Path log = Files.writeString(root.resolve("log"), "");
    ProcessBuilder script = new ProcessBuilder("sh", "backup", root + "/stick");
    script.environment().putAll(Map.of("LOG", log.toString(), "DIE_AT", "" + dieAt));
    assertThat(script.directory(root.toFile()).inheritIO().start().waitFor())
        .isEqualTo(dieAt == 0 ? 0 : 128 + 9);

    List<Moment> moments = new ArrayList<>();
    Map<String, String> inodes = new HashMap<>();
    Map<String, String> contents = new HashMap<>();
    for (String entry :
        Files.readString(log).replace(root + "/", "").substring(2).split("(?m)^> ", -1)) {
      List<String> lines = entry.lines().toList();
      Map<String, File> seen = new HashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] fields = line.split("\t", -1);
        seen.put(fields[0], new File(fields[1], fields[2]));
      }
      if (lines.get(0).startsWith("sync")) {
        String synced = lines.get(0).substring("sync".length()).strip();
        Predicate<String> within = path -> synced.isEmpty() || path.startsWith(synced + "/");
        inodes.keySet().removeIf(within);
        seen.forEach(
            (path, file) -> {
              if (within.test(path)) {
                inodes.put(path, file.inode);
              }
              if (synced.isEmpty() || synced.equals(path)) {
                contents.put(file.inode, file.content);
              }
            });
      }
      moments.add(new Moment(seen, Map.copyOf(inodes), Map.copyOf(contents)));
    }
    return moments;
  }
}
