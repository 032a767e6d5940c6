package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Keeps the most recently used values within a total weight. A hit allocates nothing. */
public final class LruCache<V> {
  private final int[] keys;
  private final int[] weights;
  private final long[] lastUse;
  private final List<V> values = new ArrayList<>();
  private final long maxWeight;
  private long weight;
  private long uses;

  public LruCache(int maxEntries, long maxWeight) {
    keys = new int[maxEntries];
    weights = new int[maxEntries];
    lastUse = new long[maxEntries];
    this.maxWeight = maxWeight;
  }

  public @Nullable V get(int key) {
    int at = indexOf(key);
    if (at < 0) {
      return null;
    }
    lastUse[at] = ++uses;
    return values.get(at);
  }

  /** Evicts until a value of that weight fits, and returns the last one evicted, for reuse. */
  @API(status = INTERNAL)
  public @Nullable V makeRoom(int needed) {
    V evicted = null;
    while (!values.isEmpty() && (values.size() == keys.length || weight + needed > maxWeight)) {
      int oldest = 0;
      for (int i = 1; i < values.size(); i++) {
        oldest = lastUse[i] < lastUse[oldest] ? i : oldest;
      }
      evicted = removeAt(oldest);
    }
    return evicted;
  }

  /** Adds a key that is not in the cache. */
  public void put(int key, V value, int valueWeight) {
    makeRoom(valueWeight);
    int at = values.size();
    values.add(value);
    keys[at] = key;
    weights[at] = valueWeight;
    lastUse[at] = ++uses;
    weight += valueWeight;
  }

  void remove(int key) {
    int at = indexOf(key);
    if (at >= 0) {
      removeAt(at);
    }
  }

  @API(status = INTERNAL)
  public void clear() {
    values.clear();
    weight = 0;
  }

  private int indexOf(int key) {
    for (int i = 0; i < values.size(); i++) {
      if (keys[i] == key) {
        return i;
      }
    }
    return -1;
  }

  private V removeAt(int at) {
    int last = values.size() - 1;
    weight -= weights[at];
    keys[at] = keys[last];
    weights[at] = weights[last];
    lastUse[at] = lastUse[last];
    Collections.swap(values, at, last);
    return values.remove(last);
  }
}
