package io.paneltwin.pages;

import static io.paneltwin.pages.format.properties.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.properties.ElementProperties.ID;
import static io.paneltwin.pages.format.properties.ElementProperties.MODE;
import static io.paneltwin.pages.format.properties.ElementProperties.NAME;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Mode;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.VariableProperties;
import io.paneltwin.pages.scene.Digits;
import io.paneltwin.pages.scene.ElementContext;
import io.paneltwin.runtime.Meaning;
import io.paneltwin.runtime.ValueText;
import io.paneltwin.runtime.Values;
import io.paneltwin.text.SavedText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One project's variables by name and address. A name's value has its decimal point; an address's
 * is raw.
 */
final class RemoteValues implements Values {
  private static final int STRING_LENGTH = Variables.STRING_SIZE - 1;

  private record Entry(Binding binding, int decimals) {}

  private final ElementContext context;
  private final List<Named> named = new ArrayList<>();
  private final Map<String, Node> declarations = new HashMap<>();
  private final Map<String, Entry> byName = new LinkedHashMap<>();
  private final SortedMap<Integer, Binding> shown = new TreeMap<>();
  private final Set<Integer> objects = new HashSet<>();

  /** The addresses of the variables that mean off or on. */
  private final Set<Integer> switches = new HashSet<>();

  /** Those of C3's buttons, whose state is the panel's own and so is known from the start. */
  private final Set<Integer> buttons = new HashSet<>();

  RemoteValues(ElementContext context, Node project) {
    this.context = context;
    ProjectProperties.VARIABLES.of(project).stream()
        .filter(
            variable ->
                VARIABLE.of(variable) < Variables.STRING_SIZE || isPlain(VARIABLE.of(variable)))
        .forEach(this::name);
    for (Node page : ProjectProperties.PAGES.of(project)) {
      int id = PageProperties.ID.of(page);
      for (Node element : PageProperties.ELEMENTS.of(page)) {
        if (ElementType.TYPE.of(element).isObject()) {
          addObject(id, context.objects.complete(element, id));
        } else if (isPlain(VARIABLE.of(element))) {
          shown.putIfAbsent(VARIABLE.of(element), Binding.of(element, context.variables));
          if (ElementType.TYPE.of(element) == ElementType.SWITCH) {
            switches.add(VARIABLE.of(element));
          }
        }
      }
    }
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
    return context.variables.writes();
  }

  @Override
  public Map<String, String> read() {
    Map<String, String> values = new LinkedHashMap<>();
    byName.entrySet().stream()
        .limit(LIMIT)
        .forEach(entry -> values.put(entry.getKey(), text(entry.getValue())));
    shown.keySet().forEach(address -> put(values, address));
    for (int address = context.variables.nextWritten(0);
        address >= 0 && values.size() < LIMIT;
        address = context.variables.nextWritten(address + Variables.spacing(address))) {
      if (isPlain(address) && !objects.contains(address)) {
        put(values, address);
      }
    }
    return values;
  }

  @Override
  public Set<String> unwritten() {
    Set<String> ids = new HashSet<>();
    byName.forEach(
        (name, entry) -> {
          if (!hasValue(entry.binding)) {
            ids.add(name);
          }
        });
    shown.forEach(
        (address, binding) -> {
          if (!hasValue(binding)) {
            ids.add(id(address));
          }
        });
    return ids;
  }

  @Override
  public void set(String id, String value) {
    Entry entry = find(id);
    Binding binding = entry.binding;
    if (binding.size() == 0) {
      String text = SavedText.composed(value);
      byte[] bytes = context.codePage.encode(text);
      if (bytes.length > STRING_LENGTH || !context.codePage.canEncode(text)) {
        throw new IllegalArgumentException(
            "expected up to 127 bytes of text that the project's code page has");
      }
      context.variables.setString(binding.address(), bytes, 0, bytes.length);
      return;
    }
    BigDecimal least = BigDecimal.valueOf(binding.min(), entry.decimals);
    BigDecimal most = BigDecimal.valueOf(binding.max(), entry.decimals);
    boolean isSwitch = switches.contains(binding.address());
    BigDecimal word = isSwitch ? ValueText.onOrOff(value) : null;
    BigDecimal given = word != null ? word : ValueText.number(value);
    BigDecimal number = given == null ? null : given.setScale(entry.decimals, RoundingMode.HALF_UP);
    if (number == null || number.compareTo(least) < 0 || number.compareTo(most) > 0) {
      throw new IllegalArgumentException(
          "expected "
              + (isSwitch ? "ON, OFF or " : "")
              + "a number from "
              + least.toPlainString()
              + " to "
              + most.toPlainString());
    }
    binding.set(number.unscaledValue().longValue());
  }

