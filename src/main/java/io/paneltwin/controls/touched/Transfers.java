package io.paneltwin.controls.touched;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.PressAndReleaseFields;

/**
 * The control that copies or uploads words when it is pressed, while it is held, and when it is let
 * go.
 */
final class Transfers implements Behavior {
  private static final int COPY = 1;
  private static final int UPLOAD = 2;
  private static final int TO_REGISTERS = 3;

  private final byte[] bytes = new byte[0xFF];

  @Override
  public void press(Press press) {
    press.holdFor(press.stage.cycle());
    run(press, PressAndReleaseFields.PRESS);
  }

  @Override
  public void hold(Press press) {
    press.holdFor(press.stage.cycle());
    run(press, PressAndReleaseFields.HOLD);
  }

  /** Even if the finger has slid off, as what the press started may be a motor. */
  @Override
  public void end(Press press) {
    run(press, PressAndReleaseFields.RELEASE);
  }

  @Override
  public void tap(Press press) {
    press.turnPage();
  }

  private void run(Press press, TouchLayouts.Transfer transfer) {
    Stage stage = press.stage;
    int source = transfer.source().of(press.record);
    int destination = transfer.destination().of(press.record);
    int length = transfer.bytes().of(press.record);
    int words = (length + 1) / 2;
    stage.host.refresh(source, words);
    stage.memory.read(2 * source, bytes, 0, length);
    switch (length == 0 ? 0 : transfer.mode().of(press.record)) {
      case COPY -> {
        stage.memory.write(2 * destination, bytes, 0, length);
        press.report(press.button, destination, words);
      }
      case UPLOAD -> stage.host.upload(source, words);
      case TO_REGISTERS -> stage.host.writeRegisters(destination & 0xFF, bytes, length);
      default -> {}
    }
  }
}
