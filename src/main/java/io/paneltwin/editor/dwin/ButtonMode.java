package io.paneltwin.editor.dwin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The setting without which a module ignores its touch file, in the file that holds it. */
enum ButtonMode {
  /** Bit 5 of R2. The rest of the file stays as it is, whatever its encoding. */
  CONFIG_TXT("CONFIG.TXT", "(?i)CONFIG\\.TXT") {
    @Override
    boolean isOn(byte[] file) {
      MatchResult line = lastLine(new String(file, charset(file)));
      return line != null && (Integer.parseInt(line.group(1), 16) & PARA1_BIT) != 0;
    }

    @Override
    byte[] set(byte[] file, boolean on) throws IOException {
      String text = new String(file, charset(file));
      MatchResult line = lastLine(text);
      int value = withBit(line == null ? 0 : Integer.parseInt(line.group(1), 16), PARA1_BIT, on);
      String digits = "%02X".formatted(value);
      String edited =
          line == null
              ? text
                  + (text.isEmpty() || text.endsWith("\n") ? "" : "\r\n")
                  + "R2="
                  + digits
                  + "\r\n"
              : text.substring(0, line.start(1)) + digits + text.substring(line.end(1));
      byte[] bytes = edited.getBytes(charset(file));
      if (!Arrays.equals(text.getBytes(charset(file)), file) || isOn(bytes) != on) {
        throw new IOException("CONFIG.TXT is not plain text; save it again as ASCII or UTF-8");
      }
      return bytes;
    }
  },

  /** Bit 6 of byte 5. */
  T5L_CFG("T5LCFG.CFG", "(?i)T5LCFG.*\\.CFG") {
    @Override
    boolean isOn(byte[] file) {
      return file.length > FLAGS && (file[FLAGS] & TaConfig.TOUCH_FILE) != 0;
    }

    @Override
    byte[] set(byte[] file, boolean on) throws IOException {
      if (file.length <= FLAGS) {
        throw new IOException("add the module's T5LCFG.CFG to the folder first");
      }
      byte[] edited = file.clone();
      edited[FLAGS] = (byte) withBit(file[FLAGS], TaConfig.TOUCH_FILE, on);
      return edited;
    }
  };

  private static final int PARA1_BIT = 0x20;
  private static final int FLAGS = 5;

  /** An import takes wide spaces and a wide "=" too. In UTF-8 they are seen here byte by byte. */
  private static final Pattern R2 =
      Pattern.compile(
          "(?im)^(?:\uFEFF|\357\273\277)?_R2_(?:=|\uFF1D|\357\274\235)_(?:0x)?(\\p{XDigit}{1,2})"
              .replace("_", "[\\h\302\343\200]*"));

  final String usualName;
  final String names;

  ButtonMode(String usualName, String names) {
    this.usualName = usualName;
    this.names = names;
  }

  abstract boolean isOn(byte[] file);

  abstract byte[] set(byte[] file, boolean on) throws IOException;

  private static int withBit(int value, int bit, boolean on) {
    return on ? value | bit : value & ~bit;
  }

  private static @Nullable MatchResult lastLine(String text) {
    return R2.matcher(text).results().reduce((earlier, later) -> later).orElse(null);
  }

  private static Charset charset(byte[] file) {
    Charset wide = SavedText.charset(file);
    return wide.equals(UTF_8) ? ISO_8859_1 : wide;
  }
}
