package io.paneltwin.project.dwin;

import java.io.IOException;
import java.util.Map;

/** Gives a CONFIG.TXT to its reader, for the fuzzer. */
public final class ConfigTxtReader {
  private ConfigTxtReader() {}

  public static void read(byte[] file) throws IOException {
    ConfigTxt.parse(file, Map.of(), line -> {});
  }
}
