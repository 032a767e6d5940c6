package io.paneltwin.remote.mqtt;

import io.paneltwin.remote.readings.Reading;
import io.paneltwin.runtime.Meaning;
import io.paneltwin.runtime.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables and readings that the user has named, which Home Assistant discovers. */
record NamedValues(List<Variable> variables, List<Reading> readings) {
  record Variable(Values.Named named, Meaning meaning) {}

  /** Call it on the module's thread. */
  static List<Variable> variablesOf(@Nullable Values values) {
    return values == null
        ? List.of()
        : values.named().stream()
            .map(named -> new Variable(named, values.meaning(named.name())))
            .toList();
  }
}
