package io.paneltwin.protocol;

import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Streams;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What modules send is decoded too. The bytes are the manuals'. */
class MessagesTest {
  @ParameterizedTest
  @CsvSource({
    "dwin, AA 73 0078 0050 CC33C33C, touch-down x=120 y=80",
    "dwin, AA 90 4F4B CC33C33C, memory-written",
    "dwin, 73 0078 0050, ''",
    "dwin, AA 00 4F4B5F56362E36 00 07 20 0102 CC33C33C, handshake version=\"OK_V6.6\" tft-id=00 baud=07 para1=20 picture=258",
    "dwin, AA 00 4F4B 00 07 00 7F 0000 CC33C33C, handshake-long version=\"OK\" tft-id=00 baud=07 para1=00 para2=7F picture=0",
    "dwin, AA 00 4F4B5F56362E36 00 07 20 CC CC33C33C, handshake version=\"OK_V6.6\" tft-id=00 baud=07 para1=20 picture=204",
    "dwin, AA 00 4F4B 00 07 00 7F 05 CC33C33C, handshake-long version=\"OK\" tft-id=00 baud=07 para1=00 para2=7F picture=5",
    "t5uic1, AA 32 5A 0100 02 4142 CC33C33C, memory type=5A address=0100 count=2 data=41 42",
    "ta, AA 73 00C8 003B DDF7 CC33C33C, touch-down x=200 y=59",
    "ta, AA 00 4F4B5F56312E30 0000 68 01 CC33C33C, handshake version=\"OK_V1.0\" reserved=0000 flags=68 picture=1",
    "stone, AA 00 4F4B5F56 042E06 03 07 00 0001 CC33C33C, handshake version=042E06 tft-id=03 baud=07 para1=00 picture=1",
    "synlink, AA 00 4F4B5F56352E33 00 03 00 0001 CC33C33C, handshake version=\"OK_V5.3\" tft-id=00 baud=03 para1=00 picture=1",
    "ampire, AA 00 4F4B5F56332E3130 0B 07 00 CC33C33C, handshake version=\"OK_V3.10\" tft-id=0B baud=07 reserved=00",
    "dwin, AA E0 00 07 20 7F CC33C33C, configured-both tft-id=00 baud=07 para1=20 para2=7F",
    "synlink, AA E0 4F4B 00 07 20 CC33C33C, configured-ok tft-id=00 baud=07 para1=20",
    "dwin, AA B0 02 00000100 0003 CC33C33C, multiply-divide quotient=256 remainder=3",
    "dwin, AA B0 03 0001 0100 CC33C33C, sorted (word=1) (word=256)",
    "dwin, AA B0 01 01 D6D0 CC33C33C, pinyin count=1 (character=D6D0)",
    "topway, 21 3E, failed",
    "topway, AA 78 0001 02 CC33C33C, key-up page=1 id=2",
    "topway, AA 0008 79 0000 00 CC33 1EA7, key-down page=0 id=0",
    "topway, AA 0007 3E 1234 CC33 5C66, n16 value=1234",
    "c3, 10 02, done",
    "c3, 30 0102 01, switch id=258 on=1",
    "c3, 20 07E3 0C 10 00 00 00, time year=2019 month=12 day=16 hour=0 minute=0 second=0"
  })
  void aMessageGetsItsNameAndFields(String dialect, String bytes, String expected) {
    assertThat(Streams.named(dialect).messages().describe(hex(bytes))).isEqualTo(expected);
  }

  @Test
  void everyReplyInTheUsualStreamsIsKnown() throws IOException {
    for (Dialect dialect : Streams.DIALECTS) {
      assertThat(
              Streams.rig(dialect, 64, 48).raw(Streams.joined(Streams.frames(dialect))).replies())
          .isNotEmpty()
          .noneMatch(reply -> dialect.messages().describe(hex(reply)).isEmpty());
    }
  }
}
