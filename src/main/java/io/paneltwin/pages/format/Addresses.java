package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.NAME;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.COUNT;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.Choices.VariableType;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.ProjectProperties.Initial;
import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.pages.format.properties.Rule;
import io.paneltwin.pages.format.properties.VariableProperties;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apiguardian.api.API;

/**
 * Gives out addresses to the named variables that have none. Hosts are compiled against them, so
 * <b>this rule must never change</b>: the CRC-32 of the name chooses a place in the memory of its
 * type, and if that is taken, the next free place follows.
 */
@API(status = INTERNAL)
public final class Addresses {
  /** Where an address came from. */
  public enum Origin {
    WRITTEN,
    GIVEN,
    /** It was given out, but the place that its name chooses was taken. */
    DISPLACED
  }

  /**
   * A named variable.
   *
   * @param address {@link Node#NONE} if there is no room for it
   * @param bytes how many the project uses from there on
   */
  public record Entry(String name, int address, int bytes, Origin origin, Node declaration) {
    /** Returns the address as a file has it. */
    public String hex() {
      return VARIABLE.write(address).scalar();
    }
  }

  /**
   * The memory of one type, with the bytes of one variable. It leaves out the buffer, C3's objects
   * and the timers.
   */
  private record Region(VariableType type, int first, int end, int unit) {}

  private static final Region STRINGS = new Region(VariableType.STRING, 0x000080, 0x020000, 128);
  private static final Region N32 = new Region(VariableType.NUMBER, 0x020000, 0x028000, 4);
  private static final Region N64 = new Region(VariableType.NUMBER, 0x030000, 0x040000, 8);
  private static final Region BITMAPS = new Region(VariableType.BITMAP, 0x040000, 0x060000, 2);
  private static final Region GRAPHS = new Region(VariableType.GRAPH, 0x060000, 0x080000, 2);
  private static final Region N16 = new Region(VariableType.NUMBER, 0x080000, 0x090000, 2);

  private final Map<String, Node> declared = new LinkedHashMap<>();

  /** The bytes in use at each name or address, as the file writes it. */
  private final Map<String, Integer> lengths = new HashMap<>();

  private final BitSet taken = new BitSet();

  private Addresses(Node project) {
    for (Node entry : ProjectProperties.VARIABLES.of(project)) {
      declared.put(NAME.of(entry), entry);
      lengths.put(NAME.of(entry), unit(NAME.of(entry), entry));
    }
    Inheritance inheritance = new Inheritance(project);
    ObjectWalk.map(
        project, (object, shape) -> noteUses(inheritance.complete(object, shape), shape));
    lengths.forEach(
        (variable, length) -> {
          int address = written(variable);
          if (address != Node.NONE && address < N16.end) {
            taken.set(address, address + length);
          }
        });
  }

  /**
   * Returns the named variables of a project in which each value is of the right type, in their
   * order.
   */
  public static List<Entry> of(Node project) {
    Addresses addresses = new Addresses(project);
    List<Entry> entries = new ArrayList<>();
    addresses.declared.keySet().forEach(name -> entries.add(addresses.place(name)));
    return entries;
  }

  public static VariableType typeAt(int address) {
    return regionAt(address).type;
  }

  private Entry place(String name) {
    Node entry = requireNonNull(declared.get(name));
    int length = requireNonNull(lengths.get(name));
    if (written(name) != Node.NONE) {
      return new Entry(name, written(name), length, Origin.WRITTEN, entry);
    }
    Region region = regionOf(name);
    int places = (region.end - region.first - length) / region.unit + 1;
    CRC32 crc = new CRC32();
    crc.update(name.getBytes(US_ASCII));
    // The place does not depend on the length, unless that would run past the end.
    long chosen = crc.getValue() % ((region.end - region.first) / region.unit);
    for (int i = 0; i < places && length <= region.end - region.first; i++) {
      int place = (int) (((chosen < places ? chosen : 0) + i) % places);
      int address = region.first + region.unit * place;
      int next = taken.nextSetBit(address);
      if (next < 0 || next >= address + length) {
        taken.set(address, address + length);
        return new Entry(
            name, address, length, place == chosen ? Origin.GIVEN : Origin.DISPLACED, entry);
      }
    }
    return new Entry(name, Node.NONE, length, Origin.DISPLACED, entry);
  }

  private Node noteUses(Node object, Rule.Shape shape) {
    for (Property<?> property : shape.properties()) {
      if (VariableNames.isVariable(property) && property.isIn(object)) {
        String variable = property.textIn(object);
        int length =
            property.name().equals(VARIABLE.name())
                ? length(variable, object, shape)
                : unit(variable, Node.EMPTY);
        lengths.merge(variable, length, Math::max);
      }
    }
    return object;
  }

  private int length(String variable, Node user, Rule.Shape shape) {
    if (shape.equals(ElementType.BITMAP.shape)) {
      return (AT.of(user).get(2) + 7) / 8 * AT.of(user).get(3);
    }
    int count =
        shape.equals(ElementType.GRAPH.shape)
            ? COUNT.orElse(user, Math.max(AT.of(user).get(2), 2))
            : Math.max(Initial.VALUES.of(user).size(), 1);
    return count * unit(variable, user);
  }

  private int unit(String variable, Node user) {
    int usual = written(variable) >= N16.end ? 1 : regionOf(variable).unit;
    return BITS.isIn(user) ? BITS.of(user) / Byte.SIZE : usual;
  }

  private Region regionOf(String variable) {
    if (written(variable) != Node.NONE) {
      return regionAt(written(variable));
    }
    Node entry = declared.getOrDefault(variable, Node.EMPTY);
    return switch (VariableProperties.TYPE.of(entry)) {
      case NUMBER -> BITS.of(entry) == Long.SIZE ? N64 : BITS.of(entry) == Integer.SIZE ? N32 : N16;
      case STRING -> STRINGS;
      case GRAPH -> GRAPHS;
      case BITMAP -> BITMAPS;
    };
  }

  private static Region regionAt(int address) {
    return Stream.of(N16, GRAPHS, BITMAPS, N64, N32)
        .filter(region -> address >= region.first)
        .findFirst()
        .orElse(STRINGS);
  }

  /** Returns the address that the file gives for a name or an address, or {@link Node#NONE}. */
  private int written(String variable) {
    return VariableNames.isAddress(variable)
        ? Integer.decode(variable)
        : VariableProperties.ADDRESS.of(declared.getOrDefault(variable, Node.EMPTY));
  }
}
