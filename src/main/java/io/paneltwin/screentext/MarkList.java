package io.paneltwin.screentext;

import java.util.Arrays;

/** A list whose marks are used again, so that it allocates only while it grows. */
final class MarkList {
  private Mark[] marks = {};
  private int size;

  int size() {
    return size;
  }

  Mark get(int index) {
    return marks[index];
  }

  /** Returns a mark at the end, which the caller must set. */
  Mark add() {
    if (size == marks.length) {
      marks = Arrays.copyOf(marks, Math.max(2 * size, 4));
      for (int i = size; i < marks.length; i++) {
        marks[i] = new Mark();
      }
    }
    return marks[size++];
  }

  /** Puts the last mark in its place. */
  void remove(int index) {
    Mark gone = marks[index];
    marks[index] = marks[--size];
    marks[size] = gone;
  }

  void clear() {
    size = 0;
  }
}
