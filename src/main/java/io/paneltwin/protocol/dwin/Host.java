package io.paneltwin.protocol.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Link;
import io.paneltwin.protocol.Dispatcher;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dwin.drawing.Display;
import io.paneltwin.protocol.dwin.system.LibraryDownload;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The sender of a command, as the command's handler sees it: the module to act on, the sender's own
 * pen, and the way back for replies. {@link DwinSession} turns its bytes into frames.
 */
@API(status = INTERNAL)
public final class Host {
  public final DwinModule module;
  public final Display display;
  public final Diagnostics diagnostics;
  public final Pen pen;
  public final Link link;
  public final Caller caller;

  private final Dispatcher<Host> dispatcher;
  private final Dispatcher<Host> storedDispatcher;
  private final Reply reply;
  private @Nullable LibraryDownload download;
  private boolean runningStored;

  public Host(DwinModule module, Link link, Caller caller) {
    this.module = module;
    this.caller = caller;
    pen = module.penOf(caller);
    this.link = link;
    display = module.display;
    diagnostics = module.board.diagnostics();
    dispatcher =
        new Dispatcher<>(
            module.dialect.commands(), diagnostics, module.board.timers().clock(), caller, "> ");
    storedDispatcher =
        new Dispatcher<>(
            module.dialect.commands(), diagnostics, module.board.timers().clock(), caller, "  > ");
    reply = module.replyTo(link);
  }

  public Canvas canvas() {
    return display.presenter.canvas();
  }

  public Reply reply(int opcode) {
    return reply.start(opcode);
  }

  /** Takes this host's bytes as a file, from the end of the current frame. */
  public void divert(LibraryDownload target) {
    download = target;
  }

  /** Gives bytes to the download; false if none is going on, so that they are frames again. */
  boolean takeDownload(byte[] bytes, int from, int to) {
    if (download != null && !download.take(bytes, from, to)) {
      download = null;
    }
    return download != null;
  }

  void finishDownload() {
    if (download != null) {
      download.finish();
    }
  }

  void abandonDownload() {
    if (download != null) {
      download.abandon();
    }
  }

  /** Whether the current command comes from a stored list rather than the wire. */
  public boolean isRunningStored() {
    return runningStored;
  }

  /** Runs a frame from the wire. Returns null if it was carried out, else the reason why not. */
  @Nullable String run(byte[] frame, int length) {
    return dispatcher.run(this, frame, 0, length);
  }

  /** Runs a command from the temporary buffer. */
  public void runListed(byte[] bytes, int from, int to) {
    runningStored = true;
    String refusal = storedDispatcher.run(this, bytes, from, to);
    runningStored = false;
    if (refusal != null) {
      diagnostics.warn("skipped a command of a stored list: " + refusal);
    }
  }

  /** Runs a command of a looping group, which may itself start a list. */
  public void runGrouped(byte[] bytes, int from, int to) {
    String refusal = dispatcher.run(this, bytes, from, to);
    if (refusal != null) {
      diagnostics.warn("skipped a command of a looping group: " + refusal);
    }
  }
}
