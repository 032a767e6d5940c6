package io.paneltwin.protocol.dgus.values;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ElementProperties;
import io.paneltwin.pages.format.properties.VariableFile;
import io.paneltwin.pages.format.properties.VariableProperties;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dgus.system.AddressSpace;
import io.paneltwin.protocol.dgus.system.Machine;
import io.paneltwin.runtime.Meaning;
import io.paneltwin.runtime.Values;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The variables of the project's controls by address, and those that the user has named. */
@API(status = INTERNAL)
public final class DgusValues implements Values {
  private final Machine machine;
  private final Memory memory;
  private final ControlVariables controls;
  private final List<Named> named = new ArrayList<>();
  private final Map<String, Node> declarations = new HashMap<>();

  /** By name, and then by address. */
  private final Map<String, Variable> published = new LinkedHashMap<>();

  /** The names whose new values go to the host. */
  private final Set<String> uploaded = new HashSet<>();

  public DgusValues(Machine machine) {
    this.machine = machine;
    memory = machine.stage.memory;
    controls = new ControlVariables(machine.files, machine.stage.lettering);
    try {
      byte[] file = machine.stage.board.flash().read(StoredProject.NAMES);
      (file.length == 0 ? List.<Node>of() : VariableFile.read(file)).forEach(this::name);
    } catch (IOException e) {
      machine
          .stage
          .board
          .diagnostics()
          .warn("cannot read " + VariableFile.NAME + ": " + e.getMessage());
    }
    controls.all.entrySet().stream()
        .limit(LIMIT - published.size())
        .forEach(entry -> published.put(entry.getKey(), entry.getValue()));
  }

  @Override
  public List<Named> named() {
    return named;
  }

  @Override
  public Meaning meaning(String name) {
    return VariableProperties.meaningOf(declarations.getOrDefault(name, Node.EMPTY));
  }

  @Override
  public long version() {
    return memory.version();
  }

  @Override
  public Map<String, String> read() {
    Map<String, String> values = new LinkedHashMap<>();
    published.forEach(
        (id, variable) -> {
          machine.refresh(variable.vp(), variable.words());
          values.put(id, variable.read(memory));
        });
    return values;
  }

  @Override
  public Set<String> unwritten() {
    return published.entrySet().stream()
        .filter(entry -> !memory.isWritten(entry.getValue().vp(), entry.getValue().words()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  @Override
  public void set(String id, String value) {
    Variable variable = published.get(id);
    if (variable == null && !id.matches(VariableFile.ADDRESS_FORM)) {
      throw new IllegalArgumentException(
          "there is no such variable; expected a name from "
              + VariableFile.NAME
              + ", or a VP such as 0x1000");
    }
    variable = variable != null ? variable : at(id);
    byte[] bytes = variable.encode(value, memory);
    int address = 2 * variable.vp();
    try {
      machine.variables.write(
          address,
          bytes,
          0,
          Math.min(bytes.length, 2 * Memory.WORDS - address),
          AddressSpace.Writer.REMOTE);
    } catch (Refusal | IOException e) {
      throw new IllegalArgumentException(
          "this system variable cannot be set by its name or address", e);
    }
    if (uploaded.contains(id)) {
      machine.upload(variable.vp(), bytes.length / 2);
    }
  }

  /** Returns a control's variable; where none has one, a plain word or byte. */
  private Variable at(String address) {
    String text = address.toUpperCase(Locale.ROOT);
    NumberType type = NumberType.ofPart(text.endsWith("H") ? 1 : text.endsWith("L") ? 2 : 0);
    int vp = Integer.parseInt(text.replaceAll("0X|[HL]", ""), 16);
    Variable.Figure plain = Variable.Figure.of(vp, type, 0, "");
    // As over the wire, a word may be given signed or unsigned.
    return controls.all.getOrDefault(
        plain.id(),
        type == NumberType.INT16
            ? new Variable.Figure(vp, type, 0, "", Short.MIN_VALUE, 0xFFFF)
            : plain);
  }

  private void name(Node entry) {
    String name = VariableProperties.NAME.of(entry);
    declarations.put(name, entry);
    Variable variable = at(VariableFile.ADDRESS.of(entry));
    boolean control = VariableProperties.CONTROL.of(entry);
    if (variable instanceof Variable.Figure shown) {
      long[] limits = control ? controls.limits.get(shown.id()) : null;
      Variable.Figure figure =
          Variable.Figure.of(
                  shown.vp(),
                  shown.type(),
                  ElementProperties.DECIMALS.orElse(entry, shown.decimals()),
                  VariableProperties.UNIT.orElse(entry, shown.unit()))
              .within(
                  ElementProperties.MIN.orElse(entry, limits == null ? Long.MIN_VALUE : limits[0]),
                  ElementProperties.MAX.orElse(entry, limits == null ? Long.MAX_VALUE : limits[1]));
      published.put(name, figure);
      named.add(
          new Named(
              name,
              figure.unit(),
              control,
              figure.scaled(figure.min()),
              figure.scaled(figure.max()),
              figure.scaled(1)));
    } else {
      published.put(name, variable);
      named.add(new Named(name, "", control, BigDecimal.ZERO, BigDecimal.ZERO, null));
    }
    if (VariableFile.UPLOAD.of(entry)) {
      uploaded.add(name);
    }
  }
}
