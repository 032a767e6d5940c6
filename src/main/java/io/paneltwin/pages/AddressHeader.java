package io.paneltwin.pages;

import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.properties.ElementProperties.SIGNED;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.pages.format.Addresses;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.VariableType;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;

/** Tells the author of a host's firmware where the named variables lie, as a C header. */
@API(status = INTERNAL)
public final class AddressHeader {
  private AddressHeader() {}

  /**
   * Returns the header for the stored projects. Those after the first have their number in the
   * prefix.
   */
  public static List<String> lines(FlashStore flash) throws IOException {
    Map<String, String> definitions = new LinkedHashMap<>();
    for (int number = 0; number <= Format.LAST_PROJECT; number++) {
      for (Addresses.Entry entry : Addresses.of(Projects.load(flash, number))) {
        String macro =
            "VAR"
                + (number == 0 ? "" : number)
                + "_"
                + entry.name().toUpperCase(Locale.ROOT).replace('-', '_');
        String line =
            String.format("#define %-24s %sUL /* %s */", macro, entry.hex(), describe(entry));
        if (definitions.put(macro, line) != null) {
          throw new IOException(
              entry.name() + " and another variable would both be " + macro + "; rename one");
        }
      }
    }
    if (definitions.isEmpty()) {
      throw new IOException("the project has no named variables; list them in its \"variables\"");
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "/* The panel's variables, written by paneltwin addresses. */",
                "#pragma once",
                ""));
    lines.addAll(definitions.values());
    return lines;
  }

  private static String describe(Addresses.Entry entry) {
    Node declared = entry.declaration();
    VariableType type = Addresses.typeAt(entry.address());
    int decimals = DECIMALS.of(declared);
    return switch (type) {
      case STRING -> "string";
      case BITMAP -> "bitmap of " + entry.bytes() + " bytes";
      case GRAPH -> "graph of " + entry.bytes() / Short.BYTES + " values";
      case NUMBER ->
          (SIGNED.orElse(declared, entry.address() < Variables.REGISTERS) ? "int" : "uint")
              + BITS.orElse(declared, Byte.SIZE * Variables.sizeAt(entry.address()))
              + "_t"
              + (decimals == 0
                  ? ""
                  : ", in steps of " + BigDecimal.valueOf(1, decimals).toPlainString());
    };
  }
}
