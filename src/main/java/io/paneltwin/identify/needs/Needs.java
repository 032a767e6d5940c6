package io.paneltwin.identify.needs;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.raster.Size;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** All that a capture shows of a project. However long the capture is, this stays bounded. */
@API(status = INTERNAL)
public final class Needs {
  public static final int MOST_VARIABLES = 2000;
  private static final int MOST_PAGES = 1000;
  private static final int MOST_ICONS = 4000;
  private static final int MOST_DOUBTS = 100;

  public final SizeGuess size = new SizeGuess();

  /** The pages, or a drawing dialect's full-screen pictures. */
  public final SortedMap<Integer, Page> pages = new TreeMap<>();

  /** The icons of each library. */
  public final SortedMap<Integer, SortedSet<Integer>> icons = new TreeMap<>();

  /** Small pictures that have numbers of their own: DWIN's cuts (99), and C3's pictures (1A). */
  public final SortedSet<Integer> smallPictures = new TreeSet<>();

  public final SortedSet<Integer> fonts = new TreeSet<>();
  public final SortedSet<Integer> sounds = new TreeSet<>();

  /** Topway's further projects. */
  public final SortedSet<Integer> projects = new TreeSet<>();

  public final Set<Variable> variables = new LinkedHashSet<>();

  /** What 16-bit variables held before anybody wrote them, by address. */
  public final SortedMap<Integer, Integer> startValues = new TreeMap<>();

  /** Sentences on what the capture leaves open. */
  public final Set<String> doubts = new LinkedHashSet<>();

  /** The bytes of the longest of Topway's strings, each of which could have 128. */
  public int longestString;

  /** The page that shows first. */
  public int start;

  /** Whether the module was seen to change the page by itself. */
  public boolean navigates;

  /** Whether anything from the module's side was captured. */
  public boolean heardModule;

  /** Whether the module acknowledged commands; null if the capture does not show. */
  public @Nullable Boolean acknowledges;

  /** Whether a held button was reported again and again. */
  public boolean repeatsPresses;

  /** The quarters by which the host turns the screen, or -1 if it does not say. */
  public int quarters = -1;

  /** The size of the panel, if the host or the module names it. */
  public @Nullable Size statedSize;

  /** The dialect that the module's greeting gives away. */
  public @Nullable String greetedAs;

  public Generation generation = Generation.T5L;

  private int iconCount;

  /** Returns a page, which is needed from now on unless there are too many. */
  public Page page(int id) {
    return pages.containsKey(id) || hasRoom(pages.size(), MOST_PAGES, "pages or pictures")
        ? pages.computeIfAbsent(id, unused -> new Page(id, this))
        : new Page(id, this);
  }

  public void icon(int library, int icon) {
    if (hasRoom(iconCount, MOST_ICONS, "icons")
        && icons.computeIfAbsent(library, unused -> new TreeSet<>()).add(icon)) {
      iconCount++;
    }
  }

  public void smallPicture(int id) {
    if (hasRoom(smallPictures.size(), MOST_ICONS, "small pictures")) {
      smallPictures.add(id);
    }
  }

  public void variable(Page page, Variable variable) {
    if (variables.contains(variable) || hasRoom(variables.size(), MOST_VARIABLES, "variables")) {
      variables.add(variable);
      page.variables.add(variable);
    }
  }

  public void doubt(String sentence) {
    if (doubts.size() < MOST_DOUBTS) {
      doubts.add(sentence);
    }
  }

  /** Says whether one more fits under a limit, and notes it if not. */
  public boolean hasRoom(int count, int most, String things) {
    if (count >= most) {
      doubt("Only the first " + most + " " + things + " were kept.");
    }
    return count < most;
  }

  public List<Button> buttons() {
    return pages.values().stream().flatMap(page -> page.buttons.stream()).toList();
  }
}
