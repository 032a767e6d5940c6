package io.paneltwin.project.topway.editor;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ElementProperties;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.VariableProperties;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.project.topway.TmlElement;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The editor's tree of pages, pictures and variables, NAME.xml. A project can do without it. */
record EditorOutline(List<String> names) {
  private static final int MAX_FILE = 4 << 20;
  private static final int MAX_VARIABLES = 1000;

  /** A number or string with a name that our format takes, such as "0x080006-Hour". */
  private static final Pattern NAMED =
      Pattern.compile("0x0[0-38]\\p{XDigit}{4}-([A-Za-z][-\\w ]{0,39})");

  /** The editor names these itself: the buffer, and the timers. */
  private static final Pattern STOCK = Pattern.compile("0x(000000|02FF[EF].)-.*");

  static EditorOutline read(@Nullable ProjectFile file, ImportListener listener) {
    try {
      return new EditorOutline(
          file == null
              ? List.of()
              : TmlElement.parse(file.name(), file.whole(MAX_FILE)).stream()
                  .map(node -> node.attributes().getOrDefault("name", ""))
                  .toList());
    } catch (IOException e) {
      listener.note("the variables have no names, as this file cannot be read: " + Causes.of(e));
      return new EditorOutline(List.of());
    }
  }

  /**
   * Returns the entries of our format's {@code variables}. Of two with one name, the first stays.
   */
  List<Node> variables() {
    Map<String, Node> variables = new LinkedHashMap<>();
    for (String label : names) {
      Matcher named = NAMED.matcher(label);
      if (named.matches() && !STOCK.matcher(label).matches() && variables.size() < MAX_VARIABLES) {
        String name = named.group(1).strip().replace(' ', '-');
        variables.putIfAbsent(
            name,
            new NodeBuilder()
                .set(VariableProperties.NAME, name)
                .set(ElementProperties.VARIABLE, References.variable(label))
                .build());
      }
    }
    return List.copyOf(variables.values());
  }
}
