package io.paneltwin.app;

import io.paneltwin.pages.format.Json;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Indicators;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What the console says about a module: its counts, its outputs, and where it can be reached. */
final class ModuleStatus {
  private final Diagnostics diagnostics;
  private final Indicators indicators;
  private final Map<String, Supplier<Object>> facts = new ConcurrentHashMap<>();

  ModuleStatus(Diagnostics diagnostics, Indicators indicators) {
    this.diagnostics = diagnostics;
    this.indicators = indicators;
  }

  void setFact(String name, Supplier<Object> value) {
    facts.put(name, value);
  }

  Map<String, Object> of(Dialect dialect) {
    Map<String, Object> status = new TreeMap<>();
    facts.forEach((name, value) -> status.put(name, value.get()));
    return Json.with(
        status,
        "dialect",
        dialect.name(),
        "frames",
        diagnostics.frames(),
        "rejected",
        diagnostics.rejected(),
        "warnings",
        diagnostics.warnings(),
        "hint",
        diagnostics.hint(),
        "baud",
        indicators.baud(),
        "backlight",
        (int) Math.round(100 * indicators.brightness()),
        "buzzing",
        indicators.isBuzzing(),
        "beeps",
        indicators.beeps(),
        "sound",
        indicators.sound());
  }
}
