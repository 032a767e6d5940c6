package io.paneltwin.remote;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Link;
import io.paneltwin.device.MemorySurface;
import io.paneltwin.device.Receiver;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.ImportReport;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.runtime.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A running module as other threads reach it. Nothing here makes the module wait for its caller.
 */
public interface ModuleHandle {
  /** Queues an action for the module's thread, and says whether there was room. */
  boolean post(Consumer<Firmware> action);

  /** Opens a lane for a caller's bytes. */
  Receiver connect(Caller caller, Link replies);

  /** Returns a copy of the panel. A project of another size brings another. */
  MemorySurface screen();

  /** Returns the module's size as {@code --size} gives it, which its viewer may see turned. */
  @API(status = INTERNAL)
  default Size size() {
    return screen().size();
  }

  /** Returns the module's counts and outputs: numbers, booleans and text, by name. */
  Map<String, Object> status();

  Dialect dialect();

  Diagnostics diagnostics();

  FlashStore flash();

  void watch(Watcher watcher);

  /** Imports a project on the caller's thread, and then restarts the module with it. */
  void install(Path project, ImportReport report) throws IOException, InterruptedException;

  /** Like {@link #install}, but keeps what the store has, and replaces only the files given. */
  @API(status = INTERNAL)
  default void installAdding(Path project, ImportReport report)
      throws IOException, InterruptedException {
    throw new IOException("this module can only replace its project, not add to it");
  }

  /** Has the module's thread do something, and waits for the result or for what it throws. */
  default <T> T call(Function<Firmware, T> job) throws InterruptedException {
    CompletableFuture<T> result = new CompletableFuture<>();
    Consumer<Firmware> action =
        firmware -> {
          try {
            result.complete(job.apply(firmware));
          } catch (RuntimeException e) {
            result.completeExceptionally(e);
          }
        };
    while (!post(action)) {
      Thread.sleep(10);
    }
    try {
      return result.get();
    } catch (ExecutionException e) {
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }

  default void run(Consumer<Face> job) throws InterruptedException {
    call(
        firmware -> {
          job.accept(firmware.face());
          return true;
        });
  }

  /** Sets a variable by its name or address, or throws {@link IllegalArgumentException}. */
  @API(status = INTERNAL)
  default void setVariable(String id, String value) throws InterruptedException {
    run(
        face -> {
          Values values = face.values();
          if (values == null) {
            throw new IllegalArgumentException("only Topway, C3 and DGUS have variables");
          }
          values.set(id, value);
        });
  }
}
