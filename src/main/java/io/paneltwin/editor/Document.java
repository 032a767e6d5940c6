package io.paneltwin.editor;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.History;
import io.paneltwin.editor.json.Edit;
import io.paneltwin.pages.format.Mistake;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A project as the browser edits it: as JSON with pages and elements, whatever its files are. */
@API(status = INTERNAL)
public interface Document {
  /**
   * What was last read.
   *
   * @param project {@link Node#EMPTY} if the files cannot be edited until a mistake is mended
   * @param files the paths of those that properties can name
   * @param addresses those of the named variables, in hex
   */
  record Content(
      Node project, List<Mistake> mistakes, List<String> files, Map<String, String> addresses) {}

  /** Describes the properties that the browser may offer, as {@link FormatOutline} does. */
  Map<String, Object> outline();

  /** Returns what changes whenever a file of the project does. */
  String stamp() throws IOException;

  /**
   * Reads the files, and stores as much of them as works in the module's flash.
   *
   * @param still whether to leave out what would turn a page by itself
   */
  Content load(boolean still) throws IOException;

  /** Stores what edits would lead to, and saves nothing. Returns whether that shows. */
  boolean draft(List<Edit> edits) throws IOException;

  /** Returns what edits do to the files, as they were when they were last read. */
  List<Change> plan(List<Edit> edits) throws IOException;

  /** Takes in a file that the user dropped on a page, and returns its name in the project. */
  String take(String name, int page, byte[] content, History history) throws IOException;

  /** Returns one of the {@link Content#files}, or null. */
  @Nullable ProjectFile file(String name) throws IOException;
}
