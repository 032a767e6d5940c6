package io.paneltwin.pages.format.properties;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Rule.Link;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.text.IconNames;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The types of value that properties are declared with. */
final class Types {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String NAME_PATTERN = "[A-Za-z][-A-Za-z0-9_]{0,39}";

  private static final String PATH =
      "(?=.{1,200}$)(\\.[/\\\\])?([^./\\\\:][^/\\\\:]*[/\\\\])*[^./\\\\:][^/\\\\:]*";
  private static final String PATH_EXPECTED =
      "a file in the project's folder, such as \"logo.png\" or \"icons/on.png\"";

  static final String ADDRESS = "0[xX]0*([0-8]?[0-9A-Fa-f]{1,4}|[Ff]{4}[0-9A-Fa-f]{2})";

  static final Type<Long> ANY_NUMBER = wide(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Type<Integer> SECONDS = whole(0, 0xFFFF);
  static final Type<Integer> ID = whole(0, 0xFFFF);
  static final Type<Integer> LEVEL = whole(0, 63);
  static final Type<Integer> PERCENT = whole(0, 100);
  static final Type<Integer> PIXELS = whole(0, 4096);
  static final Type<Integer> PAGE = whole(0, 0xFFFF, Link.PAGE);
  static final Type<Integer> VARIABLE =
      address(
          ADDRESS + "|" + NAME_PATTERN,
          "an address from \"0x000000\" to \"0x08FFFF\", a register from \"0xFFFF00\" to \"0xFFFFFF\", or a name from \"variables\"");
  static final Type<String> NAME =
      matching(
          NAME_PATTERN,
          "a name of up to 40 letters (A to Z), digits, - and _ that starts with a letter");
  static final Type<String> TEXT = matching("[\\s\\S]{0,500}", "text of up to 500 characters");
  static final Type<String> PICTURE = text(PATH, PATH_EXPECTED, Link.PICTURE);
  static final Type<String> IMAGE =
      text(
          IconNames.PREFIX + "[-a-z0-9]{1,40}|" + PATH,
          PATH_EXPECTED + ", or an icon such as \"mdi:fan\"",
          Link.IMAGE);
  static final Type<String> FILE = text(PATH, PATH_EXPECTED, Link.FILE);
  static final Type<String> STYLES =
      text(
          NAME_PATTERN + "( " + NAME_PATTERN + "){0,7}",
          "a name from \"styles\", or up to 8 with a space between each two",
          Link.STYLES);
  static final Type<String> FONT = text(".{1,40}", "a font's name", Link.FONT);
  static final Type<Node> ELEMENT = object(new Rule.AnyElement());

  static final Type<Boolean> FLAG =
      new Type<>(new Rule.Flag(), false) {
        @Override
        Boolean read(Node value) {
          return value.scalar().equals("true");
        }

        @Override
        Node write(Boolean value) {
          return scalar(Node.Kind.FLAG, value);
        }
      };

  /** In the file it is as {@link Colors} says, and in Java RGB565 from 0 to 65,535. */
  static final Type<Integer> COLOR =
      new Type<>(new Rule.Text(Colors.PATTERN, Colors.EXPECTED, Link.COLOR), Node.NONE) {
        @Override
        Integer read(Node value) {
          return Colors.parse(value.scalar()) & 0xFFFF;
        }

        @Override
        Node write(Integer value) {
          return scalar(Node.Kind.TEXT, "#" + HEX.toHexDigits(Rgb565.toRgb(value.shortValue()), 6));
        }
      };

  private Types() {}

  static Type<Integer> whole(int min, int max) {
    return whole(min, max, Link.NOTHING);
  }

  private static Type<Integer> whole(int min, int max, Link link) {
    return new Type<>(new Rule.Whole(min, max, link), Node.NONE) {
      @Override
      Integer read(Node value) {
        return (int) Long.parseLong(value.scalar());
      }

      @Override
      Node write(Integer value) {
        return scalar(Node.Kind.WHOLE, value);
      }
    };
  }

  static Type<Long> wide(long min, long max) {
    return new Type<>(new Rule.Whole(min, max, Link.NOTHING), 0L) {
      @Override
      Long read(Node value) {
        return Long.valueOf(value.scalar());
      }

      @Override
      Node write(Long value) {
        return scalar(Node.Kind.WHOLE, value);
      }
    };
  }

  static Type<Integer> address(String pattern, String expected) {
    return new Type<>(new Rule.Text(pattern, expected, Link.VARIABLE), Node.NONE) {
      @Override
      Integer read(Node value) {
        return Integer.decode(value.scalar());
      }

      @Override
      Node write(Integer value) {
        return scalar(Node.Kind.TEXT, "0x" + HEX.toHexDigits(value, 6));
      }
    };
  }

  static Type<String> matching(String pattern, String expected) {
    return text(pattern, expected, Link.NOTHING);
  }

  /** One of some constants, by its word. {@code none} need not be among them. */
  static <E extends Enum<E>> Type<E> choice(List<E> choices, E none) {
    List<String> words = choices.stream().map(Choices::word).toList();
    Map<String, Integer> since = new HashMap<>();
    for (E choice : choices) {
      if (choice instanceof Choices.Versioned later && later.since() > Format.PLAIN) {
        since.put(Choices.word(choice), later.since());
      }
    }
    return new Type<>(new Rule.Choice(words, since), none) {
      @Override
      E read(Node value) {
        return choices.get(words.indexOf(value.scalar()));
      }

      @Override
      Node write(E value) {
        return scalar(Node.Kind.TEXT, Choices.word(value));
      }
    };
  }

  static <E extends Enum<E>> Type<E> choice(E[] choices) {
    return choice(List.of(choices), choices[0]);
  }

  static <T> Type<List<T>> many(Type<T> item, int least, int most) {
    return new Type<>(new Rule.Many(item.rule, least, most), List.of()) {
      @Override
      List<T> read(Node value) {
        return value.items().stream().map(item::read).toList();
      }

      @Override
      Node write(List<T> value) {
        return new Node(0, Node.Kind.LIST, "", Map.of(), value.stream().map(item::write).toList());
      }
    };
  }

  static Rule.Shape shape(String subject, Property<?>... properties) {
    return new Rule.Shape(subject, List.of(properties));
  }

  /** An object stays a node, from which its own properties are read. */
  static Type<Node> object(Rule rule) {
    return new Type<>(rule, Node.EMPTY) {
      @Override
      Node read(Node value) {
        return value;
      }

      @Override
      Node write(Node value) {
        return value;
      }
    };
  }

  private static Type<String> text(String pattern, String expected, Link link) {
    return new Type<>(new Rule.Text(pattern, expected, link), "") {
      @Override
      String read(Node value) {
        return link == Link.PICTURE || link == Link.IMAGE || link == Link.FILE
            ? Format.plainPath(value.scalar())
            : value.scalar();
      }

      @Override
      Node write(String value) {
        return scalar(Node.Kind.TEXT, value);
      }
    };
  }
}
