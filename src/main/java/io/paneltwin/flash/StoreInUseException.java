package io.paneltwin.flash;

import java.io.IOException;

/** Another process has the store. */
public final class StoreInUseException extends IOException {
  private static final long serialVersionUID = 1;

  StoreInUseException() {
    super("the store is in use by another PanelTwin; stop that one first");
  }
}
