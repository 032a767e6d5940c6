package io.paneltwin.screentext;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins characters into runs by where they stand, whether they were sent together or not. */
final class Runs {
  private final List<TextRun> runs = new ArrayList<>();
  private final List<TextRun.Cell> cells = new ArrayList<>();

  /** The spaces since the last character, which count only if another follows. */
  private final List<Mark> spaces = new ArrayList<>();

  private @Nullable Mark last;

  private Runs() {}

  /** Returns them from the top down, and from left to right. */
  static List<TextRun> of(MarkList marks) {
    Runs joiner = new Runs();
    IntStream.range(0, marks.size())
        .mapToObj(marks::get)
        .sorted(
            Comparator.<Mark, Boolean>comparing(mark -> mark.downwards)
                .thenComparingInt(Runs::line)
                .thenComparingInt(mark -> mark.height)
                .thenComparingInt(Runs::start)
                .thenComparing(Mark::isSpace))
        .forEachOrdered(joiner::add);
    joiner.finish();
    joiner.runs.sort(Comparator.comparingInt(TextRun::y).thenComparingInt(TextRun::x));
    return List.copyOf(joiner.runs);
  }

  private void add(Mark mark) {
    Mark before = spaces.isEmpty() ? last : spaces.get(spaces.size() - 1);
    if (before != null && !follows(before, mark)) {
      finish();
    }
    if (mark.isSpace()) {
      if (last != null && before != null && (start(mark) + end(mark)) / 2 >= end(before)) {
        spaces.add(mark);
      }
      return;
    }
    spaces.removeIf(space -> (start(space) + end(space)) / 2 >= start(mark));
    if (last != null && (areWipe(last, mark) || areTwoNumbers(last, mark))) {
      finish();
    }
    spaces.forEach(this::append);
    spaces.clear();
    append(mark);
    last = mark;
  }

  /** Whether the spaces between two characters only cleared a line that both were written on. */
  private boolean areWipe(Mark before, Mark after) {
    return spaces.size() > 1 && spaces.get(0).serial < Math.min(before.serial, after.serial);
  }

  private static boolean areTwoNumbers(Mark before, Mark after) {
    return Character.isDigit(before.codePoint)
        && Character.isDigit(after.codePoint)
        && !Objects.equals(before.element, after.element);
  }

  private void append(Mark mark) {
    cells.add(
        new TextRun.Cell(
            mark.codePoint, mark.x, mark.y, mark.width, mark.height, mark.placeholder));
  }

  private void finish() {
    if (!cells.isEmpty()) {
      runs.add(new TextRun(List.copyOf(cells)));
    }
    cells.clear();
    spaces.clear();
    last = null;
  }

  /** A host that places each character may leave a little more room than the font would. */
  private static boolean follows(Mark before, Mark mark) {
    return mark.downwards == before.downwards
        && line(mark) == line(before)
        && mark.height == before.height
        && start(mark) - end(before) <= before.gap + before.height / 4;
  }

  private static int line(Mark mark) {
    return mark.downwards ? mark.x : mark.y;
  }

  private static int start(Mark mark) {
    return mark.downwards ? mark.y : mark.x;
  }

  private static int end(Mark mark) {
    return start(mark) + (mark.downwards ? mark.height : mark.width);
  }
}
