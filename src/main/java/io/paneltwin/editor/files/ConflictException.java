package io.paneltwin.editor.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;

/** A file is no longer what an edit was based on, so the edit was not saved. */
@API(status = INTERNAL)
public final class ConflictException extends IOException {
  private static final long serialVersionUID = 1;

  public ConflictException(String what) {
    super(what + " was changed outside this page, so your last edit was not saved");
  }
}
