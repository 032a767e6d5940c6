package io.paneltwin.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Transaction;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/** What a project would put into flash. {@link Importer} carries it out in one transaction. */
@API(status = INTERNAL)
public interface ImportPlan {
  /** Whether the folder held nothing of this format, sound or faulty. */
  boolean isEmpty();

  /** Returns the settings to store. */
  Map<String, String> settings();

  /** Returns the keys of those settings that the next import takes out again. */
  List<String> ownKeys();

  /** Returns the names that the files get in flash. */
  Set<String> storedNames();

  /** Whether a stored file was made from one that this import replaces, and so goes with it. */
  default boolean outdates(String storedName) {
    return false;
  }

  /** Writes the files, or throws a {@link ProjectException} that names every faulty one. */
  void copy(Transaction transaction) throws IOException;

  /** Lists each file as loaded, once the transaction is committed. */
  void reportLoaded();
}
