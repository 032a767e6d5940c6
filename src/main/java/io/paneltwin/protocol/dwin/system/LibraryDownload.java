package io.paneltwin.protocol.dwin.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Transaction;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A library arriving as raw bytes, with no length or end mark. It is stored whole or not at all.
 */
@API(status = INTERNAL)
public final class LibraryDownload {
  private static final long FIRST_BYTE = 60 * Timers.SECOND;
  private static final long SILENCE = 500 * Timers.MILLISECOND;

  private record Draft(Transaction transaction, OutputStream file) {}

  private final Host host;
  private final int slot;
  private final String thanks;
  private final Timers.Timer timer;
  private @Nullable Draft draft;
  private @Nullable String failure;
  private long length;

  LibraryDownload(Host host, int slot, String prompt, String thanks) {
    this.host = host;
    this.slot = slot;
    this.thanks = thanks;
    timer = host.module.board.timers().createInLane(this::store);
    timer.start(FIRST_BYTE);
    say(prompt);
  }

  /** Takes bytes of the file; false if the download is over and they are not its. */
  public boolean take(byte[] bytes, int from, int to) {
    if (!timer.isRunning()) {
      return false;
    }
    timer.start(SILENCE);
    length += to - from;
    // After a failure the rest of the file must still be kept from the framer.
    if (failure == null) {
      try {
        write(bytes, from, to);
      } catch (IOException e) {
        failure = String.valueOf(e.getMessage());
        closeDraft();
      }
    }
    return true;
  }

  /** Ends it as silence would. */
  public void finish() {
    if (timer.isRunning()) {
      timer.cancel();
      store();
    }
  }

  public void abandon() {
    if (timer.isRunning()) {
      timer.cancel();
      fail("the module stopped before the 500 ms of silence that end a download");
    }
  }

  private void write(byte[] bytes, int from, int to) throws IOException {
    if (length > Libraries.room(slot)) {
      throw new IOException(
          "the file is longer than the "
              + Libraries.room(slot)
              + " bytes that fit from this library to the last one");
    }
    if (draft == null) {
      Transaction transaction = host.module.board.flash().begin();
      draft = new Draft(transaction, transaction.create(Libraries.name(slot), ""));
    }
    draft.file.write(bytes, from, to - from);
  }

  private void store() {
    if (draft == null) {
      fail(failure == null ? "no bytes came after the prompt" : failure);
      return;
    }
    try {
      draft.file.close();
      List<Integer> overrun =
          IntStream.rangeClosed(slot + 1, Libraries.lastSlot(slot, (int) length))
              .filter(next -> host.module.board.flash().length(Libraries.name(next)) >= 0)
              .boxed()
              .toList();
      for (int next : overrun) {
        draft.transaction.delete(Libraries.name(next));
      }
      draft.transaction.commit();
      overrun.forEach(
          next ->
              host.diagnostics.warn(
                  "the file for library %02X is so long that it replaced library %02X too",
                  slot, next));
      host.module.librariesChanged();
      say(thanks);
    } catch (IOException e) {
      fail(String.valueOf(e.getMessage()));
    }
  }

  private void fail(String cause) {
    closeDraft();
    host.diagnostics.reject("F2 download: library " + Hex.of(slot) + " is unchanged, as " + cause);
  }

  private void closeDraft() {
    if (draft != null) {
      draft.transaction.close();
      draft = null;
    }
  }

  private void say(String text) {
    byte[] line = (text + "\r\n").getBytes(US_ASCII);
    new Reply(host.link, host.diagnostics).sendRaw(line, 0, line.length);
  }
}
