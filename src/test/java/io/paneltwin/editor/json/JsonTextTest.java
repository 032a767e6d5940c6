package io.paneltwin.editor.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** An edit changes what a person would have changed, and nothing else. */
class JsonTextTest {
  private static final String FILE =
      """
      // Kettle
      {
        "format": 2, // smooth
        "pages": [
          {"id": 0, "elements": [
            // Header
            {"type": "box", "at": [1, 2, /* wide */ 3, 4]}, // the card
            {"type": "text", "text": "a // b"} // the title
          ]}
        ]
      }
      """;

  private static String edit(String text, String edits) throws IOException {
    return JsonText.edited(text, Edit.parse("[" + edits.replace('\'', '"') + "]"));
  }

  @Test
  void aChangedNumberIsAllThatDiffers() throws IOException {
    assertThat(edit(FILE, "{'op':'set','path':['pages',0,'elements',0,'at'],'value':[1,2,30,4]}"))
        .isEqualTo(FILE.replace("*/ 3,", "*/ 30,"));
  }

  @Test
  void aNewElementGetsALineAndTheCommaGoesBeforeTheComment() throws IOException {
    assertThat(edit(FILE, "{'op':'insert','path':['pages',0,'elements',2],'value':{'at':[0,1]}}"))
        .isEqualTo(FILE.replace(" // the title\n", ", // the title\n      {\"at\": [0, 1]}\n"));
  }

  @Test
  void commentsMoveWithTheirElement() throws IOException {
    assertThat(edit(FILE, "{'op':'move','path':['pages',0,'elements',0],'value':1}"))
        .contains(
            """
                {"id": 0, "elements": [
                  {"type": "text", "text": "a // b"}, // the title
                  // Header
                  {"type": "box", "at": [1, 2, /* wide */ 3, 4]} // the card
                ]}
              ]
            """);
  }

  @Test
  void aHeadingOutlivesTheElementBelowIt() throws IOException {
    assertThat(edit(FILE, "{'op':'remove','path':['pages',0,'elements',0]}"))
        .isEqualTo(FILE.replaceFirst(".*the card\n", ""));
  }

  @Test
  void newMembersGoBeforeTheLongListInTheFilesOwnStyle() throws IOException {
    assertThat(
            edit(
                "{\r\n\t\"format\": 2,\r\n\t\"pages\": [],\r\n}",
                "{'op':'set','path':['variables'],'value':[{'name':'é'}]},"
                    + "{'op':'insert','path':['pages',0],'value':{'id':0,'elements':[]}},"
                    + "{'op':'set','path':['pages',0,'color'],'value':'red'},"
                    + "{'op':'insert','path':['pages',0,'elements',0],'value':{'type':'box'}}"))
        .isEqualTo(
            """
            {
            \t"format": 2,
            \t"variables": [
            \t\t{"name": "é"}
            \t],
            \t"pages": [
            \t\t{"id": 0, "color": "red", "elements": [
            \t\t\t{"type": "box"}
            \t\t]}
            \t],
            }"""
                .replace("\n", "\r\n"));
  }

  @Test
  void aLineKeepsItsSpacingWhenItsFirstEntryGoes() throws IOException {
    assertThat(
            edit(
                "{ \"a\": 1, \"b\": [1, 2] }",
                "{'op':'remove','path':['a']},{'op':'move','path':['b',1],'value':0}"))
        .isEqualTo("{ \"b\": [2, 1] }");
  }

  @Test
  void anEditThatLeadsNowhereIsRefused() {
    assertThatThrownBy(() -> edit(FILE, "{'op':'set','path':['pages',1,'id'],'value':1}"))
        .hasMessage("the project has no place /pages/1/id");
    assertThatThrownBy(() -> edit(FILE, "{'op':'set','path':[],'value':1}"))
        .hasMessageStartingWith("an edit needs");
  }

  @Test
  void randomEditsMeanWhatTheyMeanOnPlainMapsAndLists() throws IOException {
    for (int seed = 0; seed < 500; seed++) {
      RandomEdits.check(seed % 4 == 0 ? FILE : RandomEdits.SAMPLE, seed);
    }
  }
}
