package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What Home Assistant is told of a value besides its unit. Each part is empty if none is given. */
@API(status = INTERNAL)
public record Meaning(String displayName, String deviceClass, String stateClass) {
  public static final Meaning NONE = new Meaning("", "", "");
}
