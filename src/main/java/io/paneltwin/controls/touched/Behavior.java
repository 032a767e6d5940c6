package io.paneltwin.controls.touched;

/** What one kind of touch control does, from a press to its end. */
interface Behavior {
  default void press(Press press) {}

  default void move(Press press) {}

  /** The time given to {@link Press#holdFor} has passed. */
  default void hold(Press press) {}

  /** The finger was lifted inside the control. */
  default void tap(Press press) {}

  /** The press is over, in whatever way. It comes before {@link #tap}. */
  default void end(Press press) {}

  /** Whether the finger's way belongs to it, so that it cannot be a swipe. */
  default boolean followsFinger() {
    return false;
  }
}
