package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.art.Artwork;
import io.paneltwin.controls.art.Lettering;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Timers;
import org.apiguardian.api.API;

/** What all controls of a module share, from one restart to the next. */
@API(status = INTERNAL)
public final class Stage {
  public final Board board;
  public final ModuleConfig config;
  public final ModuleClock clock;
  public final Artwork artwork;
  public final Lettering lettering;
  public final ControlHost host;
  public final Memory memory = new Memory(Memory.WORDS);
  public final Curves curves;

  public Stage(
      Board board,
      ModuleConfig config,
      ModuleClock clock,
      Artwork artwork,
      Lettering lettering,
      ControlHost host) {
    this.board = board;
    this.config = config;
    this.clock = clock;
    this.artwork = artwork;
    this.lettering = lettering;
    this.host = host;
    curves =
        new Curves(config.generation == Generation.DGUS1 ? new Memory(Memory.WORDS / 2) : memory);
  }

  /** In nanoseconds, like {@link #cycle}. */
  public long now() {
    return board.timers().now();
  }

  public long cycle() {
    return config.cycleMillis() * Timers.MILLISECOND;
  }

  /** Copies a record's description from memory into it, if it has a description pointer. */
  public void describe(byte[] record) {
    memory.read(
        2 * ShowLayouts.SP.of(record),
        record,
        ShowLayouts.VP.at(),
        2 * ShowLayouts.describedWords(record));
  }
}
