package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.source.Folder;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** DWIN's families all call their folder DWIN_SET, and fill it with different files. */
@API(status = INTERNAL)
public enum DwinSetKind {
  CLASSIC("dwin", "a classic DWIN module or one of its copies"),
  T5UIC1("t5uic1", "a T5UIC1 module"),
  TA("ta", "a T5L module with the TA command set"),
  DGUS("dgus", "a DGUS module");

  /** The one dialect that takes folders of two kinds: classic ones, and TA's. */
  private static final String V3SE = "v3se";

  /** The dialect that such a folder chooses. */
  public final String dialect;

  final String module;

  DwinSetKind(String dialect, String module) {
    this.dialect = dialect;
    this.module = module;
  }

  /** Returns the kind of folder that a dialect is usually given; classic for null. */
  public static DwinSetKind ofDialect(@Nullable String dialect) {
    return Stream.of(values())
        .filter(kind -> kind.dialect.equals(dialect))
        .findFirst()
        .orElse(CLASSIC);
  }

  /** Whether a folder of one of these kinds, and not a project of pages, chose this dialect. */
  public static boolean chooses(@Nullable String dialect) {
    return V3SE.equals(dialect) || ofDialect(dialect) != CLASSIC;
  }

  /**
   * Returns the kind to read a folder as. Its files decide. Where they leave a choice, it goes to
   * the dialect that was asked for, then to that in its PANELTWIN.TXT, then to the store's.
   *
   * @param stored the settings of the store that it is added to; empty if it replaces them
   * @throws IOException naming the right dialect, if the one asked for cannot use the folder
   */
  public static DwinSetKind of(Folder folder, Map<String, String> asked, Map<String, String> stored)
      throws IOException {
    String flag = asked.get(StoredSettings.DIALECT);
    String own = PanelTwinTxt.dialectIn(folder);
    String named = flag != null ? flag : own;
    String present = stored.get(StoredSettings.DIALECT);
    String wanted = named != null ? named : present;
    boolean exported = folder.filesByPath(0).containsKey(PanelTwinTxt.NAME);
    DwinSetMark mark =
        DwinSetMark.find(folder, (named != null || exported) && ofDialect(named) != DGUS);
    // An export may also hold what a host stored while the module was a classic one.
    if (mark == null || (mark.kind() == CLASSIC && own != null && own.equals(named))) {
      return ofDialect(wanted);
    }
    if (mark.kind().suits(wanted)) {
      return mark.kind();
    }
    // Without its controls, a DGUS project looks like TA's, and an update to one like any other.
    boolean looksAlike =
        mark.kind() == TA || (mark.kind() == CLASSIC && ofDialect(present) == DGUS);
    if (ofDialect(wanted) == DGUS && looksAlike) {
      return DGUS;
    }
    if (named == null) {
      return mark.kind();
    }
    throw new IOException(
        "it is for "
            + mark.kind().module
            + ", as it has "
            + mark.file()
            + ", but the dialect is set to "
            + named
            + (flag == null ? " in its " + PanelTwinTxt.NAME : "")
            + "; use --dialect "
            + mark.kind().dialect
            + ", or leave the dialect out");
  }

  /** Whether a module of that dialect can use such a folder. */
  public boolean suits(@Nullable String other) {
    return ofDialect(other) == this || (this == TA && V3SE.equals(other));
  }
}
