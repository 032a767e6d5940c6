package io.paneltwin.bench;

import io.paneltwin.Streams;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.soak.Soak;

/** The time and memory that a long {@link Soak} takes. */
final class SoakTable {
  private SoakTable() {}

  /** Shares the frames among the dialects. DWIN gets its share again with a host that is deaf. */
  static void measure(int frames) throws Exception {
    Table table =
        new Table(
            "Dialect",
            "Frames",
            "Seconds",
            "MB after a fifth",
            "MB at the end",
            "KB of objects after a fifth",
            "KB at the end");
    int share = frames / Streams.DIALECTS.size();
    for (Dialect dialect : Streams.DIALECTS) {
      measure(table, dialect, share, true);
    }
    measure(table, Streams.named("dwin"), share, false);
  }

  private static void measure(Table table, Dialect dialect, int frames, boolean reads)
      throws Exception {
    try (Scratch scratch = new Scratch()) {
      Soak.Result result = Soak.run(scratch.path, dialect, frames, reads, true);
      table.row(
          dialect.name() + (reads ? "" : ", with a host that never reads"),
          frames,
          result.seconds(),
          result.early().resident(),
          result.last().resident(),
          result.early().live(),
          result.last().live());
    }
  }
}
