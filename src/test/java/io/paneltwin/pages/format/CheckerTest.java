package io.paneltwin.pages.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message says what is wrong, and what would be right. */
class CheckerTest {
  private static List<String> mistakes(String members, String element) throws IOException {
    String json =
        "{'format': 1, 'size': [9, 9], "
            + members
            + " 'pages': [{'id': 0, 'elements': ["
            + element
            + "]}]}";
    return new Checker(Json.parse(json.replace('\'', '"'))).mistakes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'initial': [{'variable': '0x080000', 'valu': 1}] | 'valu' is not a property of this entry of 'initial', which can have: variable, value, text, values
      'initial': [{'value': 1}] | this entry of 'initial' needs 'variable': an address from
      'angle': 45 | angle: expected 0, 90, 180 or 270, not 45
      'initial': [{'variable': 'level'}] | 'variables' has no entry named 'level'
      'initial': [{'variable': '0x00090000'}] | expected an address from
      'dialect': 'c3', 'numberedFonts': [{'id': 20, 'font': 'sans-8'}] | fonts end at 19
      'saver': [] | saver: expected an object in braces, not a list of 0
      'baud': {} | baud: expected a whole number from 50 to 12000000, not an object
      'dialect': 'dwin' | dialect: expected one of topway, c3, not 'dwin'
      'variables': [{'name': 'a', 'variable': '0x080000', 'bits': 12}] | bits: expected 8, 16, 32 or 64, not 12
      'fonts': [{'name': 'a', 'file': 'a', 'cell': [8, 128], 'scale': 2}] | 'cell' times 'scale' can be at most 255
      """)
  void aMistakeAtTheTop(String members, String message) throws IOException {
    assertThat(mistakes(members + ",", ""))
        .singleElement()
        .asString()
        .contains(message.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'id': 1 | this element needs 'type': one of box, text
      'type': 'key', 'do': 'add' | this key element needs 'variable'
      'type': 'key', 'do': 'menu' | the operation menu needs 'popup'
      'type': 'key', 'look': 'crop' | the look crop needs 'picture'
      'type': 'key', 'popup': 3 | popup: this page has no popup element with 'id': 3
      'type': 'meter', 'variable': '0x080000', 'min': 200 | min is 200 and max is 100 (the one that is left out
      'type': 'virtual', 'when': '0x080000', 'equals': 0 | equals: it cannot be 0
      """)
  void aMistakeInAnElement(String members, String message) throws IOException {
    assertThat(mistakes("", "{'at': [0, 0, 1, 1], " + members + "}"))
        .singleElement()
        .asString()
        .contains(message.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 | | 'type': 'box', 'opacity': 50 | /pages/0/elements/0/opacity | needs 'format': 2
      1 | | 'type': 'dropdown', 'variable': '0x80000', 'options': ['a'] | /pages/0/elements/0/type | needs 'format': 2
      1 | | 'type': 'key', 'look': 'highlight' | /pages/0/elements/0/look | needs 'format': 2
      1 | | 'type': 'icon', 'picture': 'mdi:fan' | /pages/0/elements/0/picture | needs 'format': 2
      1 | 'styles': [], | 'type': 'box' | /styles | needs 'format': 2
      1 | 'variables': [{'name': 'a'}], | 'type': 'box' | /variables/0 | needs 'format': 2
      1 | 'fonts': [{'name': 'a', 'file': 'a.ttf'}], | 'type': 'box' | /fonts/0 | needs 'cell', unless
      2 | 'fonts': [{'name': 'a', 'file': 'a.ttf'}], | 'type': 'key', 'font': 'a' | /pages/0/elements/0/font | needs a height
      2 | | 'type': 'icon', 'picture': 'mdi:fan-plus' | /pages/0/elements/0/picture | similar ones are mdi:fan,
      2 | | 'type': 'box', 'class': 'card' | /pages/0/elements/0/class | no entry named 'card'
      2 | 'styles': [{'name': 'card'}], | 'type': 'box', 'style': 'card' | /pages/0/elements/0/style | write 'class': 'card'
      2 | 'styles': [{'name': 'a', 'color': 'pink'}], | 'type': 'box', 'class': 'a' | /styles/0/color | expected a colour
      2 | 'styles': [{'name': 'a', 'look': 'icon'}], | 'type': 'key', 'class': 'a' | /styles/0/look | needs 'picture'
      2 | 'variables': [{'name': 'a', 'min': 200}], | 'type': 'meter', 'variable': 'a' | /pages/0/elements/0 | min is 200 and max is 100
      2 | 'variables': [{'name': 'a'}], | 'type': 'string', 'variable': 'a' | /pages/0/elements/0/variable | 'type': 'string'
      2 | 'variables': [{'name': 'a', 'bits': 8}], | 'type': 'box' | /variables/0/bits | 16, 32 or 64
      2 | 'variables': [{'name': 'a', 'variable': '0x80', 'type': 'graph'}], | 'type': 'box' | /variables/0/type | holds a string
      2 | 'variables': [{'name': 'a', 'type': 'bitmap'}], | 'type': 'bitmap', 'variable': 'a' | /variables/0 | no room
      """)
  void aMistakeIsTiedToItsValue(
      int format, String members, String element, String pointer, String message)
      throws IOException {
    String json =
        "{'format': "
            + format
            + ", 'size': [9, 9], "
            + Objects.toString(members, "")
            + " 'pages': [{'id': 0, 'elements': [{'at': [0, 0, 4000, 4000], "
            + element
            + "}]}]}";
    List<Mistake> details = new Checker(Json.parse(json.replace('\'', '"'))).details();
    assertThat(details).extracting(Mistake::pointer).containsExactly(pointer);
    assertThat(details.get(0).text()).contains(message.replace('\'', '"'));
  }
}
