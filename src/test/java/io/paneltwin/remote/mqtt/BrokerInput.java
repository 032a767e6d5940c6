package io.paneltwin.remote.mqtt;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.fuzz.Parser;
import io.paneltwin.pages.format.Json;
import io.paneltwin.raster.Size;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.List;
import java.util.stream.Stream;

/** What comes from a broker: its packets, and the shapes and messages in them. */
public final class BrokerInput {
  private static final int LIMIT = 64;
  private static final Size SCREEN = new Size(64, 48);

  private BrokerInput() {}

  public static Parser packets() {
    IncomingPackets.Listener listener =
        new IncomingPackets.Listener() {
          @Override
          public void message(String topic, byte[] payload, boolean retained) {
            assertThat(payload.length).isLessThanOrEqualTo(LIMIT);
          }

          @Override
          public void tooLarge(String topic) {}
        };
    return Parser.of(
        input -> {
          try (InputStream in =
              new IncomingPackets(new ByteArrayInputStream(input), LIMIT, listener)) {
            while (true) {
              in.readNBytes(3);
            }
          } catch (ProtocolException e) {
            Parser.requireCause(e);
          } catch (EOFException e) {
            // The broker has hung up.
          }
        },
        List.of(
            hex("20 02 0000  90 03 0001 00  31 05 0001 61 4142  D0 00  40 02 0001"),
            hex("32 8501 0001 61 0001" + "41".repeat(128) + "B0 02 0001")));
  }

  public static Parser shapes() {
    Lettering lettering = new Lettering();
    ShapeRenderer renderer = new ShapeRenderer(lettering);
    return Parser.anyOf(
        List.of(
            texts(
                text -> renderer.draw(Json.parse(text), SCREEN),
                "[{'type':'clear','color':'#102030'}]",
                "{'type':'rect','x':1,'y':2,'width':30,'height':20,'radius':4,'pen':2}",
                "{'type':'rect','x':-1,'y':2,'width':3000,'height':20,'style':'dash'}",
                "{'type':'line','x':1,'y':2,'x2':300,'y2':-20,'pen':12,'style':'dot','smooth':true}",
                "{'smooth':true,'shapes':[{'type':'circle','x':9,'y':9,'radius':18,'style':'dash'}]}",
                "{'type':'circle','x':9,'y':9,'radius':18,'pen':13,'style':'dash'}",
                "{'type':'arc','x':9,'y':9,'radius':18,'pen':13,'start':-10,'sweep':200,'rounded':true}",
                "{'type':'icon','x':9,'y':9,'icon':'mdi:wrench','size':24}",
                "{'type':'text','x':9,'y':9,'text':'A\\n温','font':'mono','size':18,'align':'right','background':'red'}"),
            texts(
                text -> {
                  Notice notice = Notice.parse(text);
                  if (!notice.text().isEmpty()) {
                    notice.card(SCREEN, lettering);
                  }
                },
                "Filter due",
                "{'text':'a b','seconds':2,'color':'red','icon':'mdi:wrench','smooth':true}")));
  }

  private interface Use {
    void of(String payload) throws IOException;
  }

  private static Parser texts(Use use, String... seeds) {
    return Parser.ofTexts(
        input -> {
          try {
            use.of(new String(input, UTF_8));
          } catch (IOException e) {
            Parser.requireCause(e);
          } catch (IllegalArgumentException e) {
            Parser.requireOwnWords(e);
          }
        },
        Stream.of(seeds).map(seed -> seed.replace('\'', '"')).toArray(String[]::new));
  }
}
