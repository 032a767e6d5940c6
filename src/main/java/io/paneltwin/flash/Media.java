package io.paneltwin.flash;

/** The names under which a project's numbered sound and video files are stored. */
public final class Media {
  public static final String SOUNDS = "sound/";
  public static final String VIDEOS = "video/";
  public static final int MAX_ID = 255;

  private Media() {}

  /** Returns the name of a sound or video; names sort by number. */
  public static String name(String kind, int id) {
    return kind + Integer.toString(1000 + id).substring(1);
  }
}
