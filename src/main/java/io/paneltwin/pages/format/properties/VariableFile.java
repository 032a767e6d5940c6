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
import org.apiguardian.api.API;

/**
 * {@code variables.json}, which gives names to the variables of a DGUS project. An entry is read
 * with the constants here and in {@link VariableProperties} and {@link ElementProperties}.
 */
@API(status = INTERNAL)
public final class VariableFile {
  public static final String NAME = "variables.json";
  public static final int MAX_LENGTH = 1 << 20;

  /** A VP, or with H or L at its end one of its bytes. */
  public static final String ADDRESS_FORM = "(0[xX])?[0-9A-Fa-f]{1,4}[HLhl]?";

  public static final Property<String> ADDRESS =
      required(
          ElementProperties.VARIABLE.name(),
          Types.matching(ADDRESS_FORM, "a VP such as \"0x1000\""),
          "The VP");

  public static final Property<Boolean> UPLOAD =
      optional(
          "upload",
          Types.FLAG,
          "If true, setting it sends it to the host, as a touch control would");

  /** Not the pages' own, which would call for the checks of their addresses. */
  private static final Property<String> ENTRY_NAME = ElementProperties.NAME.asRequired();

  private static final int MAX_VARIABLES = 1024;

  private static final Property<List<Node>> VARIABLES =
      required(
          "variables",
          Types.many(
              Types.object(
                  Types.shape(
                      "this entry of \"variables\"",
                      ENTRY_NAME,
                      ADDRESS,
                      ElementProperties.DECIMALS,
                      VariableProperties.UNIT,
                      VariableProperties.DISPLAY_NAME,
                      VariableProperties.DEVICE_CLASS,
                      VariableProperties.STATE_CLASS,
                      VariableProperties.CONTROL,
                      ElementProperties.MIN,
                      ElementProperties.MAX,
                      UPLOAD)),
              0,
              MAX_VARIABLES),
          "The variables");

  private static final Rule.Shape SHAPE =
      Types.shape(
          "the file", optional("format", Types.whole(1, 1), "The format's version"), VARIABLES);

  private VariableFile() {}

  /** Returns the entries, or throws with every mistake and its line. */
  public static List<Node> read(byte[] file) throws IOException {
    Node root = Json.parse(SavedText.decode(file));
    Checker checker = new Checker(root, SHAPE);
    Set<String> names = new HashSet<>();
    for (Node entry : VARIABLES.nodeIn(root).items()) {
      String name = ENTRY_NAME.textIn(entry);
      checker.require(
          names.add(name) || name.isEmpty(),
          entry,
          "there is another variable named \"" + name + "\"");
    }
    for (Node entry : checker.mistakes().isEmpty() ? VARIABLES.of(root) : List.<Node>of()) {
      checker.require(
          ElementProperties.MIN.orElse(entry, Long.MIN_VALUE)
              <= ElementProperties.MAX.orElse(entry, Long.MAX_VALUE),
          entry,
          "min must not lie above max");
    }
    if (!checker.mistakes().isEmpty()) {
      throw new IOException(String.join("; ", checker.mistakes()));
    }
    return VARIABLES.of(root);
  }
}
