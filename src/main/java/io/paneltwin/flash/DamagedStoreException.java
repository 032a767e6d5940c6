package io.paneltwin.flash;

import java.io.IOException;

/** What the store holds fails its checks. Nothing has been changed. */
public final class DamagedStoreException extends IOException {
  private static final long serialVersionUID = 1;

  DamagedStoreException(String cause) {
    super("the store is damaged: " + cause);
  }
}
