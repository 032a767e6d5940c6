package io.paneltwin.editor.pages;

import io.paneltwin.project.pages.PageSet;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file's text, and how to save another with the same encoding and byte order mark. */
final class SavedJson {
  private static final String MARK = "\uFEFF";

  private final byte[] bytes;
  private final Charset charset;
  private final String mark;
  private final String text;

  private SavedJson(byte[] bytes) {
    this.bytes = bytes;
    charset = SavedText.charset(bytes);
    String all = new String(bytes, charset);
    mark = all.startsWith(MARK) ? MARK : "";
    text = all.substring(mark.length());
  }

  /** Throws unless saving the same text would give the same bytes. */
  static SavedJson decode(byte @Nullable [] bytes) throws IOException {
    if (bytes == null || bytes.length > PageSet.MAX_FILE) {
      throw new IOException(bytes == null ? "the file is gone" : "it is larger than 16 MB");
    }
    SavedJson saved = new SavedJson(bytes);
    if (!Arrays.equals(saved.encode(saved.text), bytes)) {
      throw new IOException(
          "line "
              + saved.text.substring(0, saved.text.indexOf('\uFFFD') + 1).lines().count()
              + ": this is not UTF-8 text; save the file again with UTF-8 as its encoding");
    }
    return saved;
  }

  byte[] bytes() {
    return bytes;
  }

  String text() {
    return text;
  }

  byte[] encode(String other) {
    return (mark + other).getBytes(charset);
  }
}
