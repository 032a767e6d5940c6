package io.paneltwin.capture;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a certain file is to be read.
 *
 * @param charset null if it is not text
 * @param notes what had to be assumed
 */
record Format(String name, @Nullable Charset charset, Supplier<Parser> parser, List<String> notes) {
  static final String SCRIPT = "a script";
}
