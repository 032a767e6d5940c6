package io.paneltwin.pages.format.properties;

import static io.paneltwin.pages.format.properties.Property.optional;
import static io.paneltwin.pages.format.properties.Property.required;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * {@code readings.json}, which gives names to places on the screen. An entry is read with the
 * constants here and in {@link VariableProperties}.
 */
@API(status = INTERNAL)
public final class ReadingFile {
  public static final int MAX_LENGTH = 1 << 17;
  public static final String EMPTY = "{\"format\": 1, \"readings\": []}\n";

  /** Not the variables' own, which would call for the checks of their addresses. */
  public static final Property<String> NAME = ElementProperties.NAME.asRequired();

  public static final Property<List<Integer>> AT =
      required("at", Types.many(Types.whole(-0xFFFF, 0xFFFF), 4, 4), "Its x, y, width and height");
  public static final Property<List<Integer>> PICTURES =
      optional("pictures", Types.many(Types.ID, 0, 256), "The pictures that it is on");
  public static final Property<String> ONLY_WITH =
      optional(
          "onlyWith",
          Types.matching(".{1,100}", "text of 1 to 100 characters"),
          "Text that must show too");
  public static final Property<Boolean> TEXT =
      optional("text", Types.FLAG, "If true, it is not a number");
  public static final Property<Boolean> DECIMAL_COMMA =
      optional("decimalComma", Types.FLAG, "If true, 1,234 is less than 2");

  private static final int MAX_READINGS = 256;
  private static final Property<List<Node>> READINGS =
      required(
          "readings",
          Types.many(
              Types.object(
                  Types.shape(
                      "a reading",
                      NAME,
                      AT,
                      PICTURES,
                      ONLY_WITH,
                      TEXT,
                      DECIMAL_COMMA,
                      VariableProperties.UNIT,
                      VariableProperties.DISPLAY_NAME,
                      VariableProperties.DEVICE_CLASS,
                      VariableProperties.STATE_CLASS)),
              0,
              MAX_READINGS),
          "The readings");
  private static final Rule.Shape SHAPE =
      Types.shape(
          "the file", required("format", Types.whole(1, 1), "The format's version"), READINGS);

  private ReadingFile() {}

  /** Returns the entries, or throws with every mistake and its line. */
  public static List<Node> read(byte[] file) throws IOException {
    if (file.length > MAX_LENGTH) {
      throw new IOException("the file is larger than " + (MAX_LENGTH >> 10) + " KB");
    }
    Node root = Json.parse(SavedText.decode(file));
    Checker checker = new Checker(root, SHAPE);
    Set<String> names = new HashSet<>();
    for (Node entry : checker.mistakes().isEmpty() ? READINGS.of(root) : List.<Node>of()) {
      checker.require(
          names.add(NAME.of(entry)),
          entry,
          "there is another reading named \"" + NAME.of(entry) + "\"");
      checker.require(
          AT.of(entry).get(2) > 0 && AT.of(entry).get(3) > 0,
          AT.nodeIn(entry),
          "at: the width and the height must be at least 1");
      checker.require(
          !TEXT.of(entry)
              || Stream.of(
                      VariableProperties.UNIT,
                      VariableProperties.DEVICE_CLASS,
                      VariableProperties.STATE_CLASS)
                  .noneMatch(property -> property.isIn(entry)),
          entry,
          "only a number can have a unit, a deviceClass or a stateClass");
    }
    if (!checker.mistakes().isEmpty()) {
      throw new IOException(String.join("\n", checker.mistakes()));
    }
    return READINGS.of(root);
  }
}
