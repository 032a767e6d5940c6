package io.paneltwin.protocol;

/**
 * A frame will not be carried out. Handlers throw it before they change anything, unless time runs
 * out.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For a caller that may not write. */
  public static Refusal remote() {
    return new Refusal("it is refused remotely, unless remote-write is set");
  }

  public Refusal(String reason) {
    super(reason, null, false, false);
  }
}
