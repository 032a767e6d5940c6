package io.paneltwin.settings;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The values that a user gave. They are checked as they are set; a later one wins. */
public final class Settings {
  private final Map<String, String> texts = new HashMap<>();

  /**
   * Sets a value.
   *
   * @throws IllegalArgumentException with what was expected instead
   */
  public Settings set(Setting<?> setting, String text) {
    requireNonNull(setting.parser().apply(text));
    texts.put(setting.name(), text);
    return this;
  }

  /** Forgets a value, so that its default counts again. */
  @API(status = INTERNAL)
  public void clear(Setting<?> setting) {
    texts.remove(setting.name());
  }

  public <T> @Nullable T find(Setting<T> setting) {
    String text = texts.get(setting.name());
    return text == null ? null : setting.parser().apply(text);
  }

  public <T> T get(Setting<T> setting, T fallback) {
    T value = find(setting);
    return value == null ? fallback : value;
  }

  public boolean isOn(Setting<Boolean> setting) {
    return get(setting, false);
  }
}