  private Entry find(String id) {
    Entry entry = byName.get(id);
    if (entry != null) {
      return entry;
    }
    int address =
        id.matches("(?i)(0x)?[0-9a-f]{1,8}")
            ? Integer.parseUnsignedInt(id.replaceFirst("(?i)0x", ""), 16)
            : -1;
    if (!isPlain(address)
        || !(shown.containsKey(address) || address % Variables.spacing(address) == 0)) {
      throw new IllegalArgumentException(
          "there is no such variable; expected a name from the project, or the address of a number or string, such as 0x080000");
    }
    // As over the wire, a number may be given signed or unsigned.
    int size = at(address).size();
    long top = size == 0 || size == 8 ? Long.MAX_VALUE : (1L << (8 * size)) - 1;
    return new Entry(
        new Binding(
            context.variables, address, size, true, size == 8 ? Long.MIN_VALUE : -top / 2 - 1, top),
        0);
  }

  private void addObject(int page, Node object) {
    ElementType type = ElementType.TYPE.of(object);
    objects.add(VARIABLE.of(object));
    if (type == ElementType.BUTTON) {
      buttons.add(VARIABLE.of(object));
      switches.add(VARIABLE.of(object));
    }
    if (NAME.isIn(object)) {
      name(object);
    } else if (type != ElementType.BUTTON || MODE.of(object) == Mode.SWITCH) {
      byName.put(
          type.word() + "-" + page + "-" + ID.of(object),
          new Entry(Binding.of(object, context.variables), 0));
    }
  }

  private void name(Node variable) {
    String name = NAME.of(variable);
    Binding binding = Binding.of(variable, context.variables);
    int decimals = DECIMALS.of(variable);
    byName.put(name, new Entry(binding, decimals));
    declarations.put(name, variable);
    Named added =
        new Named(
            name,
            VariableProperties.UNIT.of(variable),
            VariableProperties.CONTROL.of(variable),
            BigDecimal.valueOf(binding.min(), decimals),
            BigDecimal.valueOf(binding.max(), decimals),
            binding.size() == 0 ? null : BigDecimal.valueOf(1, decimals));
    named.add(added);
    if (added.isSwitch()) {
      switches.add(binding.address());
    }
  }

  private void put(Map<String, String> values, int address) {
    if (values.size() < LIMIT) {
      values.put(id(address), text(new Entry(at(address), 0)));
    }
  }

  private boolean hasValue(Binding binding) {
    return buttons.contains(binding.address()) || binding.isWritten();
  }

  private static String id(int address) {
    return "0x" + HexFormat.of().withUpperCase().toHexDigits(address, 6);
  }

  private Binding at(int address) {
    Binding known = shown.get(address);
    return known != null
        ? known
        : new Binding(context.variables, address, Variables.sizeAt(address), true, 0, 0);
  }

  private String text(Entry entry) {
    Binding binding = entry.binding;
    char[] out = context.characters;
    if (binding.size() > 0) {
      return new String(
          out, 0, Digits.format(binding.get(), binding.signed(), 1, entry.decimals, out, 0));
    }
    int length = context.variables.stringLength(binding.address());
    context.variables.read(binding.address(), context.bytes, 0, length);
    return new String(out, 0, context.codePage.decode(context.bytes, 0, length, out));
  }

  /**
   * Whether it is a number or string. The keyboards' buffer is left out, as it may hold a password.
   */
  private static boolean isPlain(int address) {
    return (address >= Variables.STRING_SIZE && address < Variables.BITMAPS)
        || (address >= Variables.N16 && address < Variables.END);
  }
}
