package io.paneltwin.doctor;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.Streams;
import io.paneltwin.device.linux.Machine;
import io.paneltwin.fuzz.Parser;
import io.paneltwin.fuzz.Scratch;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What doctor reads: the device tree, and a sample of the host's bytes. */
public final class DoctorInput {
  /** The root is a device here, which saves a node. */
  private static final List<String> PROPERTIES =
      List.of(
          "status",
          "pinctrl-names",
          "pinctrl-0",
          "phandle",
          "group/phandle",
          "group/brcm,pins",
          "group/pins",
          "group/status",
          "group/pinctrl-names");

  /**
   * A zip's files stay in memory until it is closed, and system calls would be most of the cost.
   */
  private static final class MemoryRoot {
    /** An open zip keeps every stream that was read from it. */
    private static final int USES = 2000;

    private final Scratch file = new Scratch();
    private FileSystem zip;
    private int uses;

    MemoryRoot() throws IOException {}

    Path next() throws IOException {
      if (uses++ % USES == 0) {
        if (zip != null) {
          zip.close();
        }
        Path empty = file.write(Arrays.copyOf(hex("504B0506"), 22));
        zip = FileSystems.newFileSystem(empty, Map.of("noCompression", true));
        Files.createDirectories(zip.getPath("/proc/device-tree/group"));
      }
      return zip.getPath("/");
    }
  }

  private DoctorInput() {}

  /** The input is the properties, with FE between them. Only the header's pins may have owners. */
  public static Parser deviceTree() throws IOException {
    MemoryRoot root = new MemoryRoot();
    return Parser.of(
        input -> {
          Machine machine = new Machine(root.next());
          Path tree = machine.path("/proc/device-tree");
          String[] values = new String(input, ISO_8859_1).split("\376", PROPERTIES.size());
          for (int i = 0; i < PROPERTIES.size(); i++) {
            String value = i < values.length ? values[i] : "";
            Files.write(tree.resolve(PROPERTIES.get(i)), value.getBytes(ISO_8859_1));
          }
          for (int pin : DeviceTree.pinOwners(machine).keySet()) {
            if (pin < 0 || pin > 27) {
              throw new AssertionError("the header has no GPIO" + pin);
            }
          }
        },
        List.of(
            hex(
                String.join(
                    " FE ",
                    ascii("okay"),
                    ascii("default"),
                    "00000002 00000001",
                    "00000001",
                    "00000002",
                    "0000000E 0000001C",
                    ascii("gpio4") + "00" + ascii("gpio27"),
                    ascii("disabled")))));
  }

  public static Parser traffic() {
    List<byte[]> seeds =
        new ArrayList<>(List.of(hex(ascii("page 1") + "FFFFFF"), hex("AA00 AA52")));
    Streams.DIALECTS.forEach(
        dialect -> seeds.add(Streams.joined(Streams.frames(dialect).subList(0, 3))));
    return Parser.of(input -> Traffic.identify(input, Streams.DIALECTS), seeds);
  }
}
