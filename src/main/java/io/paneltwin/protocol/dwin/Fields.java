package io.paneltwin.protocol.dwin;

import static io.paneltwin.protocol.Field.u16;

import io.paneltwin.flash.Libraries;
import io.paneltwin.protocol.Field;

/** Fields that many commands share. */
final class Fields {
  static final Field X = u16("x");
  static final Field Y = u16("y");
  static final Field XS = u16("xs");
  static final Field YS = u16("ys");
  static final Field XE = u16("xe");
  static final Field YE = u16("ye");
  static final Field PICTURE = Field.id("picture");
  static final Field LIBRARY = Field.code("library", 1).upTo(Libraries.SLOTS - 1);
  static final Field KEY = Field.key(0x55AA5AA5, 4);

  /** A word address in the temporary buffer. */
  static final Field ADDRESS = Field.code("address", 2).upTo(TempBuffer.WORDS - 1);

  private Fields() {}
}
