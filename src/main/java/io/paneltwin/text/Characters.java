package io.paneltwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Tells which Unicode character a host's code is drawn as. Thread-safe. */
@API(status = INTERNAL)
public final class Characters {
  private static final CodeTables TABLES = new CodeTables();

  private Characters() {}

  public static synchronized char of(Encoding encoding, int code) {
    return BoxGlyphs.forControlCode(TABLES.toUnicode(encoding, code));
  }
}
