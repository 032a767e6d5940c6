package io.paneltwin.device;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Scans a matrix of up to 8x8 keys. A key's number is its row times the columns, plus its column.
 */
public final class KeyMatrix {
  private static final long SCAN_MILLIS = 15;

  private final List<Pins.Output> rows = new ArrayList<>();
  private final List<BooleanSupplier> columns = new ArrayList<>();
  private final InputListener listener;

  // A bit for each key.
  private long lastSeen;
  private long reported;

  public KeyMatrix(
      Pins pins, List<Integer> rowPins, List<Integer> columnPins, InputListener listener)
      throws IOException {
    this.listener = listener;
    for (int pin : rowPins) {
      rows.add(pins.output(pin, false));
    }
    for (int pin : columnPins) {
      columns.add(pins.input(pin));
    }
  }

  public void start() {
    Threads.start(
        "key matrix",
        () -> {
          while (true) {
            scan();
            Thread.sleep(SCAN_MILLIS);
          }
        });
  }

  /** Reports the keys that have changed, once two scans in a row agree. */
  void scan() {
    // Between scans all rows are low, so one look shows whether any key is down.
    long seen = readColumns() == 0 ? 0 : readRows();
    long changed = seen == lastSeen ? seen ^ reported : 0;
    lastSeen = seen;
    reported ^= changed;
    for (; changed != 0; changed &= changed - 1) {
      listener.key(Long.numberOfTrailingZeros(changed), (seen & Long.lowestOneBit(changed)) != 0);
    }
  }

  private long readRows() {
    long down = 0;
    rows.forEach(row -> row.set(true));
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).set(false);
      down |= readColumns() << (row * columns.size());
      rows.get(row).set(true);
    }
    rows.forEach(row -> row.set(false));
    return down;
  }

  private long readColumns() {
    long low = 0;
    for (int column = 0; column < columns.size(); column++) {
      low |= columns.get(column).getAsBoolean() ? 0 : 1L << column;
    }
    return low;
  }
}
