package io.paneltwin.remote.readings;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ReadingFile;
import io.paneltwin.pages.format.properties.VariableProperties;
import io.paneltwin.runtime.Meaning;
import io.paneltwin.screentext.TextRun;
import io.paneltwin.text.SavedText;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A number or a text that the user has named by its place.
 *
 * @param pictures the pictures or pages that it is on; none for all
 * @param onlyWith text that the screen must show too, or ""
 */
@API(status = INTERNAL)
public record Reading(
    String name,
    int x,
    int y,
    int width,
    int height,
    List<Integer> pictures,
    String onlyWith,
    boolean isText,
    boolean decimalComma,
    String unit,
    Meaning meaning) {
  /** The longest state that Home Assistant accepts. */
  private static final int MAX_TEXT = 255;

  /** Takes a checked entry of a {@link ReadingFile}. */
  static Reading of(Node entry) {
    List<Integer> at = ReadingFile.AT.of(entry);
    return new Reading(
        ReadingFile.NAME.of(entry),
        at.get(0),
        at.get(1),
        at.get(2),
        at.get(3),
        ReadingFile.PICTURES.of(entry),
        SavedText.composed(ReadingFile.ONLY_WITH.of(entry)),
        ReadingFile.TEXT.of(entry),
        ReadingFile.DECIMAL_COMMA.of(entry),
        VariableProperties.UNIT.of(entry),
        VariableProperties.meaningOf(entry));
  }

  /** Whether this is a screen that it should be on. */
  public boolean belongsOn(int picture, List<TextRun> screen) {
    return (pictures.isEmpty() || pictures.contains(picture))
        && (onlyWith.isEmpty() || screen.stream().anyMatch(run -> run.text().contains(onlyWith)));
  }

  /**
   * Returns the number or phrase that covers most of its place, so that it may grow, shrink and
   * shift. Returns null if there is none, or it shows a variable that has had no value yet.
   */
  public @Nullable String find(List<TextRun> screen) {
    TextRun found =
        screen.stream()
            .filter(run -> run.middleY() >= y && run.middleY() < y + height)
            .flatMap(run -> (isText ? TextParts.phrases(run) : TextParts.numbers(run)).stream())
            .filter(span -> overlap(span) > 0)
            .max(Comparator.comparingInt(this::overlap))
            .orElse(null);
    if (found == null || found.isPlaceholder()) {
      return null;
    }
    return isText
        ? new TextRun(found.cells().subList(0, Math.min(found.cells().size(), MAX_TEXT))).text()
        : TextParts.value(found, screen, decimalComma);
  }

  private int overlap(TextRun span) {
    return Math.min(span.x() + span.width(), x + width) - Math.max(span.x(), x);
  }
}
