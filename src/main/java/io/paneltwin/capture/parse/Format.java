package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How a certain file is to be read.
 *
 * @param charset null if it is not text
 * @param notes what had to be assumed
 */
@API(status = INTERNAL)
public record Format(
    String name, @Nullable Charset charset, Supplier<Parser> parser, List<String> notes) {
  public static final String SCRIPT = "a script";
}
