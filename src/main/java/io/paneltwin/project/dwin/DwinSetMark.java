package io.paneltwin.project.dwin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.project.dwin.jpeg.JpegIcoFile;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The file that gives away which kind of module a DWIN_SET is for. */
record DwinSetMark(DwinSetKind kind, String file) {
  private static final String DGUS_SIGNATURE = "\024DGUS_2";
  private static final int DGUS_RECORD = 32;

  /** Enough of 14.bin to reach the first page that has controls. */
  private static final int DGUS_HEAD = 1 << 18;

  /**
   * Returns null if the files would suit several kinds, as JPEGs and fonts do.
   *
   * @param doubtDgus whether the names of DGUS's files count only if 14.bin holds controls, since a
   *     classic module may have fonts of those numbers
   */
  static @Nullable DwinSetMark find(Folder folder, boolean doubtDgus) throws IOException {
    List<ProjectFile> files =
        folder.files().stream().filter(file -> !ProjectFile.isLitter(file.name())).toList();
    ProjectFile file = named(files, "T5UIC1\\.CFG|0T5UIC1\\.HZK|T5UIC1_.*\\.BIN");
    file = file != null ? file : jpegIcons(files);
    if (file != null) {
      return new DwinSetMark(DwinSetKind.T5UIC1, file.name());
    }
    file = named(files, "(T5L51|DWINOS).*\\.BIN|T5UID.*\\.CFG");
    file = file != null ? file : controls(files, doubtDgus);
    if (file != null) {
      return new DwinSetMark(DwinSetKind.DGUS, file.name());
    }
    file = named(files, ".*\\.ICL|T5LCFG.*\\.CFG");
    if (file != null) {
      return new DwinSetMark(DwinSetKind.TA, file.name());
    }
    refuseClones(folder);
    refuseCollections(folder, files);
    file = named(files, "CONFIG\\.TXT|\\d.*\\.(BMP|PNG|GIF)");
    return file == null ? null : new DwinSetMark(DwinSetKind.CLASSIC, file.name());
  }

  private static @Nullable ProjectFile named(List<ProjectFile> files, String form) {
    Pattern pattern = Pattern.compile(form, Pattern.CASE_INSENSITIVE);
    return files.stream()
        .filter(file -> pattern.matcher(file.name()).matches())
        .findFirst()
        .orElse(null);
  }

  private static @Nullable ProjectFile jpegIcons(List<ProjectFile> files) {
    for (ProjectFile file : files) {
      try {
        if (file.extension().equals("ico") && JpegIcoFile.is(file)) {
          return file;
        }
      } catch (IOException e) {
        // The import names the file and the cause.
      }
    }
    return null;
  }

  private static @Nullable ProjectFile controls(List<ProjectFile> files, boolean doubt)
      throws IOException {
    ProjectFile shown = named(files, "0*14(\\D.*)?\\.BIN");
    if (shown == null || named(files, "0*(13|22)(\\D.*)?\\.BIN") == null) {
      return null;
    }
    return !doubt || holdsControls(shown.head(DGUS_HEAD)) ? shown : null;
  }

  /** It is either indexed, or zeros and records that start with 5A. */
  private static boolean holdsControls(byte[] head) {
    int first = 0;
    while (first < head.length && head[first] == 0) {
      first++;
    }
    return first == head.length
        || (first % DGUS_RECORD == 0 && head[first] == 0x5A)
        || new String(head, ISO_8859_1).startsWith(DGUS_SIGNATURE);
  }

  /** Firmwares come with a choice of sets, in folders such as "DWIN_SET (Original)". */
  private static void refuseCollections(Folder folder, List<ProjectFile> files) throws IOException {
    List<String> sets =
        folder.visibleFolders().stream()
            .map(Folder::name)
            .filter(name -> name.toUpperCase(Locale.ROOT).contains(DwinSet.NAME))
            .toList();
    if (!sets.isEmpty()
        && files.stream().noneMatch(file -> file.id() >= 0)
        && named(files, "(CONFIG|PANELTWIN)\\.TXT") == null) {
      throw new IOException(
          "it has no folder named exactly DWIN_SET, but "
              + String.join(", ", sets)
              + "; name the one to use, or rename it");
    }
  }

  /** Other makers' copies of the Ender-3 V2's panel have folders in closed formats. */
  private static void refuseClones(Folder folder) throws IOException {
    List<Folder> candidates = new ArrayList<>(folder.visibleFolders());
    candidates.add(folder);
    for (Folder each :
        folder.name().equalsIgnoreCase(DwinSet.NAME) ? List.<Folder>of() : candidates) {
      boolean dacai =
          each.name().equalsIgnoreCase("private")
              && each.filesByPath(2).values().stream()
                  .anyMatch(file -> file.extension().equals("zico"));
      if (dacai || each.name().equalsIgnoreCase("TJC_SET")) {
        throw new IOException(
            each.name()
                + " is for the "
                + (dacai ? "DACAI" : "TJC")
                + " copy of the Ender-3 V2's panel, whose files PanelTwin cannot read; give the DWIN_SET folder of the same firmware instead");
      }
    }
  }
}
