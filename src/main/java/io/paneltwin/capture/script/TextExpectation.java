package io.paneltwin.capture.script;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.CaptureListener;
import io.paneltwin.capture.parse.Piece;
import org.apiguardian.api.API;

/** An {@code @expect text} line. It has a type so that a capture can tell whether it has any. */
@API(status = INTERNAL)
public record TextExpectation(int line, String text) implements Piece.Action {
  @Override
  public void tell(CaptureListener listener) throws InterruptedException {
    listener.expectText(line, text);
  }
}
