package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** A frame read by its command's declaration, for whoever studies it without carrying it out. */
@API(status = INTERNAL)
public final class Decoded {
  private final String name;
  private final Map<String, Long> values = new HashMap<>();
  final List<Decoded> items = new ArrayList<>();
  byte[] rest = {};

  Decoded(String name, Field[] fields, Args in) {
    this.name = name;
    for (Field field : fields) {
      values.put(field.name(), in.read(field));
    }
  }

  /** Returns the command's name, as its table has it. */
  public String name() {
    return name;
  }

  public boolean has(String field) {
    return values.containsKey(field);
  }

  /** Returns a field's low 32 bits, or -1 if the command has no such field. */
  public int get(String field) {
    return values.getOrDefault(field, -1L).intValue();
  }

  /** Returns the items of the list that the frame ends in. */
  public List<Decoded> items() {
    return items;
  }

  /** Returns the text or the bytes that the frame ends in. */
  public byte[] rest() {
    return rest;
  }
}
