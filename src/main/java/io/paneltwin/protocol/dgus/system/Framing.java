package io.paneltwin.protocol.dgus.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.ModuleConfig;
import org.apiguardian.api.API;

/** How frames look on the wire at present, in both directions. A host may change it. */
@API(status = INTERNAL)
public final class Framing {
  public int header = ModuleConfig.USUAL_HEADER;
  public boolean crc;
}
