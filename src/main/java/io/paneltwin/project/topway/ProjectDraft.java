package io.paneltwin.project.topway;

import static io.paneltwin.pages.format.properties.ProjectProperties.FONTS;
import static io.paneltwin.pages.format.properties.ProjectProperties.INITIAL;
import static io.paneltwin.pages.format.properties.ProjectProperties.NUMBERED_FONTS;
import static io.paneltwin.pages.format.properties.ProjectProperties.PAGES;
import static io.paneltwin.pages.format.properties.ProjectProperties.SPARE_PICTURES;
import static io.paneltwin.pages.format.properties.ProjectProperties.VARIABLES;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.PageProperties.Timeout;
import io.paneltwin.pages.format.properties.ProjectProperties.Initial;
import io.paneltwin.project.pages.PageSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One Topway project while it is turned into our format. Both readers fill it, so that a source and
 * its build come out alike. A number that is {@link Node#NONE} stands for nothing.
 */
@API(status = INTERNAL)
public final class ProjectDraft {
  /** Raise it whenever the same Topway files give a better project than in the last release. */
  public static final int CONVERSION = 1;

  /** Of elements and the pictures that they name, together. It bounds the memory of an import. */
  private static final int MAX_PARTS = 100_000;

  private record PageDraft(
      NodeBuilder page,
      List<NodeBuilder> elements,
      List<NodeBuilder> keys,
      List<NodeBuilder> onEnter) {}

  final PictureSet pictures;
  final FontSet fonts;

  private final PageSet set;
  private final String title;
  private final SortedMap<Integer, PageDraft> pages = new TreeMap<>();

  /** The first value of each variable that chooses a font. */
  private final SortedMap<Integer, Integer> fontVariables = new TreeMap<>();

  private int parts;

  /** Every note starts with the title. */
  public ProjectDraft(PageSet set, String title, PictureSet pictures, FontSet fonts) {
    this.set = set;
    this.title = title;
    this.pictures = pictures;
    this.fonts = fonts;
  }

  /** Add all pages before any element, as elements refer to them. */
  public void addPage(int id, int color, int background) {
    String picture =
        background == Node.NONE ? null : picture(id, PictureSet.background(background));
    NodeBuilder page =
        new NodeBuilder()
            .set(PageProperties.ID, id)
            .set(PageProperties.COLOR, color)
            .set(PageProperties.PICTURE, picture);
    pages.put(id, new PageDraft(page, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
  }

  public boolean hasPage(int id) {
    return pages.containsKey(id);
  }

  public void setTimeout(int page, int seconds, int target) {
    if (seconds > 0 && hasPage(target)) {
      page(page)
          .page
          .set(
              PageProperties.TIMEOUT,
              new NodeBuilder()
                  .set(Timeout.SECONDS, Math.min(seconds, 0xFFFF))
                  .set(Timeout.PAGE, target)
                  .build());
    } else if (seconds > 0 && target != Node.NONE) {
      note(page, "its time-out leads to page " + target + ", which is missing");
    }
  }

  /** Adds a function that runs on entering a page. */
  public void addFunction(int page, KeyCall call, Consumer<String> notes) throws IOException {
    count();
    NodeBuilder function = new NodeBuilder();
    if (!Operation.UNATTENDED.contains(call.operation())) {
      notes.accept(
          "a page cannot run the operation "
              + Choices.word(call.operation())
              + ", so it is left out");
    } else if (call.fill(function, notes)) {
      page(page).onEnter.add(function);
    }
  }

  /**
   * Starts an element.
   *
   * @param label what notes call it
   * @param area x, y, width and height
   */
  public ElementDraft element(int page, int id, String label, List<Integer> area)
      throws IOException {
    count();
    return new ElementDraft(this, page, id, label, area);
  }

  public void note(int page, String text) {
    set.listener().note(title + ", page " + page + ": " + text);
  }

  public void note(String text) {
    set.listener().note(title + ": " + text);
  }

  /** Hands the project and its pictures to the import. {@code variables} are those with names. */
  public void finish(int number, String origin, ModuleSettings settings, List<Node> variables) {
    List<Node> initial =
        fontVariables.entrySet().stream()
            .map(
                font ->
                    new NodeBuilder()
                        .set(Initial.VARIABLE, font.getKey())
                        .set(Initial.VALUE, (long) font.getValue())
                        .build())
            .toList();
    NodeBuilder project =
        settings
            .toProject(pages.keySet(), this::note)
            .set(INITIAL, unlessEmpty(initial))
            .set(VARIABLES, unlessEmpty(variables))
            .set(FONTS, fonts.declarations())
            .set(NUMBERED_FONTS, initial.isEmpty() ? null : fonts.numbered())
            .set(SPARE_PICTURES, unlessEmpty(pictures.store(set, settings.size())))
            .set(PAGES, pages.values().stream().map(ProjectDraft::build).toList());
    set.addProject(number, origin, project.toJson());
  }

  void add(int page, ElementType type, NodeBuilder element) {
    parts++;
    (type == ElementType.KEY ? page(page).keys : page(page).elements).add(element);
  }

  void presetFont(int variable, int font) {
    fontVariables.put(variable, font);
  }

  /** Returns the files of a picture's frames; none, with a note, if it is missing. */
  List<String> frames(int page, String name) {
    List<String> frames = pictures.use(name);
    parts += frames.size();
    if (frames.isEmpty()) {
      note(page, "the picture " + name + " is missing");
    }
    return frames;
  }

  @Nullable String picture(int page, String name) {
    return frames(page, name).stream().findFirst().orElse(null);
  }

  private void count() throws IOException {
    if (parts > MAX_PARTS) {
      throw new IOException(
          "the pages hold more than " + MAX_PARTS + " elements and pictures, which is the limit");
    }
  }

  private PageDraft page(int id) {
    return requireNonNull(pages.get(id));
  }

  /** Keys come last, as their pressed look lies over all else. */
  private static Node build(PageDraft draft) {
    return draft
        .page
        .set(PageProperties.ON_ENTER, built(draft.onEnter.stream()))
        .set(
            PageProperties.ELEMENTS,
            built(Stream.concat(draft.elements.stream(), draft.keys.stream())))
        .build();
  }

  private static @Nullable List<Node> built(Stream<NodeBuilder> objects) {
    return unlessEmpty(objects.map(NodeBuilder::build).toList());
  }

  private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
    return list.isEmpty() ? null : list;
  }
}
