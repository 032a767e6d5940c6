package io.paneltwin.bench;

/** Something in this JVM that draws the cases. */
abstract class Contestant {
  final Inputs in = Inputs.ALL;

  /** The colour to draw in; it changes on every call. */
  short color = Inputs.FIRST_COLOR;

  abstract short[] pixels();

  /** Returns one call of a case, or null if this contestant has no way to draw it. */
  abstract Runnable drawer(Case which);

  /** Makes one timed call, in the next colour. */
  final void draw(Runnable drawer) {
    color = (short) ~color;
    drawer.run();
  }

  static Contestant named(String name, Case which) {
    Contestant contestant =
        name.equals("Java2D")
            ? (which.blends() ? new Java2dBlends() : new Java2dContestant())
            : (which.blends() ? new OurBlends() : new OurContestant());
    System.arraycopy(contestant.in.start.pixels(), 0, contestant.pixels(), 0, Inputs.SCREEN.area());
    return contestant;
  }
}
