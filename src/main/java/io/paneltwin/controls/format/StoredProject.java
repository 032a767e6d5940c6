package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.StoredSettings;
import java.util.HexFormat;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * Where a DGUS project and a host's data lie in flash, apart from pictures, libraries and sounds.
 */
@API(status = INTERNAL)
public final class StoredProject {
  public static final String DIALECT = "dgus";

  // The keys in the stored settings.
  public static final String GENERATION = "dgus-generation";
  public static final String ACK = "dgus-ack";

  /** The start of the CFG file, or R0 to RC, in hex. */
  public static final String CONFIG = "dgus-config";

  /** The .ICL library that has the pages. */
  public static final String BACKGROUNDS = "dgus-backgrounds";

  // The files.
  public static final String NAMES = "dgus/variables.json";
  public static final String USER_FLASH = "dgus/flash";
  public static final String DATABASE = "dgus/database/";

  /** The bytes in each of the database's numbered files. */
  public static final int DATABASE_PART = 128 << 10;

  public static final int LAST_DATABASE_PART = 0x10000;

  /** The library of the variables' starting values. */
  public static final int START_VALUES = 22;

  private StoredProject() {}

  /** Returns a stored project's generation; without a project, the newest. */
  public static Generation generation(StoredSettings stored) {
    Generation generation = Generation.named(stored.get(GENERATION));
    return generation == null ? Generation.T5L : generation;
  }

  /** Returns the project's settings, or the defaults if it is for another generation. */
  public static ModuleConfig config(StoredSettings stored, Generation generation) {
    return new ModuleConfig(generation, configBytes(stored.all(), generation));
  }

  /** Returns their bytes; none for the defaults. */
  public static byte[] configBytes(Map<String, String> stored, Generation generation) {
    boolean same = generation.word().equals(stored.get(GENERATION));
    return HexFormat.of().parseHex(same ? stored.getOrDefault(CONFIG, "") : "");
  }

  public static int backgrounds(StoredSettings stored, int otherwise) {
    String library = stored.get(BACKGROUNDS);
    return library == null || library.isEmpty() ? otherwise : Integer.parseInt(library);
  }

  /** Returns the bytes of user flash. */
  public static int userFlashLength(Generation generation) {
    return (generation == Generation.T5 ? 320 : 512) << 10;
  }
}
