package io.paneltwin.protocol.dgus;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;

import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Messages;
import java.util.List;

/** DGUS's replies, uploads and acknowledgements. */
final class DgusMessages {
  private DgusMessages() {}

  static Messages declare() {
    Messages messages = new Messages().alsoFramed(DgusMessages::withTail);
    for (int opcode : new int[] {0x80, 0x82, 0x84}) {
      messages.frame(opcode, "done", selector('O'), selector('K'));
    }
    return messages
        .frame(0x81, "registers", List.of(), "data")
        .frameWithList(
            0x83, "variables", List.of(code("vp", 2), Field.u8("words")), code("value", 2));
  }

  /** Swaps the header, length and any CRC for the framing that {@link Messages} reads. */
  private static byte[] withTail(byte[] sent) {
    int end =
        FrameSender.endsInCrc(sent, FrameSender.HEAD, sent.length)
            ? sent.length - FrameSender.CRC_LENGTH
            : sent.length;
    return Messages.withTail(sent, Math.min(FrameSender.HEAD, end), end);
  }
}
