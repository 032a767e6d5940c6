package io.paneltwin.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.pages.format.Addresses;
import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Hosts are compiled against these addresses. The expected ones were worked out with zlib's CRC-32.
 */
class AddressesTest {
  @TempDir Path folder;

  private static List<String> addresses(String variables, String elements) throws IOException {
    Node project =
        Json.parse(
            ("{'format': 2, 'size': [9, 9], 'variables': ["
                    + variables
                    + "], 'pages': [{'id': 0, 'elements': ["
                    + elements
                    + "]}]}")
                .replace('\'', '"'));
    assertThat(new Checker(project).mistakes()).isEmpty();
    return Addresses.of(project).stream().map(Addresses.Entry::hex).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'signed': true | 0x08D4A2
      'bits': 32 | 0x022944
      'bits': 64 | 0x035288
      'type': 'string' | 0x017E80
      'type': 'graph' | 0x07D4A2
      'type': 'bitmap' | 0x05D4A2
      """)
  void anAddressFollowsFromTheNameAndTypeAlone(String members, String address) throws IOException {
    String boiler = "{'name': 'boiler', " + members + "}";
    assertThat(addresses(boiler, "")).containsExactly(address);
    assertThat(addresses("{'name': 'a'}, {'name': 'b', 'type': 'string'}, " + boiler, ""))
        .endsWith(address);
  }

  @Test
  void ofTwoNamesThatChooseOnePlaceTheLaterMovesOnAndTheImportSaysSo() throws IOException {
    Rig rig =
        Pages.smooth(
            folder,
            "'variables': [{'name': 's8', 'type': 'string'}, {'name': 's44', 'type': 'string'}],",
            "");
    assertThat(rig.load(folder))
        .anyMatch(line -> line.endsWith("gave s8 the address 0x00C980"))
        .anyMatch(
            line -> line.contains("gave s44 the address 0x00CA00, as its usual one is taken"));
  }

  @Test
  void noAddressIsGivenOutThatTheProjectUses() throws IOException {
    String graph = "{'type': 'graph', 'at': [0, 0, 9, 9], 'variable': '0x08D4A0', 'count': 4}";
    assertThat(addresses("{'name': 'boiler'}", graph)).containsExactly("0x08D4A8");
  }

  @Test
  void theHostWritesToTheAddressInTheHeader() throws IOException {
    Rig rig =
        Pages.smooth(
            folder,
            "'variables': [{'name': 'boiler', 'decimals': 1}, {'name': 'back-light', 'variable': '0xFFFF21'}],",
            "{'type': 'progress', 'at': [0, 0, 100, 1], 'variable': 'boiler'}");
    assertThat(AddressHeader.lines(rig.flash))
        .map(line -> line.replaceAll(" +", " "))
        .contains(
            "#define VAR_BOILER 0x08D4A2UL /* int16_t, in steps of 0.1 */",
            "#define VAR_BACK_LIGHT 0xFFFF21UL /* uint8_t */");
    assertThat(rig.send("3D 0008D4A2 002A").screen().count(0xFFFF)).isEqualTo(42);
  }
}
