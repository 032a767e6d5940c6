package io.paneltwin.project.dwin;

import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Media;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.UserMemory;
import io.paneltwin.project.source.ProjectFile;
import java.util.Locale;

/** A project file that has a place in flash. */
record NumberedFile(ProjectFile file, Kind kind) {
  /** The kinds of numbered thing. */
  enum Kind {
    PICTURE(Pictures.MAX_ID),
    LIBRARY(Libraries.SLOTS - 1),
    SOUND(Media.MAX_ID),
    VIDEO(Media.MAX_ID),
    MEMORY(UserMemory.RANDOM_PAGE);

    final int maxId;

    Kind(int maxId) {
      this.maxId = maxId;
    }

    String storedName(int id) {
      return switch (this) {
        case PICTURE -> Pictures.name(id);
        case LIBRARY -> Libraries.name(id);
        case SOUND -> Media.name(Media.SOUNDS, id);
        case VIDEO -> Media.name(Media.VIDEOS, id);
        case MEMORY -> UserMemory.name(id);
      };
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  int id() {
    return file.id();
  }

  String storedName() {
    return kind.storedName(id());
  }

  String label() {
    return kind.label()
        + " "
        + id()
        + (kind == Kind.LIBRARY ? String.format(Locale.ROOT, " (0x%02X)", id()) : "");
  }
}
