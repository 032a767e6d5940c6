package io.paneltwin.protocol.dwin.drawing;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Icons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.runtime.Board;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Says why an icon was not drawn. Most often the host asks for a library that its project does not
 * have, so that message names the ones that are loaded.
 */
@API(status = INTERNAL)
public final class MissingIcons {
  private final Board board;
  private final int slots;
  private @Nullable BitSet loaded;

  /** The message for a missing library, made once so that a repeat allocates nothing. */
  private String format = "";

  public MissingIcons(Board board, int slots) {
    this.board = board;
    this.slots = slots;
  }

  /** Whether the module has no icon library at all. */
  public boolean isEveryLibrary() {
    return loaded().isEmpty();
  }

  public boolean isLoaded(int library) {
    return loaded().get(library);
  }

  public void warn(int library, int icon) {
    if (isLoaded(library)) {
      board.diagnostics().warn("icon %d is missing from library %02X", icon, library);
    } else {
      board.diagnostics().warn(format, library);
    }
  }

  /** Call it after a library has changed. */
  public void forget() {
    loaded = null;
  }

  private BitSet loaded() {
    if (loaded == null) {
      loaded = new BitSet();
      IntStream.range(0, slots).filter(this::holdsIcons).forEach(loaded::set);
      String names = loaded.stream().mapToObj(Integer::toString).collect(Collectors.joining(", "));
      format =
          "icon library %1$d (0x%1$02X) is missing; "
              + (names.isEmpty() ? "no icon library is loaded" : "the loaded ones are: " + names);
    }
    return loaded;
  }

  /** Of a file that a host has sent, only the length tells. */
  private boolean holdsIcons(int slot) {
    FlashStore flash = board.flash();
    String origin = flash.origin(Libraries.name(slot)).toLowerCase(Locale.ROOT);
    return flash.length(DecodedIcons.name(slot)) > 0
        || (flash.length(Libraries.name(slot)) > Icons.TABLE_LENGTH
            && !origin.matches("(?s).*\\.(hzk|dzk|icl)"));
  }
}
