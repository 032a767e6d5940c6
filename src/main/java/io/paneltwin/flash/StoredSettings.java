package io.paneltwin.flash;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The settings a module keeps through power-off, as lines of {@code key=value} in one file. */
public final class StoredSettings {
  public static final String DIALECT = "dialect";
  public static final String SIZE = "size";

  /** A digest of the last import's files. */
  public static final String PROJECT = "project";

  /** The file beside the settings that holds a host's learnt opening. */
  @API(status = INTERNAL)
  public static final String OPENING = "opening";

  /** The file beside the settings that holds the readings which the user has named. */
  @API(status = INTERNAL)
  public static final String READINGS = "readings";

  private static final String NAME = "settings";

  private final FlashStore store;
  private final SortedMap<String, String> values = new TreeMap<>();

  public StoredSettings(FlashStore store) throws IOException {
    this.store = store;
    for (String line : new String(store.read(NAME), UTF_8).split("\n", -1)) {
      int equals = line.indexOf('=');
      if (equals > 0 && isUsable(line.substring(0, equals), line.substring(equals + 1))) {
        values.put(line.substring(0, equals), line.substring(equals + 1));
      }
    }
  }

  /** Adds a whole set of settings to a transaction. */
  public static void write(Transaction transaction, Map<String, String> all) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> setting : all.entrySet()) {
      text.append(setting.getKey()).append('=').append(setting.getValue()).append('\n');
    }
    transaction.put(NAME, "", text.toString().getBytes(UTF_8));
  }

  public @Nullable String get(String key) {
    return values.get(key);
  }

  /** Returns a value made of so many decimal numbers with spaces between, or null. */
  public long @Nullable [] numbers(String key, int count) {
    String text = values.get(key);
    if (text == null || !text.matches("-?\\d{1,15}( -?\\d{1,15}){" + (count - 1) + "}")) {
      return null;
    }
    return Arrays.stream(text.split(" ", -1)).mapToLong(Long::parseLong).toArray();
  }

  /** Returns a copy of them all. */
  public SortedMap<String, String> all() {
    return new TreeMap<>(values);
  }

  /** Stores changes together. Hosts repeat their settings at every start; that writes nothing. */
  public void update(Map<String, String> changes) throws IOException {
    if (!values.entrySet().containsAll(changes.entrySet())) {
      try (Transaction transaction = store.begin()) {
        // Read afresh, as an import or a format may have changed the others meanwhile.
        SortedMap<String, String> next = new StoredSettings(store).all();
        next.putAll(changes);
        write(transaction, next);
        transaction.commit();
      }
      values.putAll(changes);
    }
  }

  /** A number or size that cannot be read counts as not set, so that the module still starts. */
  private static boolean isUsable(String key, String value) {
    if (key.length() == 2 && key.charAt(0) == 'R') {
      return !value.isEmpty() && value.length() <= 2 && hasOnlyDigits(value, 16);
    }
    return switch (key) {
      case "dgus-config" -> value.length() % 2 == 0 && hasOnlyDigits(value, 16);
      case "dgus-backgrounds" -> value.length() <= 3 && hasOnlyDigits(value, 10);
      case "picture-slot" -> !value.isEmpty() && value.length() <= 2 && hasOnlyDigits(value, 10);
      case "picture-size" -> isSize(value);
      default -> true;
    };
  }

  private static boolean hasOnlyDigits(String value, int radix) {
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) > 'f' || Character.digit(value.charAt(i), radix) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSize(String value) {
    try {
      return Size.parse(value).area() > 0;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
