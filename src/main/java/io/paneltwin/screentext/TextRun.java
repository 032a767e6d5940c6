package io.paneltwin.screentext;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Characters of one height that follow each other. It neither starts nor ends with a space. */
@API(status = INTERNAL)
public record TextRun(List<Cell> cells) {
  /**
   * One character, and the box that it was drawn in.
   *
   * @param placeholder whether it shows a variable that has had no value yet
   */
  public record Cell(int codePoint, int x, int y, int width, int height, boolean placeholder) {}

  public String text() {
    StringBuilder text = new StringBuilder();
    cells.forEach(cell -> text.appendCodePoint(cell.codePoint));
    return text.toString();
  }

  public int x() {
    return cells.get(0).x;
  }

  public int y() {
    return cells.get(0).y;
  }

  public int width() {
    return last().x + last().width - x();
  }

  public int height() {
    return last().y + last().height - y();
  }

  public int middleY() {
    return y() + height() / 2;
  }

  /** Whether a row of pixels goes through it. */
  public boolean crosses(int row) {
    return y() <= row && row < y() + height();
  }

  public boolean isPlaceholder() {
    return cells.stream().anyMatch(Cell::placeholder);
  }

  /** Returns the parts of it that a pattern finds. */
  public List<TextRun> find(Pattern pattern) {
    String text = text();
    return pattern
        .matcher(text)
        .results()
        .map(
            match ->
                new TextRun(
                    cells.subList(
                        text.codePointCount(0, match.start()),
                        text.codePointCount(0, match.end()))))
        .toList();
  }

  private Cell last() {
    return cells.get(cells.size() - 1);
  }
}
