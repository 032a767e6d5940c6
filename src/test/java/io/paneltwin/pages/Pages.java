package io.paneltwin.pages;

import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;

import io.paneltwin.Rig;
import io.paneltwin.protocol.topway.Topway;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Makes a module of 100x60 from JSON, with ' for ". */
final class Pages {
  private static final Map<String, Integer> COLORS =
      Map.of("red", 0xFF0000, "green", 0x00FF00, "blue", 0x0000FF);

  private Pages() {}

  /** The folder gets red.png, green.png and blue.png: 2x2, with a white top left pixel. */
  static Rig project(Path folder, String members) throws IOException {
    return load(folder, 1, members);
  }

  private static Rig load(Path folder, int format, String members) throws IOException {
    for (Map.Entry<String, Integer> color : COLORS.entrySet()) {
      BufferedImage picture = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
      IntStream.range(0, 4)
          .forEach(i -> picture.setRGB(i % 2, i / 2, i == 0 ? 0xFFFFFF : color.getValue()));
      ImageIO.write(picture, "png", folder.resolve(color.getKey() + ".png").toFile());
    }
    Files.writeString(
        folder.resolve("pages.json"),
        ("{'format': " + format + ", 'size': [100, 60], 'acknowledge': false, " + members + "}")
            .replace('\'', '"')
            .replace("$V", "\"variable\": \"0x080000\""));
    Rig rig = new Rig(new Topway(), 100, 60);
    rig.load(folder);
    return rig;
  }

  /** The same in format 2. */
  static Rig smooth(Path folder, String members) throws IOException {
    return load(folder, 2, members);
  }

  /** Puts the elements on the blue page 0 of a project in format 2. */
  static Rig smooth(Path folder, String members, String elements) throws IOException {
    return smooth(
        folder, members + " 'pages': [{'id': 0, 'color': 'blue', 'elements': [" + elements + "]}]");
  }

  /** Puts the elements on page 0. Page 1 is blue. */
  static Rig elements(Path folder, String elements) throws IOException {
    return project(
        folder,
        "'pages': [{'id': 0, 'elements': [" + elements + "]}, {'id': 1, 'color': '#0000FF'}]");
  }

  static String set(int value) {
    return "3D 00080000" + words(value);
  }

  static int get(Rig rig) {
    List<String> replies = rig.send("3E 00080000").replies();
    return ByteBuffer.wrap(hex(replies.get(replies.size() - 1))).getShort(2);
  }
}
