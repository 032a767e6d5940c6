package io.paneltwin.project.topway;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apiguardian.api.API;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** One element of the flat XML files that Topway's editor writes. */
@API(status = INTERNAL)
public record TmlElement(String name, Map<String, String> attributes) {
  public static List<TmlElement> parse(String file, byte[] bytes) throws IOException {
    List<TmlElement> elements = new ArrayList<>();
    DefaultHandler handler =
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String local, String name, Attributes attributes) {
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
              values.put(attributes.getQName(i), attributes.getValue(i));
            }
            elements.add(new TmlElement(name, values));
          }
        };
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory
          .newSAXParser()
          .parse(
              new InputSource(
                  new StringReader(
                      new String(bytes, ISO_8859_1).replaceFirst("^\357\273\277", "").trim())),
              handler);
      return elements;
    } catch (SAXParseException e) {
      throw new IOException(
          file
              + ": at line "
              + e.getLineNumber()
              + ", offset "
              + e.getColumnNumber()
              + ": "
              + e.getMessage(),
          e);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /** Returns the first run of digits in an attribute. */
  public int number(String attribute, int fallback) {
    Matcher digits = Pattern.compile("\\d{1,9}").matcher(attributes.getOrDefault(attribute, ""));
    return digits.find() ? Integer.parseInt(digits.group()) : fallback;
  }
}
