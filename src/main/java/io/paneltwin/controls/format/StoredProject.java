package io.paneltwin.controls.format;

import org.apiguardian.api.API;
import io.paneltwin.flash.FlashStore;
import static org.apiguardian.api.API.Status.INTERNAL;
import java.io.IOException;
import io.paneltwin.flash.StoredSettings;
/** The names under which a DGUS project and a host's data lie in flash. */
@API(status = INTERNAL)
public final class StoredProject {
  public static final String DIALECT = "dgus";

  // The keys in the stored settings.
  public static final String GENERATION = "dgus-generation";
  public static final String ACK = "dgus-ack";
  public static final String BACKGROUNDS = "dgus-backgrounds";

  /** The start of the CFG file, or R0 to RC, after the generation whose layout it has. */
  private static final String CONFIG = "dgus/config/";

  public static final String ICL = "dgus/icl/";
  public static final String NAMES = "dgus/variables.json";
  public static final String USER_FLASH = "dgus/flash";
  public static final String DATABASE = "dgus/database/";

  /** The bytes in each of the database's files. */
  public static final int DATABASE_PART = 128 << 10;

  /** The library of the variables' starting values. */
  public static final int START_VALUES = 22;

  private StoredProject() {}

  /** Returns the name of one picture of an .ICL library, as the import has decoded it. */
  public static String iclPicture(int library, int id) {
    return ICL + library + "/" + id;
  }

  /** Returns the name of the file with a bit for each such picture that the library has. */
  public static String iclIds(int library) {
    return "dgus/icl-ids/" + library;
  }

  public static String config(Generation generation) {
    return CONFIG + generation.word();
  }

  /** Returns the settings that the project has for a generation, else the defaults. */
  public static ModuleConfig readConfig(FlashStore store, Generation generation) throws IOException {
    return new ModuleConfig(generation, store.read(config(generation)));
  }

  /** Returns a stored project's generation; without a project, the newest. */
  public static Generation generation(StoredSettings stored) {
    Generation generation = Generation.named(stored.get(GENERATION));
    return generation == null ? Generation.T5L : generation;
  }

  /** Returns the bytes of user flash. */
  public static int userFlashLength(Generation generation) {
    return (generation == Generation.T5 ? 320 : 512) << 10;
  }
}
