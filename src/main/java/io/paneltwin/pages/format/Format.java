package io.paneltwin.pages.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.ProjectProperties;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The format's version, limits and file names. {@link ProjectProperties} has what a file may say.
 */
public final class Format {
  /** The latest version. */
  public static final int VERSION = 2;

  /** The version whose pixels have hard edges, as the vendors' modules draw them. */
  @API(status = INTERNAL)
  public static final int PLAIN = 1;

  /** The first version that is drawn anti-aliased. */
  @API(status = INTERNAL)
  public static final int SMOOTH = 2;

  public static final int NUMBERED_FONTS = 20;

  /** The highest id of a font that a variable can choose. */
  @API(status = INTERNAL)
  public static final int LAST_FONT = 255;

  /** The number of the last project that a folder may hold. */
  @API(status = INTERNAL)
  public static final int LAST_PROJECT = 9;

  /** Topway's last; C3 has all 16 bits. */
  public static final int LAST_PAGE = 999;

  /** The elements that a C3 host knows by their ids, and how many a project may have. */
  public static final List<String> OBJECT_TYPES =
      Stream.of(ElementType.values()).filter(ElementType::isObject).map(ElementType::word).toList();

  static final int MAX_OBJECTS = 8000;

  private Format() {}

  /** Returns a project's version; the latest if it names none. It need not have been checked. */
  static int versionOf(Node project) {
    return ProjectProperties.FORMAT.textIn(project).equals("" + PLAIN) ? PLAIN : VERSION;
  }

  @API(status = INTERNAL)
  public static boolean isSmooth(Node project) {
    return ProjectProperties.FORMAT.isIn(project) && versionOf(project) >= SMOOTH;
  }

  public static boolean isAddress(int address) {
    return (address >= 0 && address <= 0x08FFFF) || address >> 8 == 0xFFFF;
  }

  /** Returns a path as flash names it: with forward slashes, and without a leading "./". */
  @API(status = INTERNAL)
  public static String plainPath(String path) {
    return path.substring(path.startsWith("./") || path.startsWith(".\\") ? 2 : 0)
        .replace('\\', '/');
  }

  /** Returns the name of a project's file: number 0 is the usual one. */
  public static String fileName(int project) {
    return project == 0 ? "pages.json" : "pages0" + project + ".json";
  }
}
