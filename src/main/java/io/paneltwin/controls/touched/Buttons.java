package io.paneltwin.controls.touched;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The touch controls of all pages, in the order of their file. */
@API(status = INTERNAL)
public final class Buttons {
  private final List<List<Button>> pages = new ArrayList<>();

  public Buttons(SortedMap<Integer, List<byte[]>> records) {
    for (Map.Entry<Integer, List<byte[]>> page : records.entrySet()) {
      while (pages.size() <= page.getKey()) {
        pages.add(new ArrayList<>(0));
      }
      for (byte[] record : page.getValue()) {
        pages.get(page.getKey()).add(new Button(record));
      }
    }
  }

  /**
   * Returns the control that a host means, or null. Hosts count either all of a page's controls
   * from 0, or those with a function from 1; the other way is tried if the function is wrong.
   */
  public @Nullable Button find(int page, int index, int function, boolean allFromZero) {
    Button first = counted(page, index, allFromZero);
    Button second = counted(page, index, !allFromZero);
    return has(first, function) ? first : has(second, function) ? second : null;
  }

  List<Button> of(int page) {
    return page < pages.size() ? pages.get(page) : List.of();
  }

  private @Nullable Button counted(int page, int index, boolean allFromZero) {
    List<Button> buttons = of(page);
    int count = allFromZero ? -1 : 0;
    for (int i = 0; i < buttons.size(); i++) {
      if ((allFromZero || buttons.get(i).hasFunction()) && ++count == index) {
        return buttons.get(i);
      }
    }
    return null;
  }

  private static boolean has(@Nullable Button button, int function) {
    return button != null && button.hasFunction() && button.code() == function;
  }
}
