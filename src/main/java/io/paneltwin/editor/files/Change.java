package io.paneltwin.editor.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What becomes of one file. Null stands for a file that does not exist. */
@API(status = INTERNAL)
public final class Change {
  public final String name;
  final byte @Nullable [] before;
  final byte @Nullable [] after;

  public Change(String name, byte @Nullable [] before, byte @Nullable [] after) {
    this.name = name;
    this.before = before;
    this.after = after;
  }

  public boolean isNeeded() {
    return !Arrays.equals(before, after);
  }

  Change reversed() {
    return new Change(name, after, before);
  }

  long bytes() {
    return (before == null ? 0L : before.length) + (after == null ? 0 : after.length);
  }
}
