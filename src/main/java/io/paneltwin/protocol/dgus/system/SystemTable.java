package io.paneltwin.protocol.dgus.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.CommandTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A generation's registers or system variables. Actions, the trace and the manual come from here.
 */
@API(status = INTERNAL)
public final class SystemTable {
  final List<SystemEntry> entries = new ArrayList<>();

  /** The bytes that one address counts: 1 for registers, 2 for variables. */
  private final int unit;

  SystemTable(int unit) {
    this.unit = unit;
  }

  /** Returns both tables as Markdown, for the reference page. */
  public static String markdown() {
    return "## System variables of DGUS II\n\n"
        + SystemVariables.declare().rows("VP | Words")
        + "\n## Registers of DGUS I\n\n"
        + Registers.declare().rows("Register | Bytes")
        + CommandTable.GUARDED_NOTE;
  }

  SystemEntry add(int address, int count, String name, String summary) {
    SystemEntry entry = new SystemEntry(address * unit, count * unit, name, summary);
    entries.add(entry);
    return entry;
  }

  /** Returns an entry's address, as the manual writes it. */
  String address(SystemEntry entry) {
    return HexFormat.of().withUpperCase().toHexDigits(entry.at / unit, 2 * unit);
  }

  private String rows(String headings) {
    StringBuilder text =
        new StringBuilder("| " + headings + " | Name | Content and effect |\n|---|---|---|---|\n");
    for (SystemEntry entry :
        entries.stream().sorted(Comparator.comparingInt(each -> each.at)).toList()) {
      String name = entry.name + (entry.guarded ? " †" : "");
      String summary = (entry.only == null ? "" : "Only on a " + entry.only + ". ") + entry.summary;
      text.append(
          "| "
              + String.join(" | ", address(entry), "" + entry.length / unit, name, summary)
              + " |\n");
    }
    return text.toString();
  }
}
