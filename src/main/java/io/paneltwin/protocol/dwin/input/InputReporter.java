package io.paneltwin.protocol.dwin.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Libraries;
import io.paneltwin.protocol.Reply;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/** What the module tells every host unasked: touches, keys, and the byte strings of file 1A. */
@API(status = INTERNAL)
public final class InputReporter {
  private static final int FILE = 0x1A;
  private static final int FIRST_MACRO = 0xF000;
  private static final int MACROS = 0x400;
  private static final int POINTER_LENGTH = 4;
  private static final long DELAY_UNIT = 100 * Timers.MILLISECOND;

  private final Libraries libraries;
  private final Diagnostics diagnostics;
  private final Reply reply;
  private final int entryLength;
  private final Timers.Timer timer;
  private final Runnable whenSent;
  private ByteBuffer file = ByteBuffer.allocate(0);

  // The pointers of a combination that are still to be followed.
  private int pointer;
  private int end;

  /** {@code whenSent} runs at the end of each combination. */
  public InputReporter(
      Board board, Libraries libraries, Reply reply, int entryLength, Runnable whenSent) {
    this.whenSent = whenSent;
    this.libraries = libraries;
    this.entryLength = entryLength;
    diagnostics = board.diagnostics();
    this.reply = reply;
    timer = board.timers().create(this::followPointer);
  }

  void position(int opcode, int x, int y) {
    reply.start(opcode).u16(x).u16(y).send();
  }

  void key(int code) {
    reply.start(0x71).u8(code).send();
  }

  /** Reports a button going down. One that stands for a byte string acts only on release. */
  void pressed(int code) {
    if (!InputParts.isNone(code) && !isMacro(code)) {
      reply.start(0x79).u16(code).send();
    }
  }

  void released(int code) {
    if (isMacro(code)) {
      startMacro(code - FIRST_MACRO);
    } else if (!InputParts.isNone(code)) {
      reply.start(0x78).u16(code).send();
    }
  }

  /** Whether a combination is still being sent. */
  public boolean isBusy() {
    return timer.isRunning();
  }

  private boolean isMacro(int code) {
    return entryLength > 0 && code >= FIRST_MACRO && code < FIRST_MACRO + MACROS;
  }

  private void startMacro(int index) {
    try {
      file = libraries.table(FILE);
    } catch (IOException e) {
      diagnostics.warn(
          "cannot read library 1A, which holds the bytes that buttons send: " + e.getMessage());
      return;
    }
    pointer = index * entryLength + 1;
    end = Math.min((index + 1) * entryLength, file.limit());
    if (hasPointer() && file.get(pointer - 1) == 0) {
      followPointer();
    } else {
      sendString(index);
    }
  }

  private boolean hasPointer() {
    return pointer + POINTER_LENGTH <= end && file.get(pointer) != 0;
  }

  private void followPointer() {
    sendString(file.getChar(pointer + 1));
    long delay = (file.get(pointer + 3) & 0xFF) * DELAY_UNIT;
    pointer += POINTER_LENGTH;
    if (hasPointer()) {
      timer.start(delay);
    } else {
      whenSent.run();
    }
  }

  private void sendString(int index) {
    int at = index * entryLength;
    int length = at < file.limit() ? file.get(at) & 0xFF : 0;
    if (length == 0 || length >= entryLength || at + 1 + length > file.limit()) {
      diagnostics.warn("nothing was sent for a press, as library 1A has no entry %d", index);
    } else {
      reply.sendRaw(file.array(), at + 1, at + 1 + length);
    }
  }
}
