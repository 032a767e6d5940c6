package io.paneltwin.capture;

/** An {@code @expect text} line. It has a type so that a capture can tell whether it has any. */
record TextExpectation(int line, String text) implements Piece.Action {
  @Override
  public void tell(CaptureListener listener) throws InterruptedException {
    listener.expectText(line, text);
  }
}
