package io.paneltwin.doctor;

import io.paneltwin.device.linux.Machine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads from the running device tree which device has which of the header's pins. */
final class DeviceTree {
  private static final int HEADER_PINS = 28;

  private DeviceTree() {}

  static Map<Integer, List<String>> pinOwners(Machine machine) {
    List<Path> nodes;
    try (Stream<Path> all = Files.walk(machine.path("/proc/device-tree").toRealPath())) {
      nodes = all.filter(Files::isDirectory).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return Map.of();
    }
    Map<Integer, Path> byHandle = new HashMap<>();
    nodes.forEach(
        node -> cells(node.resolve("phandle")).forEach(handle -> byHandle.put(handle, node)));
    Map<Integer, List<String>> owners = new TreeMap<>();
    for (Path node : nodes) {
      if (!Machine.text(node.resolve("status")).equals("disabled")
          && Machine.text(node.resolve("pinctrl-names")).startsWith("default")) {
        cells(node.resolve("pinctrl-0")).stream()
            .map(byHandle::get)
            .filter(Objects::nonNull)
            .flatMap(DeviceTree::pins)
            .distinct()
            .filter(pin -> pin >= 0 && pin < HEADER_PINS)
            .forEach(
                pin ->
                    owners
                        .computeIfAbsent(pin, free -> new ArrayList<>())
                        .add(node.getFileName().toString()));
      }
    }
    return owners;
  }

  /** A group lists its pins as numbers, or it and its children list them by name. */
  private static Stream<Integer> pins(Path group) {
    Stream<Integer> named =
        Stream.concat(Stream.of(group), new Machine(group).list("/", "").stream())
            .flatMap(
                node ->
                    Pattern.compile("gpio(\\d{1,2})")
                        .matcher(Machine.text(node.resolve("pins")))
                        .results())
            .map(match -> Integer.valueOf(match.group(1)));
    return Stream.concat(cells(group.resolve("brcm,pins")).stream(), named);
  }

  private static List<Integer> cells(Path property) {
    IntBuffer cells = ByteBuffer.wrap(Machine.bytes(property)).asIntBuffer();
    return IntStream.range(0, cells.limit()).map(cells::get).boxed().toList();
  }
}
