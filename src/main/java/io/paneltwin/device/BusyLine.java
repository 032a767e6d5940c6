package io.paneltwin.device;

/** The pin that tells the host to wait. May be called from any thread. */
public interface BusyLine {
  void setBusy(boolean busy);
}
