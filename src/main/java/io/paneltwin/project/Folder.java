package io.paneltwin.project;

import java.io.IOException;
import java.util.List;

/** A folder on a disk or in a zip. Listings are in the order of their names. */
interface Folder {
  String name();

  List<ProjectFile> files() throws IOException;

  List<Folder> folders() throws IOException;
}
