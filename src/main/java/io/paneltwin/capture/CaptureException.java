package io.paneltwin.capture;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A capture has a mistake, could mean two things, or is no capture. */
@API(status = INTERNAL)
public final class CaptureException extends IOException {
  private static final long serialVersionUID = 1;

  /** The line at fault, counted from 1; 0 if it is the file as a whole. */
  public final int line;

  public final String reason;

  /** Whether the file is text of no known form, in which not one byte was found. */
  public final boolean isProse;

  CaptureException(int line, @Nullable String reason, boolean isProse) {
    super((line > 0 ? "line " + line + ": " : "") + reason);
    this.line = line;
    this.reason = String.valueOf(reason);
    this.isProse = isProse;
  }
}
