package io.paneltwin.protocol.dwin;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Messages;
import java.util.List;
import org.apiguardian.api.API;

/** The replies and reports of the DWIN family. */
@API(status = INTERNAL)
public final class DwinMessages {
  private static final Field[] OK = {selector('O'), selector('K')};
  private static final Field TFT_ID = code("tft-id", 1);
  private static final Field BAUD = code("baud", 1);
  private static final Field PARA1 = code("para1", 1);
  private static final Field PARA2 = code("para2", 1);
  private static final Field PICTURE = u16("picture");

  private DwinMessages() {}

  /** With five bytes after the text, a picture's number is taken to be less than 16,384. */
  public static Messages ofDwin() {
    Field narrow = u8("picture");
    return common()
        .frameAfterText(0x00, "handshake", "version", TFT_ID, BAUD, PARA1, narrow)
        .frameAfterText(0x00, "handshake", "version", TFT_ID, BAUD, PARA1, PICTURE.upTo(0x3FFF))
        .frameAfterText(0x00, "handshake-long", "version", TFT_ID, BAUD, PARA1, PARA2, narrow)
        .frameAfterText(0x00, "handshake-long", "version", TFT_ID, BAUD, PARA1, PARA2, PICTURE);
  }

  static Messages ofAmpire() {
    return common().frameAfterText(0x00, "handshake", "version", TFT_ID, BAUD, code("reserved", 1));
  }

  /** Returns the reports of touches and buttons alone. */
  public static Messages ofTouches() {
    return new Messages()
        .frame(0x72, "touch-up", X, Y)
        .frame(0x73, "touch-down", X, Y)
        .frame(0x78, "button-up", code("code", 2))
        .frame(0x79, "button-down", code("code", 2));
  }

  private static Messages common() {
    return ofTouches()
        .frame(0x3F, "ok", OK)
        .frame(0x71, "key", code("code", 1))
        .frame(0x7B, "picture-check", code("check", 2))
        .frame(0x7C, "input", List.of(u8("form"), code("id", 2), u8("length")), "text")
        .frame(0x90, "memory-written", OK)
        .frame(0x91, "memory", List.of(code("address", 4), u16("length")), "data")
        .frame(
            0x9B,
            "time",
            selector(0x5A),
            code("year", 1),
            code("month", 1),
            code("day", 1),
            code("weekday", 1),
            code("hour", 1),
            code("minute", 1),
            code("second", 1))
        .frame(
            0x9B,
            "lunar-date",
            selector(0x5B),
            code("year", 1),
            code("month", 1),
            code("day", 1),
            code("animal", 2),
            code("stem", 2),
            code("branch", 2))
        .frameWithList(0xB0, "pinyin", List.of(selector(0x01), u8("count")), code("character", 2))
        .frame(
            0xB0,
            "multiply-divide",
            selector(0x02),
            new Field("quotient", Field.Kind.NUMBER, 4, 0, 0xFFFFFFFFL),
            u16("remainder"))
        .frameWithList(0xB0, "sorted", List.of(selector(0x03)), u16("word"))
        .frameWithList(
            0xB0, "pinyin-gbk", List.of(selector(0x04), u16("count")), code("character", 2))
        .frame(0xC2, "buffer", List.of(), "words")
        .frame(0xE0, "configured-ok", OK[0], OK[1], TFT_ID, BAUD, PARA1)
        .frame(0xE0, "configured", TFT_ID, BAUD, PARA1)
        .frame(0xE0, "configured-both", TFT_ID, BAUD, PARA1, PARA2)
        .frame(0xE2, "picture-saved", OK)
        .frame(0xE3, "configuration-saved", TFT_ID, BAUD, PARA1)
        .frame(0xE3, "configuration-saved-both", TFT_ID, BAUD, PARA1, PARA2)
        .frame(0xE4, "calibrated", OK);
  }
}
