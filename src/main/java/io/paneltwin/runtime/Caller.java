package io.paneltwin.runtime;

/**
 * Whose bytes a session carries. Callers of one name share their colours and other drawing state.
 *
 * @param hearsReports whether touches and other unasked messages go to it, besides its replies
 * @param mayWrite whether it may write flash, change settings, format and update
 */
public record Caller(String name, boolean hearsReports, boolean mayWrite) {
  /** The microcontroller that the module is built in with. */
  public static final Caller HOST = new Caller("serial", true, true);

  public boolean isHost() {
    return name.equals(HOST.name);
  }
}
