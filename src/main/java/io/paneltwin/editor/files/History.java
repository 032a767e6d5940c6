package io.paneltwin.editor.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Saves changes, and takes them back. */
@API(status = INTERNAL)
public final class History {
  private static final int MAX_STEPS = 500;
  private static final long MAX_BYTES = 64 << 20;

  private final ProjectFolder folder;
  private final Deque<List<Change>> done = new ArrayDeque<>();
  private final Deque<List<Change>> undone = new ArrayDeque<>();
  private String lastGesture = "";

  public History(ProjectFolder folder) {
    this.folder = folder;
  }

  /**
   * Saves one step.
   *
   * @param gesture if it is not empty, steps in a row that share it are undone together
   */
  public void save(List<Change> changes, String gesture) throws IOException {
    List<Change> step = changes.stream().filter(Change::isNeeded).toList();
    if (step.isEmpty()) {
      return;
    }
    folder.apply(step);
    undone.clear();
    if (!gesture.isEmpty() && gesture.equals(lastGesture) && continues(step)) {
      Change first = done.removeLast().get(0);
      step = List.of(new Change(first.name, first.before, step.get(0).after));
    }
    lastGesture = gesture;
    done.addLast(step);
    while (done.size() > MAX_STEPS || (done.size() > 1 && bytes() > MAX_BYTES)) {
      done.removeFirst();
    }
  }

  public void undo() throws IOException {
    reverse(done, undone);
  }

  public void redo() throws IOException {
    reverse(undone, done);
  }

  public boolean canUndo() {
    return !done.isEmpty();
  }

  public boolean canRedo() {
    return !undone.isEmpty();
  }

  /** Forgets all steps if another program has changed a file that the next one would write. */
  public void clearIfOutdated() {
    if (!Stream.of(done, undone)
        .allMatch(steps -> steps.isEmpty() || steps.getLast().stream().allMatch(this::holds))) {
      clear();
    }
  }

  private boolean holds(Change change) {
    try {
      return Arrays.equals(folder.read(change.name), change.after);
    } catch (IOException e) {
      return false;
    }
  }

  public void clear() {
    done.clear();
    undone.clear();
    lastGesture = "";
  }

  private boolean continues(List<Change> step) {
    List<Change> last = done.getLast();
    return step.size() == 1
        && last.size() == 1
        && last.get(0).name.equals(step.get(0).name)
        && Arrays.equals(last.get(0).after, step.get(0).before);
  }

  private long bytes() {
    return done.stream().flatMap(List::stream).mapToLong(Change::bytes).sum();
  }

  private void reverse(Deque<List<Change>> from, Deque<List<Change>> to) throws IOException {
    if (!from.isEmpty()) {
      List<Change> back = from.getLast().stream().map(Change::reversed).toList();
      folder.apply(back);
      from.removeLast();
      to.addLast(back);
      lastGesture = "";
    }
  }
}
